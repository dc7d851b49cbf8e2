import { Q, type Rational, shortestRecurrence } from "@seqcheck/exact";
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
 * The shortest recurrence of a sequence already known to satisfy one of at most this order.
 * It is no guess: two sequences of order at most d that share 2d terms are equal.
 */
export function minimalRecurrence(
  term: (t: bigint) => Rational,
  order: number,
  context: Context,
): Recurrence {
  if (order > MAX_ORDER)
    outside(`a recurrence of order above ${MAX_ORDER} where its coefficients are needed`);
  const terms = Array.from({ length: 2 * order }, (_, t) => term(BigInt(t)));
  const coefficients = shortestRecurrence(terms, (x) => context.spendOn(x, 6));
  return { coefficients, initial: terms.slice(0, coefficients.length) };
}
