/** Evaluates a proposition on its first points. `Region` gives them, `ScanRecord` keeps what is seen, `Stopping` ends it. */
import { Budget, NoValue } from "@seqcheck/exact";
import {
  type Call,
  calls,
  compiledScope,
  descendants,
  Evaluator,
  isData,
  isFixedSeries,
  type Scope,
} from "@seqcheck/formula";
import { DENSE_SPAN, type Effort } from "./effort.ts";
import { fastForward } from "./fast-forward.ts";
import type { CheckOptions } from "./options.ts";
import { sidesAt } from "./point.ts";
import { ScanRecord } from "./record.ts";
import { type Point, Region, type Task } from "./region.ts";
import type { Counterexample } from "./result.ts";
import { runAhead } from "./run-ahead.ts";
import { type Extent, Stopping } from "./stopping.ts";

const STEPS_PER_POINT = 10;
/** Throwing takes as long as so many steps. */
const STEPS_PER_MISS = 60;
const LEVELS_PER_REPORT = 64n;
/** An entry lists fewer terms than this, so these are those of a b-file. */
const BFILE_TERMS = 200;
/** The evaluator tests so many levels of a b-file, among which are the false starts. */
const FIRST_LEVELS = 24n;
/** What the evaluator gets for the level at which a run ahead found the claim to fail. */
const DOUBT_STEPS = 100_000_000;

const bindingsOf = ({ proposition, scope }: Task) =>
  calls(proposition).map(({ name, args }) => scope.lookup(name, args.length));

/** A functional equation reaches the terms of a b-file through their series, which is no data by itself. */
function termsInSeries({ proposition, scope }: Task): number {
  const subject = scope.lookup("a", 1);
  if (!isData(subject) || subject.size < BFILE_TERMS) return 0;
  const isSeries = ({ name, args }: Call) => args.length === 1 && scope.lookup(name, 1)?.kind === "native";
  return descendants(proposition).some((node) => isFixedSeries(node) && calls(node).some(isSeries))
    ? subject.size
    : 0;
}

function extentOf(task: Task, effort: Effort, to: bigint | undefined): Extent {
  const bindings = bindingsOf(task);
  const end = bindings
    .flatMap((binding) => (binding?.kind === "native" && !isData(binding) ? (binding.last ?? []) : []))
    .reduce((least: bigint | undefined, last) => (last < (least ?? DENSE_SPAN) ? last : least), to);
  const terms = Math.max(
    termsInSeries(task),
    ...bindings.map((binding) => (isData(binding) ? binding.size : 0)),
  );
  return { effort, terms, to, end };
}

export class Scan {
  readonly extent: Extent;
  readonly evaluator: Evaluator;
  readonly region: Region;
  readonly record: ScanRecord;
  /** The task's scope; in a long run, with its definitions compiled. */
  private scope: Scope;

  static usesData(task: Task): boolean {
    return bindingsOf(task).some(isData);
  }

  constructor(
    readonly task: Task,
    effort: Effort,
    private readonly options: CheckOptions,
  ) {
    this.extent = extentOf(task, effort, options.to);
    this.evaluator = new Evaluator(new Budget(effort.stepsPerIndex));
    this.scope = task.scope;
    this.region = new Region(task, this.evaluator);
    this.record = new ScanRecord(this.region, this.extent.terms > 0);
  }

  run(): this {
    const { region, record, extent } = this;
    const { onProgress } = this.options;
    const stopping = new Stopping(region, record, extent);
    const isLong = extent.to !== undefined && stopping.lastLevel > DENSE_SPAN && region.isRay;
    if (isLong) this.scope = compiledScope(this.scope);
    const skip = isLong && fastForward(this, this.scope, stopping.lastLevel, onProgress);
    let mayRunAhead = !isLong && region.isRay && extent.terms >= BFILE_TERMS;
    let isInDoubt = false;
    for (let level = 0n; ; level++) {
      const steps = stopping.stepsFor(level);
      if (steps === undefined) break;
      this.visit(level, new Budget(isInDoubt ? Math.max(steps, DOUBT_STEPS) : steps), stopping);
      isInDoubt = false;
      if (stopping.endsScan(level)) break;
      if (skip && stopping.isGoingWell) level = skip(level);
      if (mayRunAhead && level >= FIRST_LEVELS && stopping.isGoingWell) {
        const ahead = runAhead(this, level, stopping.lastLevel);
        [level, isInDoubt, mayRunAhead] = [ahead.level, ahead.isInDoubt, false];
        if (!isInDoubt) record.spent += ahead.spent;
      }
      if (onProgress && (level + 1n) % LEVELS_PER_REPORT === 0n) onProgress(record.tested);
    }
    // What is evaluated next must not inherit the last level's spent budget.
    this.evaluator.budget = new Budget(extent.effort.stepsPerIndex);
    return this;
  }

  /** Whether the claim is true at a point; nothing if the point is outside the domain. Throws `NoValue`. */
  truthAt(point: Point): boolean | undefined {
    const { evaluator, region, task, scope } = this;
    if (region.domain && !evaluator.truth(region.domain, scope, point)) return undefined;
    const truth = evaluator.truth(task.proposition.claim, scope, point);
    this.record.assume(evaluator.budget.assumptions);
    return truth;
  }

  explain(point: Point): Counterexample {
    const { evaluator } = this;
    const { budget } = evaluator;
    evaluator.budget = new Budget(4 * budget.steps + this.extent.effort.stepsPerIndex);
    const sides = sidesAt(this.task.proposition.claim, this.scope, point, evaluator);
    evaluator.budget = budget;
    return {
      at: Object.fromEntries([...point].map(([name, value]) => [name, this.region.showValue(name, value)])),
      ...sides,
    };
  }

  /** Goes through a level as far as its first failure. */
  private visit(level: bigint, budget: Budget, stopping: Stopping): void {
    const { record } = this;
    let point: Point = new Map();
    const miss = (why: unknown) => {
      if (!(why instanceof NoValue) || why.obstacle === "unknown") throw why;
      record.miss({ point, why });
      if (this.region.axes.length > 1) record.spent += STEPS_PER_MISS;
    };
    this.evaluator.budget = budget;
    record.beginLevel();
    try {
      for (point of this.region.level(level, this.extent.end)) {
        try {
          budget.spend(STEPS_PER_POINT);
          if (this.test(point) === false) break;
        } catch (why) {
          miss(why);
          if (stopping.endsLevel()) break;
        }
      }
    } catch (why) {
      // A bound of the level has no value.
      miss(why);
    }
    record.spent += budget.spent;
    record.endLevel();
  }

  private test(point: Point): boolean | undefined {
    const truth = this.truthAt(point);
    if (truth !== undefined) this.record.count(point);
    if (truth === false)
      this.record.fail(point, () => this.explain(point), this.evaluator.budget.assumptions);
    return truth;
  }
}
