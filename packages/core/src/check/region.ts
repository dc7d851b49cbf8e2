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
import { type Axis, axesOf, comparisons } from "./axes.ts";
import { MAX_VARIABLES } from "./effort.ts";

const STEPS_PER_VALUE = 4;

export type Point = ReadonlyMap<string, bigint>;

/** A proposition with all that is needed to test it. */
export interface Task {
  readonly proposition: Proposition;
  readonly scope: Scope;
  /** What limits the domain without being stated, as initial values limit a recurrence. */
  readonly implied?: Condition;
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

/** With no lower bound a variable starts at 0, or where the sequences that it indexes start. */
function defaultStart(name: string, { proposition, scope }: Task): bigint {
  const starts = calls(proposition.claim).flatMap(({ name: sequence, args }) => {
    const first = scope.lookup(sequence, args.length)?.first;
    const pattern = args[0] && patternOf(args[0]);
    if (first === undefined || pattern?.variable !== name || pattern.scale <= 0n) return [];
    const { scale, shift } = pattern;
    return [greatest([least([0n, first]), (first - shift + scale - 1n) / scale])];
  });
  return starts.length > 0 ? least(starts) : 0n;
}

/** The points come in levels: in level s, the furthest of the leading variables is s past its start. */
export class Region {
  readonly axes: readonly Axis[];
  readonly leading: readonly Axis[];
  /** Stated and implied. */
  readonly domain: Condition | undefined;
  /** The statement gives each of its variables a range. */
  readonly isStated: boolean;
  private readonly defaults: ReadonlyMap<string, bigint>;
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
    const ranged = comparisons(proposition.domain).flatMap(({ left, right }) => [left, right]);
    this.isStated = names.every((name) => ranged.some((side) => freeVariables(side).has(name)));
    const open = this.axes.filter(({ lower, signed }) => lower.length === 0 && !signed);
    this.defaults = new Map(open.map(({ name }) => [name, defaultStart(name, task)]));
    this.outerBounds = this.axes[0] ? this.bounds(this.axes[0], new Map()) : [0n];
  }

  /** The lower bounds that were not stated, and had to be chosen. */
  get chosenBounds(): Condition[] {
    return [...this.defaults].map(([name, start]) =>
      build.relate(build.variable(name), ">=", build.integer(start)),
    );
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
      const [from, end] = this.bounds(dependsOnOthers ? { ...axis, lower: [] } : axis, new Map(), to);
      return end === undefined ? undefined : axis.signed && to === undefined ? undefined : end - from;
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

  private *fill(point: Point, s: bigint, isReached: boolean, to?: bigint): Iterable<Point> {
    const axis = this.axes[point.size];
    if (!axis) return yield point;
    const [from, end] = this.bounds(axis, point, to);
    const mustReach = !isReached && axis === this.leading.at(-1);
    const last = axis.leads ? from + s : (end as bigint);
    for (let value = mustReach ? last : from; value <= last; value++) {
      if (!axis.signed && end !== undefined && value > end) return;
      this.evaluator.budget.spend(STEPS_PER_VALUE);
      const reaches = isReached || (axis.leads && value === last);
      for (const next of axis.signed && value > 0n ? [value, -value] : [value]) {
        if (end === undefined || next <= end)
          yield* this.fill(new Map(point).set(axis.name, next), s, reaches, to);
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
