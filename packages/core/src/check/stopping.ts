/** When a scan stops. It reads the record, and knows nothing of how points are found or evaluated. */
import { greatest, NoValue } from "@seqcheck/exact";
import { DENSE_SPAN, type Effort, MAX_SPAN, STEPS_PER_TERM } from "./effort.ts";
import type { ScanRecord } from "./record.ts";
import type { Region } from "./region.ts";

/** A statement that states no range may go wrong in so many levels at its start. */
export const FEW_LEVELS = 8;
/** After so many levels in a row with no value, the data has run out or the statement is meaningless. */
const VALUELESS_LEVELS = 6;
/** The same, for the points of one level. */
const VALUELESS_POINTS = 24;
/** A recurrence may need many terms before it starts, so a level before its start counts for less. */
const EARLY_LEVEL = 1 / 64;
/** So many points are tried, whatever the allowance of work. */
const FIRST_POINTS = 10;
/** Once the allowance is spent, a scan in one variable goes on while each index costs no more than this. */
const CHEAP_STEPS = 200;
/** The dense range of a proposition in several variables ends after this many points. */
const DENSE_POINTS = 5_000;

export interface Extent {
  readonly effort: Effort;
  /** How many terms the longest sequence given by data has. */
  readonly terms: number;
  /** The last index that the user asked for. With it, no allowance ends the scan. */
  readonly to?: bigint;
  /** The last index of the leading variables: the one asked for, or where an implementation ends. */
  readonly end?: bigint;
}

export class Stopping {
  readonly lastLevel: bigint;
  private valuelessLevels = 0;
  private isOvertime = false;

  constructor(
    private readonly region: Region,
    private readonly record: ScanRecord,
    private readonly extent: Extent,
  ) {
    const { effort, terms, to, end } = extent;
    this.lastLevel = region.lastLevel(end) ?? greatest([BigInt(terms), terms > 0 ? DENSE_SPAN : effort.span]);
    if (to !== undefined && this.lastLevel > MAX_SPAN && terms === 0)
      throw new NoValue("limit", `more than ${MAX_SPAN} indices to test`);
  }

  /** The steps that a level may take; nothing if the scan ends before it. */
  stepsFor(level: bigint): number | undefined {
    const { effort, terms, to } = this.extent;
    if (level > this.lastLevel) return undefined;
    this.isOvertime = to === undefined && this.isAllowanceSpent(level);
    if (!this.isOvertime) return effort.stepsPerIndex + STEPS_PER_TERM * terms;
    return this.region.axes.length > 1 || level > terms + DENSE_POINTS ? undefined : CHEAP_STEPS;
  }

  /** Whether the rest of a level is worth a visit, after a point with no value. */
  endsLevel(): boolean {
    const { limit, level, tested, gaps } = this.record;
    const isHopeless = tested === 0 && gaps?.[1].why.obstacle === "unsupported";
    return limit !== undefined || level.missing > VALUELESS_POINTS || isHopeless;
  }

  /** Whether the level just visited is the last. */
  endsScan(level: bigint): boolean {
    const { record } = this;
    if (this.isOvertime && record.limit) {
      record.endWithAllowance(level + 1n < this.extent.terms);
      return true;
    }
    return record.limit !== undefined || this.isPastForgiving() || this.hasRunDry();
  }

  /** Whether the claim was true throughout the last level that held a point. */
  get isGoingWell(): boolean {
    return this.record.soundFrom !== undefined && this.valuelessLevels === 0;
  }

  private isAllowanceSpent(level: bigint): boolean {
    const { effort, terms } = this.extent;
    const { tested, spent } = this.record;
    const isOwed = tested < FIRST_POINTS && level < 4 * FIRST_POINTS && spent < effort.stepsPerIndex;
    const points = terms > 0 ? 200 + 2 * terms : DENSE_POINTS;
    return tested > points || (spent > effort.steps + STEPS_PER_TERM * terms && !isOwed);
  }

  /** A scan goes on after a failure only to learn whether that was a false start. */
  private isPastForgiving(): boolean {
    const { troubled, failure } = this.record;
    return troubled > (failure && this.region.leading.length > 1 ? 0 : FEW_LEVELS);
  }

  private hasRunDry(): boolean {
    const { level, levels, gaps, lacking } = this.record;
    const isEarly = levels === 0 && !gaps && lacking?.why.obstacle === "outside";
    if (level.first) this.valuelessLevels = 0;
    else if (level.hasGap) this.valuelessLevels += isEarly ? EARLY_LEVEL : 1;
    return this.valuelessLevels >= VALUELESS_LEVELS;
  }
}
