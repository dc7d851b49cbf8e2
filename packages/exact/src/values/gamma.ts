import { factorial, progression } from "../combinatorics/factorials.ts";
import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf } from "../numbers/cost.ts";
import type { Interval, Intervals } from "../numbers/interval.ts";
import * as Q from "../numbers/rational.ts";
import { Real } from "../numbers/real.ts";
import { divide, multiply } from "./arithmetic.ts";
import { pi, power } from "./powers.ts";
import type { Value } from "./value.ts";

/**
 * The Gamma function at rationals, and Euler's constant. Both come from a series in N that is divided by e^N, and
 * both are then off by an integral from N to infinity that is below e^-N (DLMF 8.7.1 and 6.6.3).
 */

/** With N = bits, the integral is below one unit of the last place. So is the tail after 4N terms, as (e/4)^4 < 1/2. */
function overExp(
  I: Intervals,
  first: Interval,
  next: (term: Interval, k: bigint, n: bigint) => Interval,
): Interval {
  const n = BigInt(I.bits);
  let [sum, term] = [first, first];
  for (let k = 1n; k <= 4n * n; k++) {
    term = next(term, k, n);
    sum = I.add(sum, term);
  }
  return I.add(I.divide(sum, I.exp(I.of(n))), [-1n, 1n]);
}

/** Its series takes about a multiplication for each bit, and more where its terms divide by several words. */
const constant = (symbol: string, compute: (I: Intervals) => Interval, words = 1): Real =>
  new Real([], (I) => I.constant(symbol, compute, words * I.bits), {
    monomial: { coefficient: 1n, symbol, exponent: 1n },
  });

/** Gamma(f) = N^f e^-N Sum_k N^k/(f (f+1) ... (f+k)) + the integral, for 0 < f < 1. */
function gammaBelowOne({ num, den }: Q.Fraction): Real {
  const compute = (I: Intervals) => {
    const sum = overExp(I, I.scale(I.one, den, num), (term, k, n) => I.scale(term, n * den, num + k * den));
    return I.add(I.multiply(sum, I.exp(I.scale(I.log(I.of(BigInt(I.bits))), num, den))), [0n, 1n]);
  };
  const symbol = `Gamma ${num}/${den}`;
  return constant(symbol, compute, sizeOf(den) / 64);
}

/** gamma + log N = e^-N Sum_k H(k) N^k/k! - the integral. */
export function eulerGamma(): Real {
  const compute = (I: Intervals) => {
    let plain = I.one;
    const sum = overExp(I, I.of(0n), (term, k, n) => {
      plain = I.scale(plain, n, k);
      return I.add(I.scale(term, n, k), I.scale(plain, 1n, k));
    });
    return I.add(I.subtract(sum, I.log(I.of(BigInt(I.bits)))), [-1n, 0n]);
  };
  return constant("EulerGamma", compute);
}

/** A quotient of two values whose arguments differ by an integer is exact. */
export function gamma(q: Q.Rational, budget: Budget): Value {
  if (typeof q === "bigint") {
    if (q < 1n) throw new NoValue("undefined", `the factorial of ${q - 1n} is undefined`);
    return factorial(q - 1n, budget);
  }
  const steps = Q.floor(q);
  const f = Q.subtract(q, steps) as Q.Fraction;
  const [from, count] = steps < 0n ? [q, -steps] : [f, steps];
  const rising = divide(progression(from.num, q.den, count, budget), power(q.den, count, budget), budget);
  const base = q.den === 2n ? power(pi(), f, budget) : gammaBelowOne(f);
  return (steps < 0n ? divide : multiply)(base, rising, budget);
}
