import {
  type Assumption,
  add,
  converges,
  greatest,
  hypergeometricTail,
  isComplex,
  multiply,
  NoValue,
  PartialSums,
  regularFrom,
  toScalar,
  type Value,
} from "@seqcheck/exact";
import { hypergeometricParts } from "../bounds/index.ts";
import type { Ray } from "./ray.ts";

/** Infinite sums and products of numbers with infinitely many terms that matter. */

const EXTRAPOLATED: Assumption = {
  note: "an infinite sum or product of numbers was extrapolated from its first terms, with no bound on the rest",
  isRisky: true,
};

/** An estimate uses at most so many terms that are not 0, from among so many. */
const USED_TERMS = 64;
const VISITED_TERMS = 256n;

/** With proved bounds, if the terms are hypergeometric or sums of such. */
function hypergeometric(ray: Ray): Value | undefined {
  const { loop } = ray;
  const { budget, big } = loop;
  const tail = big.op === "sum" && !big.filter ? ray.tail(0n) : undefined;
  const parts = tail && hypergeometricParts(big.body, tail);
  if (!parts) return undefined;
  if (!parts.every(([, ratio]) => converges(ratio))) {
    // Parts that diverge may cancel.
    if (parts.length > 1) return undefined;
    throw new NoValue("unsupported", "an infinite sum that does not converge");
  }
  const count = greatest(parts.map(([, ratio]) => regularFrom(ratio, budget)));
  budget.spend(Number(count));
  ray.requireValuesAfter(count);
  const { scope, variables, value } = loop.setting;
  const there = new Map(variables).set(big.variable, ray.index(count));
  let total: Value = 0n;
  for (let k = 0n; k < count; k++) total = add(total, loop.term(ray.index(k)), budget);
  for (const [term, ratio] of parts)
    total = add(
      total,
      multiply(value(term, scope, there), hypergeometricTail(ratio, count, budget), budget),
      budget,
    );
  return total;
}

/** From the first terms, or from as many as the data has. */
function extrapolated(ray: Ray): Value | undefined {
  const { loop } = ray;
  const sums = new PartialSums(loop.big.op === "sum" ? "add" : "multiply");
  let count = 0n;
  for (; count < VISITED_TERMS && sums.length < USED_TERMS && !sums.hasSettled; count++) {
    const term = loop.attempt(ray.index(count));
    if (term instanceof NoValue && term.obstacle === "missing" && sums.length > 0) break;
    if (term instanceof NoValue) throw term;
    if (isComplex(term)) return undefined;
    if (term !== loop.empty && !sums.push(toScalar(term), loop.budget)) break;
  }
  const limit = sums.limit(loop.budget);
  if (!limit) return undefined;
  ray.requireValuesAfter(count);
  loop.budget.assume([EXTRAPOLATED]);
  return limit;
}

export const convergent = (ray: Ray): Value | undefined => hypergeometric(ray) ?? extrapolated(ray);
