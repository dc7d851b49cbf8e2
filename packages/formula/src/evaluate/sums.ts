import {
  add,
  type Budget,
  ceiling,
  compare,
  divisors,
  floor,
  INFINITY,
  MINUS_INFINITY,
  multiply,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import type { Big, BigOp } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { endlessSeries, lastNonzeroTerm } from "./endless.ts";
import type { Evaluator, Variables } from "./evaluator.ts";

const FOLDS: Record<BigOp, readonly [empty: Value, combine: (x: Value, y: Value, budget: Budget) => Value]> =
  {
    sum: [0n, add],
    product: [1n, multiply],
    max: [MINUS_INFINITY, (x, y, budget) => (compare(y, x, budget) > 0 ? y : x)],
    min: [INFINITY, (x, y, budget) => (compare(y, x, budget) < 0 ? y : x)],
  };

export function evaluateBig(evaluator: Evaluator, big: Big, scope: Scope, outer: Variables): Value {
  const { budget } = evaluator;
  const { range, filter, body, variable } = big;
  const [empty, combine] = FOLDS[big.op];
  const variables = new Map(outer);
  const term = (k: bigint): Value => {
    variables.set(variable, k);
    return !filter || evaluator.truth(filter, scope, variables)
      ? evaluator.value(body, scope, variables)
      : empty;
  };

  if (range.kind === "divisors") {
    const n = toInteger(evaluator.value(range.of, scope, outer), "a range of divisors");
    return divisors(n, budget).reduce((total, d) => combine(total, term(d), budget), empty);
  }
  const from = ceiling(evaluator.value(range.from, scope, outer), budget);
  const to = range.to
    ? floor(evaluator.value(range.to, scope, outer), budget)
    : lastNonzeroTerm(evaluator, big, scope, outer);
  if (to === undefined) return endlessSeries(evaluator, big, scope, outer, from, term);
  // Paid in advance, so that a hopeless range is refused at once.
  if (to >= from) budget.spend(Number(to - from));
  let total = empty;
  for (let k = from; k <= to; k++) total = combine(total, term(k), budget);
  return total;
}
