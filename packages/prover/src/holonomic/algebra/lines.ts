/** Where a polynomial in n and k can be 0. */
import { type Budget, commonDivisor, M, type Multivariate, P, type Polynomial, Q } from "@seqcheck/exact";
import * as L from "./linear.ts";
import { K, type Linear, N, PARAMETERS } from "./linear.ts";

/** A polynomial in one variable, as such. */
export const univariate = (p: Multivariate): Polynomial =>
  P.of(M.coefficientsIn(p, M.mainVariable(p)) as readonly bigint[]);

/** The forms `form - t`, for the integer roots t of a polynomial in one variable. */
function atRoots(p: Multivariate, form: Linear, budget: Budget): Linear[] {
  if (typeof p === "bigint") return [];
  budget.spend(M.size(p) * p.coefficients.length);
  return P.integerRoots(univariate(p)).map((root) => L.plus(form, -root));
}

/** The terms of highest total degree, at n = 1. */
function topForm(p: Multivariate): Polynomial {
  const rows = M.coefficientsIn(p, K).map(univariate);
  const degree = Math.max(...rows.map((row, j) => (row.length > 0 ? j + P.degree(row) : 0)));
  return P.of(rows.map((row, j) => row[degree - j] ?? 0n));
}

/**
 * Linear forms such that p ≠ 0 wherever n and k are integers and none of them is 0; or nothing, unless p is a product
 * of polynomials that each depend on one linear form (Abramov and Petkovšek's integer-linear polynomials).
 * With parameters, p ≠ 0 is meant as a polynomial in those, for which its leading coefficient suffices.
 */
export function zeroLines(polynomial: Multivariate, budget: Budget): Linear[] | undefined {
  const p = PARAMETERS.reduce((c, i) => M.coefficientsIn(c, i).at(-1) as Multivariate, polynomial);
  const coefficients = M.coefficientsIn(p, K);
  const lines = atRoots(commonDivisor(coefficients, budget), L.variable(N), budget);
  let missing = coefficients.length - 1;
  for (const slope of missing > 0 ? P.rationalRoots(topForm(p)) : []) {
    // With t = v*k - u*n in the place of k, the factor that depends on t alone divides each coefficient of n.
    const [u, v] = [Q.numerator(slope), Q.denominator(slope)];
    const scaled = coefficients.map((c, j) => M.multiply(c, v ** BigInt(coefficients.length - j)));
    budget.spend(M.size(p) * coefficients.length);
    const turned = M.substitute(M.of(K, scaled), L.toPolynomials({ [K]: L.variable(K).with(N, u) }));
    const factor = commonDivisor(M.coefficientsIn(turned, N), budget);
    missing -= M.degreeIn(factor, K);
    lines.push(...atRoots(factor, L.progression(K, v, 0n).with(N, -u), budget));
  }
  return missing === 0 ? lines : undefined;
}
