/** Evaluates a proposition on its first indices, and records what happens. `verdict.ts` judges the record. */
import {
  Budget,
  build,
  calls,
  compiledScope,
  compileScan,
  Evaluator,
  NoValue,
  type Scope,
} from "@seqcheck/formula";
import { DENSE_SPAN, type Effort, MAX_SPAN, STEPS_PER_TERM } from "./effort.ts";
import { greatest, least } from "./extremes.ts";
import type { CheckOptions } from "./options.ts";
import { counterexampleAt } from "./point.ts";
import { type Point, Region, type Task } from "./region.ts";
import type { Counterexample } from "./result.ts";
import { isData } from "./terms.ts";

/** A statement that states no range may go wrong in so many shells at its start. */
export const FEW_SHELLS = 8;
/** After so many shells in a row with no value, the data has run out or the statement is meaningless. */
const BARREN_SHELLS = 12;
/** A recurrence may need many terms before it starts, so such a shell counts for less. */
const EARLY_SHELL = 1 / 32;
const STEPS_PER_POINT = 10;
/** The dense range ends after this many points of a proposition in several variables. */
const DENSE_POINTS = 5_000;
const PROGRESS_POINTS = 1024;
/** Compiled code runs this far between reports of progress. */
const COMPILED_POINTS = 8192n;

export interface Failure {
  readonly point: Point;
  readonly counterexample: Counterexample;
  /** How many points had been tested, with this one. */
  readonly tested: number;
  readonly range: string;
}

/** A point of the domain at which the claim has no value. */
export interface Gap {
  readonly point: Point;
  readonly why: NoValue;
}

export class Scan {
  readonly evaluator: Evaluator;
  readonly region: Region;
  /** How many points, and how many shells, had a value. */
  tested = 0;
  shells = 0;
  failure?: Failure;
  /** The first gap and the last, leaving out those in the data and those before a sequence starts. */
  gaps?: readonly [Gap, Gap];
  /** The first point that needs a term which is not in the data, or comes before the first. */
  lacking?: Gap;
  /** How many shells had been tested up to the last failure or gap, and the first point of the shell after it. */
  troubled = 0;
  soundFrom?: Point;
  /** The limit that ended the scan early. */
  limit?: Gap;
  /** The work allowed was done before the data ran out. */
  isCutShort = false;
  /** How many terms the longest sequence given by data has. */
  readonly terms: number;

  private readonly extents = new Map<string, [bigint, bigint]>();
  /** The last index of the leading variables: the one asked for, or where an implementation ends. */
  private readonly end: bigint | undefined;
  private spent = 0;
  /** The task's scope; in a long run, with its definitions compiled. */
  private scope: Scope;

  constructor(
    readonly task: Task,
    private readonly effort: Effort,
    private readonly options: CheckOptions,
  ) {
    this.evaluator = new Evaluator(new Budget(effort.stepsPerIndex));
    this.scope = task.scope;
    this.region = new Region(task, this.evaluator);
    const bindings = calls(task.proposition).map(({ name, args }) => task.scope.lookup(name, args.length));
    this.terms = Math.max(0, ...bindings.map((binding) => (isData(binding) ? binding.size : 0)));
    const ends = bindings.flatMap((binding) =>
      binding?.kind === "native" && !isData(binding) ? (binding.last ?? []) : [],
    );
    this.end = ends.reduce(
      (end: bigint | undefined, last) => (last < (end ?? DENSE_SPAN) ? last : end),
      options.to,
    );
  }

  /** The indices tested so far, in words. */
  get range(): string {
    const spans = [...this.extents].map(
      ([name, [from, to]]) => `${name} = ${from === to ? from : `${from}..${to}`}`,
    );
    const others = this.region.axes.filter(({ leads }) => !leads).map(({ name }) => name);
    return spans.join(", ") + (others.length > 0 ? `, with each ${others.join(" and ")}` : "");
  }

  run(): this {
    const { to } = this.options;
    const span = greatest([BigInt(this.terms), DENSE_SPAN]);
    const last = this.region.lastShell(this.end) ?? span;
    if (to !== undefined && last > MAX_SPAN && this.terms === 0)
      throw new NoValue("limit", `more than ${MAX_SPAN} indices to test`);
    const allowance = this.effort.steps + STEPS_PER_TERM * this.terms;
    const skipAhead = to !== undefined && last > DENSE_SPAN ? this.compile(last) : undefined;
    for (let s = 0n, barren = 0; s <= last && barren < BARREN_SHELLS; s++) {
      const tally = this.visitShell(s);
      if (this.limit || this.troubled > FEW_SHELLS) break;
      const isEarly = this.shells === 0 && !this.gaps && this.lacking?.why.obstacle === "outside";
      barren = tally.tested > 0 ? 0 : barren + Math.sign(tally.valueless) * (isEarly ? EARLY_SHELL : 1);
      if (skipAhead && this.soundFrom && barren === 0) s = skipAhead(s);
      if (to !== undefined) continue;
      this.isCutShort = this.spent > allowance && this.terms > 0 && barren === 0 && s + 1n < this.terms;
      if (this.spent > allowance || this.tested > (this.terms > 0 ? 200 + 2 * this.terms : DENSE_POINTS))
        break;
    }
    return this;
  }

