/** Gosper's algorithm (Petkovšek, Wilf and Zeilberger, A = B, chapter 5): the shape that an antidifference must have. */
import {
  asRational,
  cofactors,
  commonDivisor,
  type FunctionField,
  gcd,
  M,
  type Multivariate,
  type RationalFunction,
} from "@seqcheck/exact";
import * as L from "../algebra/linear.ts";
import { K } from "../algebra/linear.ts";

/** Factors further apart than this are taken to be unrelated. */
const MAX_DISPERSION = 24n;
const MAX_DEGREE = 60n;
/** At these values of the variables, polynomials with a common factor have a common divisor above `CHANCE`. */
const FAR_POINT = [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n].map((i) => 1_000_003n * (7_919n + 1_013n * i * i * i) + i);
const CHANCE = 1_000_000n;

export const shiftK = (p: Multivariate, h: bigint): Multivariate =>
  M.substitute(p, L.toPolynomials({ [K]: L.progression(K, 1n, h) }));

/** The value, as a function of h, of p(k + h) without its factors that are free of k. */
function farValues(p: Multivariate, field: FunctionField): (h: bigint) => bigint {
  const primitive = field.quotient(p, commonDivisor(M.coefficientsIn(p, K), field.budget));
  const inK = M.substitute(primitive, FAR_POINT.slice(0, K));
  return (h) => M.substitute(inK, FAR_POINT.with(K, (FAR_POINT[K] as bigint) + h)) as bigint;
}

/** ratio = a(k)/b(k) * c(k + 1)/c(k), where a(k) and b(k + h) are coprime for h >= 0. */
export interface GosperForm {
  readonly a: Multivariate;
  readonly b: Multivariate;
  readonly c: Multivariate;
}

export function gosperForm(ratio: RationalFunction, field: FunctionField): GosperForm {
  let [a, b, c]: [Multivariate, Multivariate, Multivariate] = [ratio.num, ratio.den, 1n];
  if (M.mainVariable(a) < K || M.mainVariable(b) < K) return { a, b, c };
  const [top, bottom] = [farValues(a, field)(0n), farValues(b, field)];
  for (let h = 1n; h <= MAX_DISPERSION; h++) {
    field.budget.spend(8 * M.degreeIn(b, K));
    if (gcd(top, bottom(h)) < CHANCE) continue;
    const [common, rest] = cofactors(a, shiftK(b, h), field.budget);
    [a, b] = [rest, field.quotient(b, shiftK(common, -h))];
    for (let i = 1n; i <= h; i++) c = field.times(c, shiftK(common, -i));
  }
  return { a, b, c };
}

/** The greatest degree of an x for which a(k) x(k + 1) - b(k - 1) x(k) has at most the given degree. */
export function degreeBound({ a, b }: GosperForm, degree: number, field: FunctionField): number {
  const before = shiftK(b, -1n);
  const top = Math.max(M.degreeIn(a, K), M.degreeIn(before, K));
  const difference = M.coefficientsIn(M.subtract(a, before), K);
  if ((difference[top] ?? 0n) !== 0n) return degree - top;
  // The leading terms cancel, and for one degree of x so may the next.
  const special = asRational(
    field.ratio(M.negate(difference[top - 1] ?? 0n), M.coefficientsIn(a, K)[top] as Multivariate),
  );
  return Math.max(
    degree - top + 1,
    typeof special === "bigint" && special <= MAX_DEGREE ? Number(special) : -1,
  );
}
