/** The points at which a proposition is tested, and their order. */
import { arithmetic, greatest, least, NoValue } from "@seqcheck/exact";
import {
  build,
  type Condition,
  calls,
  type Evaluator,
  type Expr,
  freeVariables,
  isConstant,
  type Proposition,
  patternOf,
  type Scope,
} from "@seqcheck/formula";
import { type Axis, axesOf } from "./axes.ts";
import { MAX_VARIABLES } from "./effort.ts";
import { comparisons } from "./inequalities.ts";
import { isRanged, mayReachNegatives } from "./negatives.ts";

const STEPS_PER_VALUE = 4;

export type Point = ReadonlyMap<string, bigint>;

/** A proposition with all that is needed to test it. */
export interface Task {
  readonly proposition: Proposition;
  readonly scope: Scope;
  /** What limits the domain without being stated, as initial values limit a recurrence. */
  readonly implied?: Condition;
  /** How the statement became this proposition, where a reader might not expect it. */
  readonly remark?: string;
  /** Where variables count fractions: the proposition as it was stated, and what a count stands for. */
  readonly reals?: { readonly original: Proposition; show(name: string, count: bigint): string };
}

/** A letter is a variable. A longer name, or e, is one only where the domain bounds it. */
export function variablesOf(proposition: Proposition): string[] {
  const isBounded = (name: string) =>
    comparisons(proposition.domain)
      .flatMap(({ left, right }) => [left, right])
      .some((side) => side.kind === "variable" && side.name === name);
  return [...freeVariables(proposition)].filter(
    (name) =>
      /^[A-Za-df-z]\d?$/.test(name) ||
      ((name === "e" || !isConstant(name)) && !/^A\d/.test(name) && isBounded(name)),
  );
}

/** Where the sequences that a variable indexes start. With no lower bound it starts there, or else at 0. */
function sequenceStart(name: string, { proposition, scope }: Task): bigint | undefined {
  const starts = calls(proposition.claim).flatMap(({ name: sequence, args }) => {
    const first = scope.lookup(sequence, args.length)?.first;
    const pattern = args[0] && patternOf(args[0]);
    if (first === undefined || pattern?.variable !== name || pattern.scale <= 0n) return [];
    const { scale, shift } = pattern;
    return [greatest([least([0n, first]), (first - shift + scale - 1n) / scale])];
  });
  return starts.length > 0 ? least(starts) : undefined;
}

/** The points come in levels: in level s, the furthest of the leading variables is s past its start. */
export class Region {
  readonly axes: readonly Axis[];
  readonly leading: readonly Axis[];
  /** Stated and implied. */
  readonly domain: Condition | undefined;
  /** The statement gives each of its variables a range. */
  readonly isStated: boolean;
  /** The lower bounds that were not stated, and had to be chosen. */
  readonly defaults: ReadonlyMap<string, bigint>;
  private readonly outerBounds: readonly [from: bigint, end?: bigint];

  constructor(
    private readonly task: Task,
    private readonly evaluator: Evaluator,
  ) {
    const { proposition, implied } = task;
    const names = variablesOf(proposition);
    if (names.length > MAX_VARIABLES) throw new NoValue("limit", `more than ${MAX_VARIABLES} variables`);
    this.domain = build.allOf([implied, proposition.domain]);
    this.axes = axesOf(names, this.domain);
    this.leading = this.axes.filter(({ leads }) => leads);
    this.isStated = names.every((name) => isRanged(name, proposition.domain));
    const open = this.axes.filter(({ lower, signed }) => lower.length === 0 && !signed);
    this.defaults = new Map(open.map(({ name }) => [name, sequenceStart(name, task) ?? 0n]));
    this.outerBounds = this.axes[0] ? this.bounds(this.axes[0], new Map()) : [0n];
  }

  /** The task without those default bounds that cut the stated domain; nothing if none does. */
  withNegatives(): Task | undefined {
    const { task } = this;
    const names = [...this.defaults.keys()].filter(
      (name) => sequenceStart(name, task) === undefined && mayReachNegatives(name, task.proposition.domain),
    );
    const integers = names.map((name) => build.has("integer", build.variable(name)));
    return names.length > 0 ? { ...task, implied: build.allOf([task.implied, ...integers]) } : undefined;
  }

