import { type AnySeries, type Assumption, asSeries, NoValue, subtract, type Value } from "@seqcheck/exact";
import { B, Germs, germOf } from "../bounds/index.ts";
import { FAR, type Ray } from "./ray.ts";
import { sieved } from "./sieved.ts";

/**
 * Infinite sums and products of power series. The order of a term is its valuation, and that of a factor is the
 * valuation of the factor less 1. The result is known below the least order among the terms left out.
 */

const UNPROVED_CUT: Assumption = {
  note: "an infinite sum or product was cut where its terms seemed to end, with no bound on the rest",
  isRisky: true,
};

/** With no bound, this many terms in a row must be negligible, and twice as many as went before them. */
const QUIET_TERMS = 48;
/** Where the terms cannot be had, the orders of this many before must have been rising. */
const RISING_TERMS = 3;

const isSum = ({ loop }: Ray) => loop.big.op === "sum";

const divergent = ({ loop }: Ray) =>
  new NoValue("unsupported", `an infinite ${loop.big.op} that does not plainly converge as a power series`);

function germAfter(ray: Ray, count: bigint, x: AnySeries): Germs.Germ {
  const tail = ray.tail(count);
  if (!tail) return Germs.ofNumber(B.ZERO);
  const term = germOf(ray.loop.big.body, tail, x);
  return isSum(ray) ? term : Germs.subtract(term, Germs.ofNumber(B.ONE));
}

function cut(ray: Ray, total: Value, order: number, x: AnySeries): AnySeries {
  const series = asSeries(total, x);
  return series.truncated(isSum(ray) ? order : series.valuation + order);
}

/** A small count for which `suffices` is true, by doubling and then bisection. It is true of `FAR`. */
function smallCount(suffices: (count: bigint) => boolean, guess: bigint): bigint {
  let [low, high] = [-1n, guess];
  while (high < FAR && !suffices(high)) [low, high] = [high, 2n * high];
  while (high - low > 1n + high / 64n) {
    const middle = (low + high) / 2n;
    if (suffices(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function withBound(ray: Ray, x: AnySeries): AnySeries {
  const { loop } = ray;
  const orderAfter = (count: bigint) => Germs.leastOrder(germAfter(ray, count, x));
  const needed = smallCount((count) => orderAfter(count) >= x.width, BigInt(x.width));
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
  return cut(ray, total, orderAfter(count), x);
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
  loop.budget.assume([UNPROVED_CUT]);
  return cut(ray, total, known, x);
}

export function endlessSeries(ray: Ray, x: AnySeries): AnySeries {
  const far = germAfter(ray, FAR, x);
  if (Germs.leastOrder(far) >= x.width) return withBound(ray, x);
  const staysLow = B.isNonzero(far.coefficient) && B.greatest(far.order) !== undefined;
  if (staysLow && !ray.loop.big.filter) throw divergent(ray);
  return withoutBound(ray, x);
}
