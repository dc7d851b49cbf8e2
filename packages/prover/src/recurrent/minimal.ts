import { Q, type Rational } from "@seqcheck/exact";
import type { Context } from "../common/context.ts";
import { outside } from "../common/outside.ts";

/** u(t) = coefficients[0] * u(t - 1) + coefficients[1] * u(t - 2) + ..., after as many initial terms. */
export interface Recurrence {
  readonly coefficients: readonly Rational[];
  readonly initial: readonly Rational[];
}

const MAX_ORDER = 64;

/** The next term after `terms`. */
export const nextTerm = (coefficients: readonly Rational[], terms: readonly Rational[]): Rational =>
  coefficients.reduce((total, c, i) => Q.add(total, Q.multiply(c, terms[terms.length - 1 - i] ?? 0n)), 0n);

/**
 * The shortest recurrence of a sequence already known to satisfy one of at most this order (Berlekamp and
 * Massey). It is no guess: two sequences of order at most d that share 2d terms are equal.
 */
export function shortestRecurrence(
  term: (t: bigint) => Rational,
  order: number,
  context: Context,
): Recurrence {
  if (order > MAX_ORDER)
    outside(`a recurrence of order above ${MAX_ORDER} where its coefficients are needed`);
  const terms: Rational[] = [];
  let current: Rational[] = [];
  let previous = { coefficients: current, error: 1n as Rational, at: -1 };
  for (let t = 0; t < 2 * order; t++) {
    const value = term(BigInt(t));
    for (const x of [value, ...current]) context.spendOn(x, 6);
    const error = Q.subtract(value, nextTerm(current, terms));
    terms.push(value);
    if (error === 0n) continue;
    const factor = Q.divide(error, previous.error);
    const correction = [
      ...Array<Rational>(t - previous.at - 1).fill(0n),
      previous.at < 0 ? 0n : factor,
      ...previous.coefficients.map((c) => Q.negate(Q.multiply(c, factor))),
    ];
    const before = current;
    current = Array.from({ length: Math.max(before.length, correction.length) }, (_, i) =>
      Q.add(before[i] ?? 0n, correction[i] ?? 0n),
    );
    if (current.length > before.length) previous = { coefficients: before, error, at: t };
  }
  return { coefficients: current, initial: terms.slice(0, current.length) };
}
