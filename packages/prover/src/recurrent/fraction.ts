/** x - floor(x), which has a closed form on a box that has been divided finely enough. */
import { abs, floorMod, gcd, lcm, Q, type Rational } from "@seqcheck/exact";
import type { Closed, Monomial } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import { fractionOf } from "../read/region.ts";
import type { Bound } from "./bound.ts";
import type { Box } from "./box.ts";
import { nextTerm } from "./minimal.ts";
import { cut, MAX_STRIDE, stride } from "./split.ts";

const LONG_PERIOD = `a period above ${MAX_STRIDE}`;
const NOT_PERIODIC = "the floor or remainder of a sequence with growing denominators";

export function fractionOfClosed(box: Box, x: Closed): Closed {
  if (!x.some(isSlow)) {
    for (const term of x) requireConstantModOne(term);
    return C.constant(fractionOf(C.valueAt(x, [])));
  }
  // There is no period to follow, but the floor stays the same for a long stretch.
  const fraction = C.plus(x, -Q.floor(C.valueAt(x, [])));
  const stays = !box.isNegative({ closed: fraction }) && box.isNegative({ closed: C.plus(fraction, -1n) });
  return stays ? fraction : outside(LONG_PERIOD);
}

/** Whether this is a term such as t/10^9 or 1/2^t. */
function isSlow({ coefficient, factors }: Monomial): boolean {
  const isBelowOne = (x: Rational) => abs(Q.numerator(x)) < Q.denominator(x);
  const isTiny = isBelowOne(Q.multiply(coefficient, MAX_STRIDE));
  return factors.some(({ rate }) => isBelowOne(rate) || (rate === 1n && isTiny));
}

function requireConstantModOne({ coefficient, factors }: Monomial): void {
  const modulus = Q.denominator(coefficient);
  for (const { parameter, degree, rate } of factors) {
    if (typeof rate !== "bigint") outside(NOT_PERIODIC);
    if (modulus === 1n) continue;
    if (degree > 0) throw stride(parameter, leastFactor(modulus));
    if (gcd(rate, modulus) > 1n) throw cut(parameter, 1n);
    const period = multiplicativeOrder(rate, modulus);
    if (period > 1n) throw stride(parameter, period);
  }
}

function leastFactor(n: bigint): bigint {
  if (n > MAX_STRIDE) outside(LONG_PERIOD);
  let factor = 2n;
  while (n % factor !== 0n) factor++;
  return factor;
}

function multiplicativeOrder(unit: bigint, modulus: bigint): bigint {
  let power = 1n;
  for (let exponent = 1n; exponent <= MAX_STRIDE; exponent++) {
    power = floorMod(power * unit, modulus);
    if (power === 1n) return exponent;
  }
  return outside(LONG_PERIOD);
}

/** Under a recurrence with integer coefficients, the fractional parts repeat as soon as a window of them does. */
export function fractionOfBound(box: Box, x: Bound): Closed {
  const { id, coefficients, initial } = box.recurrenceOf(x);
  if (coefficients.some((c) => typeof c !== "bigint")) outside(NOT_PERIODIC);
  if (initial.map(Q.denominator).reduce(lcm, 1n) === 1n) return [];
  const seen = new Map<string, bigint>();
  let window = initial.map(fractionOf);
  for (let t = 0n; t <= MAX_STRIDE; t++) {
    box.context.spend(window.length);
    const first = seen.get(window.join());
    if (first === 0n && t === 1n) return C.constant(window[0] ?? 0n);
    if (first !== undefined) throw first > 0n ? cut(id, first) : stride(id, t);
    seen.set(window.join(), t);
    window = [...window.slice(1), fractionOf(nextTerm(coefficients, window))];
  }
  return outside(LONG_PERIOD);
}
