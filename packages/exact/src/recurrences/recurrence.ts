import type { Budget } from "../failure/budget.ts";
import { sizeOf, spendOnOperation } from "../numbers/cost.ts";
import { max } from "../numbers/integer.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import * as P from "../polynomials/univariate.ts";

/**
 * The sequence that starts at `offset` with the `initial` terms, and at every later n satisfies
 *
 *     c[0](n) a(n) + c[1](n) a(n-1) + ... + c[r](n) a(n-r) = 0.
 *
 * There are at least r initial terms, and c[0] has no integer root past them.
 */
export interface Recurrence {
  readonly coefficients: readonly Polynomial[];
  readonly offset: bigint;
  readonly initial: readonly Rational[];
}

export const order = ({ coefficients }: Recurrence): number => coefficients.length - 1;

/** The first index whose term the equation gives. */
export const start = ({ offset, initial }: Recurrence): bigint => offset + BigInt(initial.length);

export const hasConstantCoefficients = ({ coefficients }: Recurrence): boolean =>
  coefficients.every((c) => c.length <= 1);

/** The same equation, with coprime integers in its coefficients and a positive leading one in c[0]. */
export function normalize(coefficients: readonly Polynomial[]): Polynomial[] {
  const content = P.content(coefficients.flat());
  const unit = Q.sign(P.leading(coefficients[0] ?? P.ZERO)) < 0 ? Q.negate(content) : content;
  return coefficients.map((c) => (unit === 1n ? c : c.map((x) => Q.divide(x, unit))));
}

/** The least index, `from` or later, from which the equation determines every term. */
export const regularFrom = (coefficients: readonly Polynomial[], from: bigint): bigint =>
  P.integerRoots(coefficients[0] ?? P.ZERO).reduce((first, root) => max(first, root + 1n), from);

/** a(n), from a list of terms that ends with a(n-1). */
export function next(
  coefficients: readonly Polynomial[],
  n: bigint,
  before: readonly Rational[],
  budget?: Budget,
): Rational {
  let sum: Rational = 0n;
  for (let i = 1; i < coefficients.length; i++) {
    const c = P.evaluate(coefficients[i] as Polynomial, n);
    if (c === 0n) continue;
    const term = before[before.length - i] as Rational;
    if (budget && typeof term !== "bigint") spendOnOperation(budget, term, sum);
    sum = Q.subtract(sum, Q.multiply(c, term));
  }
  budget?.spendBits(sizeOf(sum));
  budget?.spend(coefficients.length * (1 + sizeOf(sum) / 1024));
  const divisor = P.evaluate(coefficients[0] as Polynomial, n);
  if (divisor === 1n) return sum;
  if (typeof sum === "bigint" && typeof divisor === "bigint") {
    const whole = sum / divisor;
    if (whole * divisor === sum) return whole;
  }
  return Q.divide(sum, divisor);
}

/** Every term, from the offset on. */
export function* terms(recurrence: Recurrence, budget?: Budget): Generator<Rational, never> {
  yield* recurrence.initial;
  const coefficients = normalize(recurrence.coefficients);
  const window = recurrence.initial.slice(recurrence.initial.length - order(recurrence));
  for (let n = start(recurrence); ; n++) {
    const term = next(coefficients, n, window, budget);
    window.push(term);
    window.shift();
    yield term;
  }
}

/** The first `count` terms. */
export function take(recurrence: Recurrence, count: number, budget?: Budget): Rational[] {
  const all = terms(recurrence, budget);
  return Array.from({ length: count }, () => all.next().value);
}
