/** From a differential equation to a recurrence for the coefficients, and back. */
import { M, P, type Polynomial, Q, Rec, type Recurrence } from "@seqcheck/exact";
import * as C from "../algebra/combination.ts";
import { N } from "../algebra/linear.ts";
import { univariate } from "../algebra/lines.ts";
import { tightened } from "../terms/shift.ts";
import type { DifferentialEquation, Relation } from "../terms/types.ts";
import type { Series, SeriesRing } from "./ring.ts";

/** The coefficient of x^m in x^j y^(i) is u(m + i - j) times the i factors (m + i - j)(m + i - j - 1)... */
export function toRelation({ coefficients, forcing }: DifferentialEquation): Relation {
  const terms = coefficients.flatMap((p, i) =>
    univariate(p).flatMap((c, j) => (c === 0n ? [] : { c: c as bigint, i, shift: i - j })),
  );
  const [low, high] = [
    Math.min(...terms.map(({ shift }) => shift)),
    Math.max(...terms.map(({ shift }) => shift)),
  ];
  // n is the greatest index, m + high.
  const polynomials = Array<Polynomial>(high - low + 1).fill(P.ZERO);
  for (const { c, i, shift } of terms) {
    let product: Polynomial = [c];
    for (let f = 0; f < i; f++) product = P.multiply(product, [BigInt(shift - high - f), 1n]);
    polynomials[shift - low] = P.add(polynomials[shift - low] as Polynomial, product);
  }
  const from = forcing === 0n ? 0 : Math.max(0, M.degreeIn(forcing, N) + 1 + high);
  const whole = Rec.normalize(polynomials.reverse()).reverse();
  return tightened({
    start: BigInt(low - high),
    coefficients: whole.map((p) => M.of(N, p as bigint[])),
    forcing: C.ZERO,
    from: BigInt(from),
  });
}

/**
 * A(g), where A(y) is the sum of u(n) y^n. With θ = y d/dy, the recurrence says that the sum of y^i c[i](θ + i) A is a
 * Laurent polynomial, which comes from the initial terms. The atoms are the θ^j A at g.
 */
export function generatingFunction(ring: SeriesRing, recurrence: Recurrence, g: Series): Series {
  const { algebra } = ring;
  const { coefficients, offset, initial } = recurrence;
  const at = (p: readonly Q.Rational[]) => ring.evaluate(p.map(C.ofRational), g);
  const excess = initial.map((_, m) =>
    coefficients.reduce<Q.Rational>(
      (sum, c, i) => Q.add(sum, Q.multiply(P.evaluate(c, offset + BigInt(m)), initial[m - i] ?? 0n)),
      0n,
    ),
  );
  const shifts = coefficients.map((c, i) => P.shift(c, BigInt(i)));
  const order = Math.max(...shifts.map(P.degree));
  const operator = Array.from({ length: order + 1 }, (_, j) => at(shifts.map((c) => c[j] ?? 0n)));
  const description = `${coefficients.join(";")} ${offset} ${initial} at ${C.keyOf(g)}`;
  const theta = (j: number): Series => {
    if (j < order)
      return ring.atom(`${j} ${description}`, () =>
        algebra.multiply(theta(j + 1), ring.divide(ring.derivative(g), g)),
      );
    const lower = operator.slice(0, order).map((c, i) => algebra.multiply(c, theta(i)));
    return ring.divide(
      algebra.subtract(algebra.multiply(at(excess), ring.power(g, offset)), algebra.sum(lower)),
      operator[order] as Series,
    );
  };
  return theta(0);
}
