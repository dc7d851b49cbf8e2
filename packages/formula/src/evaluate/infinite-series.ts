import {
  type AnySeries,
  type Assumption,
  add,
  asSeries,
  levelOf,
  min,
  NoValue,
  seriesLike,
  seriesVariable,
  subtract,
  type Value,
} from "@seqcheck/exact";
import { B, Germs, germOf } from "../bounds/index.ts";
import { FAR, type Ray } from "./ray.ts";
import { sieved } from "./sieved.ts";

/**
 * Infinite sums and products of power series. The order of a term is its valuation, and that of a factor is the
 * valuation of the factor less 1. The result is known below the least order among the terms left out.
 */

const UNPROVED_END: Assumption = {
  note: "an infinite sum or product was truncated where its terms seemed to end, with no bound on the rest",
  isRisky: true,
};

/** With no bound, this many terms in a row must be negligible, and twice as many as went before them. */
const QUIET_TERMS = 48;
/** Where the terms cannot be had, the orders of this many before must have been rising. */
const RISING_TERMS = 3;

const isSum = ({ loop }: Ray) => loop.big.op === "sum";

const divergent = ({ loop }: Ray) =>
  new NoValue("unsupported", `an infinite ${loop.big.op} that does not plainly converge as a power series`);

function germAfter(ray: Ray, count: bigint, x: AnySeries | "total degree"): Germs.Germ {
  const tail = ray.tail(count);
  if (!tail) return Germs.ofNumber(B.ZERO);
  const term = germOf(ray.loop.big.body, tail, x);
  return isSum(ray) ? term : Germs.subtract(term, Germs.ofNumber(B.ONE));
}

function truncate(ray: Ray, total: Value, order: number, x: AnySeries): AnySeries {
  const series = asSeries(total, x);
  return series.truncated(isSum(ray) ? order : series.valuation + order);
}

/**
 * How many terms to take for the rest to have an order of at least `wanted`, and that order; nothing if bounds do
 * not show that any number will do. Bounds cost more than terms, so a few too many are taken.
 */
function termsNeeded(orderAfter: (count: bigint) => number, wanted: number): [bigint, number] | undefined {
  let [low, high] = [-1n, BigInt(wanted)];
  let order = orderAfter(high);
  if (order < wanted && orderAfter(FAR) < wanted) return undefined;
  for (; order < wanted; order = orderAfter(high)) [low, high] = [high, min(2n * high, FAR)];
  while (high - low > 1n && order > 1.25 * wanted + 2) {
    const middle = (low + high) / 2n;
    const reached = orderAfter(middle);
    if (reached >= wanted) [high, order] = [middle, reached];
    else low = middle;
  }
  return [high, order];
}

function withBound(ray: Ray, x: AnySeries): AnySeries | undefined {
  const { loop } = ray;
  const orderAfter = (count: bigint) => Germs.leastOrder(germAfter(ray, count, x));
  const [needed, order = 0] = termsNeeded(orderAfter, x.width) ?? [];
  if (needed === undefined) return undefined;
  const whole = sieved(ray, needed, x);
  let total = whole ?? loop.empty;
  let count = whole === undefined ? 0n : needed;
  for (; count < needed; count++) {
    const term = loop.attempt(ray.index(count));
    if (!(term instanceof NoValue)) total = loop.combine(total, term);
    // Where the data ends, what the terms so far have fixed is still known.
    else if (orderAfter(count) >= (term.obstacle === "missing" ? 1 : x.width)) break;
    else throw term;
  }
  ray.requireValuesAfter(count);
  return truncate(ray, total, count < needed ? orderAfter(count) : order, x);
}

/** A series in these variables, the highest first, of which only a bound on the total degree is known. */
function unknownFrom(degree: number, [x, ...lower]: readonly [AnySeries, ...AnySeries[]]): AnySeries {
  const [next, ...others] = lower;
  if (!next) return seriesLike(x, 0, [], degree);
  const coefficients = Array.from({ length: x.width }, (_, i) => unknownFrom(degree - i, [next, ...others]));
  return seriesLike(x, 0, coefficients, x.width);
}

/** In Sum (x + y)^k the order in neither variable grows, but the total degree does. */
function byTotalDegree(ray: Ray, x: AnySeries, others: readonly AnySeries[]): AnySeries | undefined {
  const { loop } = ray;
  const lower = Array.from(
    { length: levelOf(x) },
    (_, level) => others.find((y) => levelOf(y) === level) ?? seriesVariable(level, x.width),
  ).reverse();
  const degree = lower.reduce((sum, y) => sum + y.width, x.width);
  const [needed] =
    termsNeeded((count) => Germs.leastOrder(germAfter(ray, count, "total degree")), degree) ?? [];
  if (needed === undefined) return undefined;
  ray.requireValuesAfter(needed);
  let total = add(loop.empty, unknownFrom(degree, [x, ...lower]), loop.budget);
  for (let count = 0n; count < needed; count++) total = loop.combine(total, loop.term(ray.index(count)));
  return asSeries(total, x);
}

/** Takes terms until they have long been negligible, and says that this was assumed to last. */
function withoutBound(ray: Ray, x: AnySeries): AnySeries {
  const { loop } = ray;
  const orders: number[] = [];
  let total = loop.empty;
  let known = x.width;
  for (let count = 0, quiet = 0; quiet < Math.max(QUIET_TERMS, 2 * (count - quiet)); count++) {
    if (count - quiet > 8 * x.width + 64) throw divergent(ray);
    const term = loop.attempt(ray.index(BigInt(count)));
    if (term instanceof NoValue) {
      const last = orders.slice(-RISING_TERMS);
      const isRising = last.length === RISING_TERMS && last.every((order, i) => order >= (last[i - 1] ?? 1));
      const hasEnded = term.obstacle === "missing" || (term.obstacle === "limit" && quiet >= RISING_TERMS);
      if (!hasEnded || !(isRising || quiet >= RISING_TERMS)) throw term;
      known = Math.min(known, orders.at(-1) ?? known);
      break;
    }
    const order = asSeries(isSum(ray) ? term : subtract(term, 1n, loop.budget), x).valuation;
    if (order < Infinity) orders.push(order);
    if (order < x.width) total = loop.combine(total, term);
    quiet = order < x.width ? 0 : quiet + 1;
  }
  loop.budget.assume([UNPROVED_END]);
  return truncate(ray, total, known, x);
}

/** The variables are those of the series in the term, the highest level first. */
export function infiniteSeries(ray: Ray, [x, ...others]: readonly [AnySeries, ...AnySeries[]]): AnySeries {
  const bounded = withBound(ray, x) ?? (levelOf(x) > 0 ? byTotalDegree(ray, x, others) : undefined);
  if (bounded) return bounded;
  const far = germAfter(ray, FAR, x);
  const staysLow = B.isNonzero(far.coefficient) && B.greatest(far.order) !== undefined;
  if (staysLow && !ray.loop.big.filter) throw divergent(ray);
  return withoutBound(ray, x);
}
