/** Terms far along a recurrence, without those between. */
import { type Budget, MAX_BITS } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf, spendOnProduct } from "../numbers/cost.ts";
import { abs, bitLength, greatest } from "../numbers/integer.ts";
import type { Rational } from "../numbers/rational.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import * as P from "../polynomials/univariate.ts";
import { overCommonDenominator, paidRatio } from "../series/coefficients.ts";
import { integerProduct, productSteps } from "../series/kronecker.ts";
import { withConstantCoefficients } from "./constant.ts";
import { hasConstantCoefficients, normalize, order, type Recurrence, start, take } from "./recurrence.ts";

type Vector = readonly bigint[];
type Matrix = readonly Vector[];

const dot = (u: Vector, v: Vector): bigint => u.reduce((sum, x, i) => sum + x * (v[i] as bigint), 0n);

/**
 * The remainders of x^m, ..., x^(m+r-1) modulo x^r + c[0] x^(r-1) + ... + c[r-1]. They are the rows of the m-th power
 * of the companion matrix (Fiduccia, An efficient formula for linear recurrences, 1985).
 */
function companionPower(c: Vector, m: bigint, budget: Budget): Matrix {
  const r = c.length;
  const reduced = (p: bigint[]): bigint[] => {
    while (p.length > r) {
      const top = p.pop() as bigint;
      budget.spend(r * productSteps(64, sizeOf(top)));
      c.forEach((x, i) => {
        if (x !== 0n) p[p.length - 1 - i] = (p[p.length - 1 - i] as bigint) - x * top;
      });
    }
    return p;
  };
  let power: bigint[] = c.map((_, i) => (i === 0 ? 1n : 0n));
  for (const bit of m.toString(2)) {
    const square = integerProduct(power, power, 2 * r - 1, budget);
    power = reduced(bit === "1" ? [0n, ...square] : square);
  }
  const rows = [power];
  while (rows.length < r) rows.push(reduced([0n, ...(rows.at(-1) as Vector)]));
  return rows;
}

/**
 * The product of the companion matrices from index `from` to before `to`, and its denominator, by binary splitting
 * (Chudnovsky and Chudnovsky, Approximations and complex multiplication according to Ramanujan, 1988).
 */
function companionProduct(
  c: readonly Polynomial[],
  from: bigint,
  to: bigint,
  budget: Budget,
): [Matrix, bigint] {
  const r = c.length - 1;
  if (to - from === 1n) {
    const [den = 1n, ...rest] = c.map((p) => P.evaluate(p, from) as bigint);
    const shifts = rest.slice(1).map((_, i) => rest.map((_, j) => (j === i + 1 ? den : 0n)));
    return [[...shifts, rest.map((x) => -x).reverse()], den];
  }
  const middle = (from + to) / 2n;
  const [[early, p], [late, q]] = [
    companionProduct(c, from, middle, budget),
    companionProduct(c, middle, to, budget),
  ];
  const bits = sizeOf(early.at(-1)?.at(-1) ?? 0n) + sizeOf(p);
  budget.spend(r ** 3 * (2 + productSteps(bits, bits)));
  const columns = early.map((_, j) => early.map((row) => row[j] as bigint));
  return [late.map((row) => columns.map((column) => dot(row, column))), p * q];
}

/** Up to this many terms for each entry of the matrix, stepping through them is quicker. */
const NEAR = 100n;
/** Before it is reduced, a product may be this much longer than any other number. */
const UNREDUCED = 16;

function requireRoom(c: readonly Polynomial[], from: bigint, to: bigint): void {
  const largest = greatest(c.map((p) => abs(P.evaluate(p, to) as bigint)));
  if (Number(to - from) * bitLength(largest) > UNREDUCED * MAX_BITS)
    throw new NoValue("limit", `a product of more than ${UNREDUCED * MAX_BITS} bits`);
}

/** The same sequence from index n on, for n at least its offset. */
export function advance(recurrence: Recurrence, n: bigint, budget: Budget): Recurrence {
  const { offset, initial } = recurrence;
  const coefficients = normalize(recurrence.coefficients);
  const r = order(recurrence);
  const from = start(recurrence);
  const distance = n + BigInt(r) - from;
  const withTerms = (terms: readonly Rational[]) => ({ coefficients, offset: n, initial: terms });
  if (distance <= 0n) return withTerms(initial.slice(Number(n - offset)));
  if (r === 0) return withTerms([]);
  const isMonic = hasConstantCoefficients(recurrence) && coefficients[0]?.[0] === 1n;
  if (distance <= NEAR * BigInt(isMonic ? 1 : r * r))
    return withTerms(take(recurrence, Number(n - offset) + r, budget).slice(-r));

  const simpler = !hasConstantCoefficients(recurrence) && withConstantCoefficients(recurrence, budget);
  if (simpler) return advance(simpler, n, budget);
  if (!isMonic) requireRoom(coefficients, from, from + distance);
  const constants = coefficients.slice(1).map((p) => (p[0] ?? 0n) as bigint);
  const [matrix, den] = isMonic
    ? [companionPower(constants, distance, budget), 1n]
    : companionProduct(coefficients, from, from + distance, budget);
  const [window, below] = overCommonDenominator(initial.slice(-r), budget);
  return withTerms(
    matrix.map((row) => {
      const term = paidRatio(dot(row, window), den * below, budget);
      spendOnProduct(budget, sizeOf(term));
      return term;
    }),
  );
}
