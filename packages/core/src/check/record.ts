/** What a scan has found so far. `verdict.ts` judges it. */
import type { Assumption, NoValue } from "@seqcheck/exact";

import type { Point, Region } from "./region.ts";
import type { Counterexample } from "./result.ts";

export interface Failure {
  readonly point: Point;
  readonly counterexample: Counterexample;
  /** How many points had been tested, with this one. */
  readonly tested: number;
  readonly range: string;
  /** What evaluation relied on there. */
  readonly assumptions: readonly Assumption[];
}

/** A point of the domain at which the claim has no value. */
export interface Gap {
  readonly point: Point;
  readonly why: NoValue;
}

const LISTED_GAPS = 3;

interface LevelRecord {
  /** Its first point with a value. */
  first?: Point;
  hasGap?: true;
  /** It has a failure, or a gap that nothing excuses. */
  isTroubled?: true;
  /** How many points since the last with a value needed a term beyond the data. */
  missing: number;
}

export class ScanRecord {
  /** How many points, and how many levels, had a value. */
  tested = 0;
  levels = 0;
  /** How many levels have been begun, with a value or without. */
  visited = 0n;
  failure?: Failure;
  /** The first gap and the last, leaving out those in the data and those before a sequence starts. */
  gaps?: readonly [Gap, Gap];
  /** The first point that needs a term which is not in the data, or comes before the first. */
  lacking?: Gap;
  /** With several variables and no stated range, the points that are passed over for having no value. */
  readonly skipped = { count: 0, first: [] as Gap[] };
  /** What evaluation relied on without proof. */
  assumptions: readonly Assumption[] = [];
  /** How many levels had been tested up to the last failure or gap, and the first point of the level after it. */
  troubled = 0;
  soundFrom?: Point;
  /** The limit that ended the scan early. */
  limit?: Gap;
  /** The work allowed was done before the data ran out. */
  isCutShort = false;
  /** The steps taken. */
  spent = 0;
  /** The level being visited, or the last that was. */
  level: LevelRecord = { missing: 0 };

  private readonly extents = new Map<string, [bigint, bigint]>();

  constructor(
    private readonly region: Region,
    private readonly hasData: boolean,
  ) {}

  /** The indices tested so far, in words. */
  get range(): string {
    const spans = [...this.extents].map(
      ([name, ends]) =>
        `${name} = ${[...new Set(ends)].map((end) => this.region.showValue(name, end)).join("..")}`,
    );
    const others = this.region.axes.filter(({ leads }) => !leads).map(({ name }) => name);
    return spans.join(", ") + (others.length > 0 ? `, with each ${others.join(" and ")}` : "");
  }

  /** Counts so many points, of which this is the furthest. */
  count(point: Point, points = 1): void {
    this.tested += points;
    this.level.first ??= point;
    this.level.missing = 0;
    for (const { name } of this.region.leading) {
      const value = point.get(name) as bigint;
      const extent = this.extents.get(name);
      if (!extent) this.extents.set(name, [value, value]);
      else if (value > extent[1]) extent[1] = value;
      else if (value < extent[0]) extent[0] = value;
    }
  }

  fail(point: Point, explain: () => Counterexample, assumptions: readonly Assumption[]): void {
    this.failure ??= {
      point,
      counterexample: explain(),
      tested: this.tested,
      range: this.range,
      assumptions,
    };
    this.level.isTroubled = true;
  }

  miss(gap: Gap): void {
    const { obstacle } = gap.why;
    const { axes, isStated } = this.region;
    // A recurrence is meant wherever its terms exist: from some index on, or away from a triangle's edges.
    const isAtEdge = axes.length > 1 && (!isStated || this.hasData);
    const isExcused = this.levels === 0 || isAtEdge || axes.some(({ signed }) => signed);
    this.level.hasGap = true;
    if (obstacle === "missing") this.level.missing++;
    if (obstacle === "limit") this.limit = gap;
    else if (axes.length > 1 && !isStated && this.maySkip(gap)) this.skip(gap);
    else if (obstacle === "missing" || (obstacle === "outside" && isExcused)) this.lacking ??= gap;
    else {
      this.gaps = [this.gaps?.[0] ?? gap, gap];
      this.level.isTroubled = true;
    }
  }

  assume(assumptions: readonly Assumption[]): void {
    for (const assumption of assumptions) {
      if (!this.assumptions.some(({ note }) => note === assumption.note))
        this.assumptions = [...this.assumptions, assumption];
    }
  }

  /** A value that exists but cannot be computed may be a failure, so only a corner's worth is passed over. */
  private maySkip({ why }: Gap): boolean {
    return (
      why.obstacle === "undefined" || (why.obstacle === "unsupported" && this.skipped.count < LISTED_GAPS)
    );
  }

  private skip(gap: Gap): void {
    if (++this.skipped.count <= LISTED_GAPS) this.skipped.first.push(gap);
  }

  beginLevel(): void {
    this.level = { missing: 0 };
    this.visited++;
  }

  /** Ends a level, or so many levels of one point each. */
  endLevel(levels = 1): void {
    const { first, isTroubled } = this.level;
    if (first) this.levels += levels;
    if (isTroubled) this.troubled = this.levels;
    this.soundFrom = isTroubled ? undefined : (this.soundFrom ?? first);
  }

  /** The limit that was met is only the end of the allowance, and no fault of the statement. */
  endWithAllowance(isCutShort: boolean): void {
    this.limit = undefined;
    this.isCutShort = isCutShort;
  }
}
