import { type Assumption, isSeries, levelOf, NoValue, type Value } from "@seqcheck/exact";
import { B } from "../bounds/index.ts";
import { convergent } from "./convergent.ts";
import { infiniteSeries } from "./infinite-series.ts";
import type { Loop } from "./loop.ts";
import { FAR, Ray } from "./ray.ts";

/** Sums, products and extrema with no last term. Each is truncated where a bound shows that the rest cannot matter. */

export const COUNTING: Assumption = {
  note: "a binomial coefficient with a negative upper index was taken as 0, to end an infinite sum",
  isRisky: true,
};

/** Of numbers, if all but finitely many terms leave the result as it is. */
function withFiniteSupport(ray: Ray, isOverSupport: boolean): Value | undefined {
  const { loop } = ray;
  const { op, filter, body } = loop.big;
  let total = loop.empty;
  const endsAfter = (count: bigint, isCounting = false): boolean => {
    const tail = ray.tail(count, isCounting);
    if (!tail) return true;
    const term = tail.bounds(body);
    if (op === "sum" || op === "product") return B.constantOf(term) === loop.empty;
    const best = tail.boundsOfValue(total);
    return op === "min" ? B.isAtMost(best, term) : B.isAtMost(term, best);
  };
  const isSearch = op === "min" && filter !== undefined;
  const isCounting = !isSearch && !endsAfter(FAR);
  if (isCounting && (op !== "sum" || !endsAfter(FAR, true))) return undefined;
  if (isCounting) loop.budget.assume([COUNTING]);

  for (let count = 0n, due = 0n; ; count++) {
    const term = loop.attempt(ray.index(count));
    const next = term instanceof NoValue || term === loop.empty ? total : loop.combine(total, term);
    if (isCounting || term instanceof NoValue || (next === total && count >= due)) {
      if (endsAfter(count, isCounting)) {
        if (!isOverSupport) ray.requireValuesAfter(count);
        return total;
      }
      // Bounds cost more than terms, so the next attempt waits for a quarter as many terms again.
      due = count + 1n + count / 4n;
    }
    if (term instanceof NoValue && !(isOverSupport && loop.vanishesAt(ray.index(count)))) throw term;
    total = next;
  }
}

/** A sum over all integers runs over the support: a term with a factor 0 is no part of it, even if it has no value. */
export function infinite(loop: Loop, start: bigint, direction: 1n | -1n, isOverSupport = false): Value {
  const ray = new Ray(loop, start, direction);
  const [x, ...others] = ray.outer
    .parameters(loop.big)
    .filter(isSeries)
    .sort((f, g) => levelOf(g) - levelOf(f));
  const { op } = loop.big;
  const isArithmetic = op === "sum" || op === "product";
  if (x && isArithmetic) return infiniteSeries(ray, [x, ...others]);
  const value = withFiniteSupport(ray, isOverSupport) ?? (isArithmetic ? convergent(ray) : undefined);
  if (value === undefined) throw new NoValue("unsupported", `an infinite ${op} of numbers`);
  return value;
}
