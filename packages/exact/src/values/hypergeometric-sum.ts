import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf } from "../numbers/cost.ts";
import { abs, bitLength, greatest } from "../numbers/integer.ts";
import type { Interval, Intervals } from "../numbers/interval.ts";
import * as Q from "../numbers/rational.ts";
import { Real } from "../numbers/real.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import * as P from "../polynomials/polynomial.ts";
import { add, multiply } from "./arithmetic.ts";
import type { Value } from "./value.ts";

/**
 * The sum of a convergent series whose terms have a rational ratio t(k+1)/t(k) = p(k)/q(k), with proved bounds.
 *
 * Kummer's transformation (Knopp, Theory and Application of Infinite Series, 145): for any R, the series with terms
 * R(k) t(k) - R(k+1) t(k+1) telescopes. R is built from the inverse factorials B_j(k) = 1/(k (k+1) ... (k+j-1)), one
 * at a time, so that after j of them what is left of t(k) is t(k) B_j(k) E(k)/q(k), with E of no higher degree than
 * q. If E becomes 0 the sum is rational. If not, and |t| no longer grows, the sum of B_j bounds the rest.
 */

/** t(k+1)/t(k), as a numerator and a denominator that need not be in lowest terms. */
export type TermRatio = readonly [p: Polynomial, q: Polynomial];

/** The rest is let go once it is below so many units of the last place. */
const NEGLIGIBLE = 2n ** 16n;

const integerAt = (p: Polynomial, i: number) => (p[i] ?? 0n) as bigint;

/** The steps for one operation on each coefficient, with a number of so many bits. */
function costOf([p, q]: TermRatio, bits: number): number {
  const size = Math.max(...[...p, ...q].map(sizeOf));
  return q.length * (2 + ((size + bits) / 256) * (1 + Math.sqrt(Math.min(size, bits) / 1024)));
}

/** The same ratio in integers, with q's leading coefficient positive. */
function normalized([p, q]: TermRatio): TermRatio {
  const unit = Q.divide(BigInt(Q.sign(P.leading(q))), P.content([...p, ...q]));
  return [P.scale(p, unit), P.scale(q, unit)];
}

function shifted([p, q]: TermRatio, k: bigint, budget: Budget): TermRatio {
  budget.spend(q.length * costOf([p, q], q.length * bitLength(k)));
  return [P.shift(p, k), P.shift(q, k)];
}

/** By the ratio test; where the ratio tends to 1 by Raabe's, and where to -1 by Leibniz's. */
export function converges(ratio: TermRatio): boolean {
  const [p, q] = normalized(ratio);
  const d = P.degree(q);
  const [top, bottom] = [integerAt(p, d), integerAt(q, d)];
  if (P.degree(p) > d || abs(top) !== bottom) return P.degree(p) <= d && abs(top) < bottom;
  const decay = integerAt(q, d - 1) - (top / bottom) * integerAt(p, d - 1);
  return decay > (top > 0n ? bottom : 0n);
}

/** An index >= 1 from which the ratio has no zero or pole, and is at most 1 in size. Throws if the series diverges. */
export function regularFrom(ratio: TermRatio, budget: Budget): bigint {
  const whole = normalized(ratio);
  if (!converges(whole)) throw new NoValue("unsupported", "an infinite sum that does not converge");
  for (let k = 1n; ; k *= 2n) {
    const [p, q] = shifted(whole, k, budget);
    const size = Q.sign(P.leading(p)) < 0 ? P.negate(p) : p;
    if ([size, q, P.subtract(q, size)].every((f) => f.every((c) => Q.sign(c) > 0))) return k;
  }
}

/** The multiple of t(k) that one more inverse factorial accounts for, and a bound on the multiple that is left. */
interface Step {
  readonly part: readonly [num: bigint, den: bigint];
  readonly rest?: readonly [num: bigint, den: bigint];
}