  /** Whether the claim is true at a point; nothing if the point is outside the domain. Throws `NoValue`. */
  truthAt(point: Point): boolean | undefined {
    const { evaluator, region, task, scope } = this;
    if (region.domain && !evaluator.truth(region.domain, scope, point)) return undefined;
    return evaluator.truth(task.proposition.claim, scope, point);
  }

  explain(point: Point): Counterexample {
    this.evaluator.budget = new Budget(4 * this.effort.stepsPerIndex);
    return counterexampleAt(this.task.proposition.claim, this.scope, point, this.evaluator);
  }

  /** For one variable: a function that passes the shells after s in which compiled code finds the claim true. */
  private compile(last: bigint): ((s: bigint) => bigint) | undefined {
    const { axes, domain, start } = this.region;
    const [axis] = axes;
    if (!axis || axis.signed || axes.length > 1) return undefined;
    this.scope = compiledScope(this.scope);
    const proposition = build.proposition(this.task.proposition.claim, domain);
    const scan = compileScan(proposition, axis.name, this.scope, this.effort.stepsPerIndex);
    return (s) => {
      for (let from = start + s + 1n; ; from += COMPILED_POINTS) {
        const run = scan(from, least([from + COMPILED_POINTS - 1n, start + last]));
        if (run.last !== undefined) this.count(new Map([[axis.name, run.last]]), run.tested);
        this.shells += run.tested;
        if (run.next < from + COMPILED_POINTS) return run.next - 1n - start;
      }
    };
  }

  private visitShell(s: bigint): { tested: number; valueless: number } {
    const before = this.tested;
    const budget = new Budget(this.effort.stepsPerIndex + STEPS_PER_TERM * this.terms);
    let valueless = 0;
    let isTroubled = false;
    let first: Point | undefined;
    let point: Point = new Map();
    const meet = (error: unknown) => {
      if (!(error instanceof NoValue) || error.obstacle === "unknown") throw error;
      valueless++;
      isTroubled = this.recordGap({ point, why: error }) || isTroubled;
    };
    this.evaluator.budget = budget;
    try {
      for (point of this.region.shell(s, this.end)) {
        try {
          budget.spend(STEPS_PER_POINT);
          const truth = this.truthAt(point);
          if (truth === undefined) continue;
          first ??= point;
          this.count(point);
          if (!truth) this.recordFailure(point);
          isTroubled ||= !truth;
        } catch (error) {
          meet(error);
          if (this.limit) break;
        }
      }
    } catch (error) {
      meet(error);
    }
    this.spent += budget.spent;
    if (first) this.shells++;
    if (isTroubled) this.troubled = this.shells;
    this.soundFrom = isTroubled ? undefined : (this.soundFrom ?? first);
    return { tested: this.tested - before, valueless };
  }

  /** Counts so many points, of which this is the furthest. */
  private count(point: Point, points = 1): void {
    this.tested += points;
    if (this.tested % PROGRESS_POINTS < points) this.options.onProgress?.(this.tested);
    for (const { name } of this.region.leading) {
      const value = point.get(name) as bigint;
      const [from, to] = this.extents.get(name) ?? [value, value];
      this.extents.set(name, [least([from, value]), greatest([to, value])]);
    }
  }

  private recordFailure(point: Point): void {
    if (this.failure) return;
    const { budget } = this.evaluator;
    this.failure = { point, counterexample: this.explain(point), tested: this.tested, range: this.range };
    this.evaluator.budget = budget;
  }

  /** Says whether the gap tells against the statement. */
  private recordGap(gap: Gap): boolean {
    const { obstacle } = gap.why;
    const { axes, isStated } = this.region;
    if (obstacle === "limit") {
      this.limit = gap;
      return false;
    }
    // A recurrence is meant wherever its terms exist: from some index on, or away from a triangle's edges.
    const isAtEdge = axes.length > 1 && (!isStated || this.terms > 0);
    const isExcused = this.shells === 0 || isAtEdge || axes.some(({ signed }) => signed);
    if (obstacle === "missing" || (obstacle === "outside" && isExcused)) {
      this.lacking ??= gap;
      return false;
    }
    this.gaps = [this.gaps?.[0] ?? gap, gap];
    return true;
  }
}