  showValue(name: string, value: bigint): string {
    return this.task.reals?.show(name, value) ?? `${value}`;
  }

  show(point: Point): string {
    return [...point].map(([name, value]) => `${name} = ${this.showValue(name, value)}`).join(", ");
  }

  /** There is one variable, and it runs upwards: each level is one index. */
  get isRay(): boolean {
    return this.axes.length === 1 && !this.axes[0]?.signed;
  }

  /** Where the first variable starts. */
  get start(): bigint {
    return this.outerBounds[0];
  }

  /** The last level that can hold a point, if the domain or `to` sets an end. */
  lastLevel(to?: bigint): bigint | undefined {
    const spans = this.leading.map((axis) => {
      const dependsOnOthers = axis.lower.some((bound) =>
        this.axes.some(({ name }) => freeVariables(bound).has(name)),
      );
      if (axis.signed) return to;
      const [from, end] = this.bounds(dependsOnOthers ? { ...axis, lower: [] } : axis, new Map(), to);
      return end === undefined ? undefined : end - from;
    });
    return spans.every((span) => span !== undefined) ? greatest([0n, ...spans]) : undefined;
  }

  /** The points may include some that fail the domain's other conditions. Leading variables stop at `to`. */
  level(s: bigint, to?: bigint): Iterable<Point> {
    const axis = this.axes[0];
    if (!axis || !this.isRay) return this.fill(new Map(), s, s === 0n, to);
    const [from, end] = this.outerBounds;
    const value = from + s;
    return value > (end ?? value) || value > (to ?? value) ? [] : [new Map().set(axis.name, value)];
  }

  /** A point of one of the levels from `first` to `last`, chosen by random integers; nothing if they miss those levels. */
  pick(first: bigint, last: bigint, random: () => bigint): Point | undefined {
    const point = new Map<string, bigint>();
    let level = 0n;
    for (const axis of this.axes) {
      const [from, end] = this.bounds(axis, point);
      const origin = axis.signed ? least([0n, end ?? 0n]) : from;
      const room = end === undefined || axis.signed ? last : end - from;
      const furthest = axis.leads ? least([room, last]) : room;
      if (furthest < 0n) return undefined;
      const step = random() % (furthest + 1n);
      point.set(axis.name, axis.signed && random() % 2n === 0n ? origin - step : origin + step);
      if (axis.leads) level = greatest([level, step]);
    }
    return level >= first ? point : undefined;
  }

  private *fill(point: Point, s: bigint, isReached: boolean, to?: bigint): Iterable<Point> {
    const axis = this.axes[point.size];
    if (!axis) return yield point;
    const [from, end] = this.bounds(axis, point, to);
    const mustReach = !isReached && axis === this.leading.at(-1);
    // A signed variable goes out both ways from 0, or from its upper bound if that is less.
    const origin = axis.signed ? least([0n, end ?? 0n]) : from;
    const furthest = axis.leads ? s : (end as bigint) - from;
    for (let step = mustReach ? furthest : 0n; step <= furthest; step++) {
      if (!axis.signed && end !== undefined && origin + step > end) return;
      this.evaluator.budget.spend(STEPS_PER_VALUE);
      const reaches = isReached || (axis.leads && step === furthest);
      for (const value of axis.signed && step > 0n ? [origin + step, origin - step] : [origin + step]) {
        if (end === undefined || value <= end)
          yield* this.fill(new Map(point).set(axis.name, value), s, reaches, to);
      }
    }
  }

  private bounds(axis: Axis, point: Point, to?: bigint): [from: bigint, end: bigint | undefined] {
    const { evaluator, task } = this;
    const value = (bound: Expr) =>
      arithmetic.floor(evaluator.value(bound, task.scope, point), evaluator.budget);
    const ends = [...axis.upper.map(value), ...(axis.leads && to !== undefined ? [to] : [])];
    return [
      axis.lower.length > 0 ? greatest(axis.lower.map(value)) : (this.defaults.get(axis.name) ?? 0n),
      ends.length > 0 ? least(ends) : undefined,
    ];
  }
}