/** Here p and q are polynomials in the distance from k, and E is `error / scale`. */
function* kummer(ratio: TermRatio, k: bigint, budget: Budget): Generator<Step, never> {
  const [p, q] = shifted(ratio, k, budget);
  let [error, scale, rising] = [q, 1n, 1n];
  const cancel = (left: Polynomial, telescoping: Polynomial) => {
    const [top, lead] = [integerAt(left, P.degree(telescoping)), P.leading(telescoping) as bigint];
    budget.spend(4 * costOf([p, q], sizeOf(scale)));
    error = P.subtract(P.scale(left, lead), P.scale(telescoping, top));
    scale *= lead;
    return top;
  };
  const times = (f: Polynomial, shift: bigint) => P.multiply(f, [k + shift, 1n]);
  // Where the ratio tends to 1, R starts with a multiple of k.
  if (p.length === q.length && P.leading(p) === P.leading(q)) {
    const top = cancel(q, P.subtract(times(q, 0n), times(p, 1n)));
    yield { part: [top * k, scale] };
  }
  for (let j = 0n; ; rising *= k + j++) {
    const top = cancel(times(error, j), P.subtract(times(q, j), times(p, 0n)));
    // The coefficients of q are positive, so E/q is at most the greatest quotient of coefficients.
    const most = greatest([0n, ...error.map((c, i) => (abs(c as bigint) << 64n) / integerAt(q, i) + 1n)]);
    const rest = [most, (scale * rising * (j || 1n)) << 64n] as const;
    yield { part: [top, scale * rising], ...((j > 0n || most === 0n) && { rest }) };
  }
}

/** Where t(k) is q(k) z^k, Euler's transformation ends: it is a sum over the differences of q (Knopp, 144). */
function eulerSum([p, q]: TermRatio, start: bigint, budget: Budget): Q.Rational | undefined {
  const z = Q.divide(P.leading(p), P.leading(q));
  if (p.length !== q.length || !P.equal(p, P.scale(shifted([P.ZERO, q], 1n, budget)[1], z))) return undefined;
  const rest = Q.subtract(1n, z);
  const differences = (row: Q.Rational[]) =>
    row.slice(1).map((value, i) => Q.subtract(value, row[i] as bigint));
  const values = q.map((_, i) => P.evaluate(q, start + BigInt(i)));
  let [sum, weight]: [Q.Rational, Q.Rational] = [0n, Q.invert(Q.multiply(rest, values[0] as bigint))];
  for (let row = values; row.length > 0; row = differences(row)) {
    sum = Q.add(sum, Q.multiply(weight, row[0] as bigint));
    weight = Q.multiply(weight, Q.divide(z, rest));
  }
  return sum;
}

/** The sum, if the series telescopes within about as many steps as the ratio has factors. */
function telescopedSum(ratio: TermRatio, start: bigint, budget: Budget): Q.Rational | undefined {
  const parts: Step["part"][] = [];
  for (const { part, rest } of kummer(ratio, start, budget)) {
    parts.push(part);
    if (rest?.[0] === 0n) return parts.map(([num, den]) => Q.ratio(num, den)).reduce(Q.add);
    if (parts.length > Math.min(ratio[1].length, 8) + 2) break;
  }
  return undefined;
}

function enclosure(ratio: TermRatio, start: bigint, I: Intervals): Interval {
  const [p, q] = ratio;
  const size = ([lo, hi]: Interval) => greatest([abs(lo), abs(hi)]);
  let [sum, term, k] = [I.of(0n), I.one, start];
  const termCost = 4 + costOf(ratio, I.bits);
  // The further out the transformation starts, the more each of its steps gains.
  for (let count = I.bits; ; count *= 2) {
    for (let i = 0; i < count && (i === 0 || size(term) > NEGLIGIBLE >> 8n); i++, k++) {
      I.budget.spend(termCost);
      sum = I.add(sum, term);
      term = I.scale(term, P.evaluate(p, k) as bigint, P.evaluate(q, k) as bigint);
    }
    let [total, steps] = [sum, 0];
    for (const { part, rest } of kummer(ratio, k, I.budget)) {
      total = I.add(total, I.scale(term, ...part));
      const bound = rest && (size(term) * rest[0]) / rest[1] + 1n;
      if (bound !== undefined && bound < NEGLIGIBLE) return I.add(total, [-bound, bound]);
      if (++steps > I.bits / 2) break;
    }
  }
}

/** The sum of t(k)/t(start) over k >= start, where `start` is at least `regularFrom(ratio)`. */
export function hypergeometricTail(ratio: TermRatio, start: bigint, budget: Budget): Q.Rational | Real {
  const whole = normalized(ratio);
  return (
    eulerSum(whole, start, budget) ??
    telescopedSum(whole, start, budget) ??
    new Real([], (I) => enclosure(whole, start, I))
  );
}

/** The sum of t(k) over k >= 0, where t(0) = 1. */
export function hypergeometricSum(ratio: TermRatio, budget: Budget): Value {
  const start = regularFrom(ratio, budget);
  budget.spend(Number(start) * ratio[1].length);
  let sum: Value = hypergeometricTail(ratio, start, budget);
  for (let k = start - 1n; k >= 0n; k--)
    sum = add(1n, multiply(sum, Q.divide(P.evaluate(ratio[0], k), P.evaluate(ratio[1], k)), budget), budget);
  return sum;
}
