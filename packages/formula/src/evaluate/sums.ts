import {
  type Assumption,
  ceiling,
  divisors,
  floor,
  INFINITY,
  Infinite,
  MINUS_INFINITY,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import type { Big, Expr } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { freeVariables } from "../tree/walk.ts";
import type { Evaluator, Variables } from "./evaluator.ts";
import { infinite } from "./infinite.ts";
import { Loop } from "./loop.ts";

/** The last value of a finite loop, from which a longer one with the same terms goes on. */
interface PartialSum {
  readonly scope: Scope;
  readonly parameters: readonly (Value | undefined)[];
  readonly from: bigint;
  readonly to: bigint;
  readonly total: Value;
  readonly assumptions: readonly Assumption[];
}

/** The outer variables on which the terms of a loop depend. */
const parametersOf = ({ variable, filter, body }: Big): string[] =>
  [...freeVariables(body), ...(filter ? freeVariables(filter) : [])].filter((name) => name !== variable);

/** Evaluates sums, products, maxima and minima. `Sum_{k=1..n} f(k)` costs one term for each next n. */
export class Sums {
  private readonly latest = new WeakMap<Big, { readonly names: readonly string[]; partial?: PartialSum }>();

  constructor(private readonly evaluator: Evaluator) {}

  value(big: Big, scope: Scope, outer: Variables): Value {
    const { evaluator } = this;
    const { budget } = evaluator;
    const { range } = big;
    const loop = new Loop(evaluator, big, scope, outer);
    if (range.kind === "divisors") {
      const n = toInteger(evaluator.value(range.of, scope, outer), "a range of divisors");
      return divisors(n, budget).reduce((total, d) => loop.combine(total, loop.term(d)), loop.empty);
    }
    const low = evaluator.value(range.from, scope, outer);
    const high = range.to ? evaluator.value(range.to, scope, outer) : INFINITY;
    if (low === INFINITY || high === MINUS_INFINITY) return loop.empty;
    if (low instanceof Infinite && high instanceof Infinite)
      return loop.combine(infinite(loop, 0n, 1n, true), infinite(loop, -1n, -1n, true));
    if (low instanceof Infinite) return infinite(loop, floor(high, budget), -1n);
    if (high instanceof Infinite) return infinite(loop, ceiling(low, budget), 1n);
    const isStrict = (bound: Expr | undefined) => bound?.kind === "binary" && bound.rounds;
    const from = (isStrict(range.from) ? floor : ceiling)(low, budget);
    return this.finite(loop, from, (isStrict(range.to) ? ceiling : floor)(high, budget));
  }

  private finite(loop: Loop, from: bigint, to: bigint): Value {
    const { big, scope, outer, budget } = loop;
    const memory = this.latest.get(big) ?? { names: parametersOf(big) };
    this.latest.set(big, memory);
    const parameters = memory.names.map((name) => outer.get(name));
    const { partial } = memory;
    const goesOn =
      partial?.scope === scope &&
      partial.from === from &&
      from <= partial.to &&
      partial.to <= to &&
      partial.parameters.every((value, i) => value === parameters[i]);
    if (goesOn) budget.assume(partial.assumptions);
    const total = goesOn ? loop.fold(partial.to + 1n, to, partial.total) : loop.fold(from, to);
    memory.partial = { scope, parameters, from, to, total, assumptions: budget.assumptions };
    return total;
  }
}
