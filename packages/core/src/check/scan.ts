/** Evaluates a proposition on its first indices. */
import { Budget, greatest, least, NoValue } from "@seqcheck/exact";
import { build, calls, compiledScope, compileScan, Evaluator, isData, type Scope } from "@seqcheck/formula";
import { DENSE_SPAN, type Effort, MAX_SPAN, STEPS_PER_TERM } from "./effort.ts";
import type { CheckOptions } from "./options.ts";
import { counterexampleAt } from "./point.ts";
import { ScanRecord } from "./record.ts";
import { type Point, Region, type Task } from "./region.ts";
import type { Counterexample } from "./result.ts";

/** A statement that states no range may go wrong in so many shells at its start. */
export const FEW_SHELLS = 8;
/** After so many shells in a row with no value, the data has run out or the statement is meaningless. */
const BARREN_SHELLS = 6;
/** The same, for the points of one shell. */
const BARREN_POINTS = 24;
/** A recurrence may need many terms before it starts, so such a shell counts for less. */
const EARLY_SHELL = 1 / 64;
/** So many points are tried, whatever the allowance of work. */
const FIRST_POINTS = 10;
/** Once the allowance is spent, a scan in one variable goes on while each index costs no more than this. */
const CHEAP_STEPS = 200;
const STEPS_PER_POINT = 10;
/** The dense range of a proposition in several variables ends after this many points. */
const DENSE_POINTS = 5_000;
/** Compiled code runs this far between reports of progress. */
const COMPILED_POINTS = 8192n;

export class Scan {
  readonly evaluator: Evaluator;
  readonly region: Region;
  readonly record: ScanRecord;
  /** How many terms the longest sequence given by data has. */
  readonly terms: number;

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
    const bindings = calls(task.proposition).map(({ name, args }) => task.scope.lookup(name, args.length));
    const ends = bindings.flatMap((binding) =>
      binding?.kind === "native" && !isData(binding) ? (binding.last ?? []) : [],
    );
    this.end = ends.reduce(
      (end: bigint | undefined, last) => (last < (end ?? DENSE_SPAN) ? last : end),
      options.to,
    );
    this.terms = Math.max(0, ...bindings.map((binding) => (isData(binding) ? binding.size : 0)));
    this.evaluator = new Evaluator(new Budget(effort.stepsPerIndex));
    this.scope = task.scope;
    this.region = new Region(task, this.evaluator);
    this.record = new ScanRecord(this.region, this.terms > 0);
  }

  run(): this {
    const { record, terms } = this;
    const { to, onProgress } = this.options;
    const last =
      this.region.lastShell(this.end) ?? greatest([BigInt(terms), terms > 0 ? DENSE_SPAN : this.effort.span]);
    if (to !== undefined && last > MAX_SPAN && terms === 0)
      throw new NoValue("limit", `more than ${MAX_SPAN} indices to test`);
    const skipAhead = to !== undefined && last > DENSE_SPAN ? this.compile(last) : undefined;
    for (let s = 0n, barren = 0; s <= last && barren < BARREN_SHELLS; s++) {
      const before = record.tested;
      const isSpent = to === undefined && this.isSpent(s);
      if (isSpent && (this.region.axes.length > 1 || s > terms + DENSE_POINTS)) break;
      const gaps = this.visitShell(
        s,
        isSpent ? CHEAP_STEPS : this.effort.stepsPerIndex + STEPS_PER_TERM * terms,
      );
      if (isSpent && record.limit) {
        Object.assign(record, { limit: undefined, isCutShort: s + 1n < terms });
        break;
      }
      if (
        record.limit ||
        record.troubled > (record.failure && this.region.leading.length > 1 ? 0 : FEW_SHELLS)
      )
        break;
      const isEarly = record.shells === 0 && !record.gaps && record.lacking?.why.obstacle === "outside";
      barren = record.tested > before ? 0 : barren + Math.sign(gaps) * (isEarly ? EARLY_SHELL : 1);
      if (skipAhead && record.soundFrom && barren === 0) s = skipAhead(s);
      if (onProgress && s % 64n === 63n) onProgress(record.tested);
    }
    // What is evaluated next must not inherit the last shell's spent budget.
    this.evaluator.budget = new Budget(this.effort.stepsPerIndex);
    return this;
  }

  /** Whether the claim is true at a point; nothing if the point is outside the domain. Throws `NoValue`. */
  truthAt(point: Point): boolean | undefined {
    const { evaluator, region, task, scope } = this;
    if (region.domain && !evaluator.truth(region.domain, scope, point)) return undefined;
    return evaluator.truth(task.proposition.claim, scope, point);
  }

  explain(point: Point): Counterexample {
    const { evaluator } = this;
    const { budget } = evaluator;
    evaluator.budget = new Budget(4 * budget.steps + this.effort.stepsPerIndex);
    const counterexample = counterexampleAt(this.task.proposition.claim, this.scope, point, evaluator);
    evaluator.budget = budget;
    return counterexample;
  }

  private isSpent(s: bigint): boolean {
    const { record, terms, spent, effort } = this;
    const isOwed = record.tested < FIRST_POINTS && s < 4 * FIRST_POINTS && spent < effort.stepsPerIndex;
    const points = terms > 0 ? 200 + 2 * terms : DENSE_POINTS;
    return record.tested > points || (spent > effort.steps + STEPS_PER_TERM * terms && !isOwed);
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
        if (run.last !== undefined) this.record.count(new Map([[axis.name, run.last]]), run.tested);
        this.record.endShell(run.tested);
        if (run.next < from + COMPILED_POINTS) return run.next - 1n - start;
        this.options.onProgress?.(this.record.tested);
      }
    };
  }

  /** Goes as far as the first failure, and says at how many points the claim had no value. */
  private visitShell(s: bigint, steps: number): number {
    const { record } = this;
    const budget = new Budget(steps);
    let gaps = 0;
    let barren = 0;
    let point: Point = new Map();
    const miss = (why: unknown) => {
      if (!(why instanceof NoValue) || why.obstacle === "unknown") throw why;
      record.miss({ point, why });
      gaps++;
    };
    this.evaluator.budget = budget;
    try {
      for (point of this.region.shell(s, this.end)) {
        try {
          budget.spend(STEPS_PER_POINT);
          const truth = this.truthAt(point);
          if (truth === undefined) continue;
          record.count(point);
          barren = 0;
          if (truth) continue;
          record.fail(point, () => this.explain(point));
          break;
        } catch (why) {
          miss(why);
          if (
            record.limit ||
            (why instanceof NoValue && why.obstacle === "missing" && ++barren > BARREN_POINTS)
          )
            break;
        }
      }
    } catch (why) {
      // A bound of the shell has no value.
      miss(why);
    }
    this.spent += budget.spent;

    record.endShell();
    return gaps;
  }
}
