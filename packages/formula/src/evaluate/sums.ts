import {
  ceiling,
  divisors,
  floor,
  INFINITY,
  Infinite,
  MINUS_INFINITY,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import type { Big } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { endless } from "./endless.ts";
import type { Evaluator, Variables } from "./evaluator.ts";
import { Loop } from "./loop.ts";

export function evaluateBig(evaluator: Evaluator, big: Big, scope: Scope, outer: Variables): Value {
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
  if (low instanceof Infinite && high instanceof Infinite) {
    const upwards = endless(loop, 0n, 1n, true);
    return loop.combine(upwards, endless(loop, -1n, -1n, true));
  }
  if (low instanceof Infinite) return endless(loop, floor(high, budget), -1n);
  const from = ceiling(low, budget);
  if (high instanceof Infinite) return endless(loop, from, 1n);
  const to = floor(high, budget);
  // Paid in advance, so that a hopeless range is refused at once.
  if (to >= from) budget.spend(Number(to - from));
  let total = loop.empty;
  for (let k = from; k <= to; k++) total = loop.combine(total, loop.term(k));
  return total;
}
