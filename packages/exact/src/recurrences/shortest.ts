import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import * as P from "../polynomials/univariate.ts";

/**
 * The fewest constants c with u(t) = c[0] u(t - 1) + c[1] u(t - 2) + ... for each later term in the list, by the
 * Berlekamp-Massey algorithm (Massey, IEEE Trans. Inform. Theory 15 (1969), 122-127). For 0, 1, 1, 2 they are 1, 1.
 * `spend` is told of each number that takes part in a step.
 */
export function shortestRecurrence(terms: readonly Rational[], spend?: (x: Rational) => void): Rational[] {
  // The connection polynomial, 1 - c[0] x - c[1] x^2 - ...; and what it was before the order last grew.
  let [connection, order] = [P.ONE, 0];
  let before: { connection: Polynomial; error: Rational; at: number } = { connection, error: 1n, at: -1 };
  terms.forEach((term, t) => {
    if (spend) for (const x of [term, ...connection.slice(1)]) spend(x);
    const error = connection.reduce<Rational>(
      (sum, c, i) => Q.add(sum, Q.multiply(c, terms[t - i] ?? 0n)),
      0n,
    );
    if (error === 0n) return;
    const correction = P.multiply(
      P.monomial(Q.divide(error, before.error), t - before.at),
      before.connection,
    );
    if (2 * order <= t) [before, order] = [{ connection, error, at: t }, t + 1 - order];
    connection = P.subtract(connection, correction);
  });
  return Array.from({ length: order }, (_, i) => Q.negate(connection[i + 1] ?? 0n));
}
