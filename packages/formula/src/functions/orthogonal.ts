import {
  add,
  type Budget,
  divide,
  factorial,
  multiply,
  NoValue,
  negate,
  subtract,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { binomial, rising } from "./factorials.ts";
import { anyDegree, type Family, family, horner, threeTerm, toDegree } from "./family.ts";
import { ofValues, type StandardFunction } from "./function.ts";

/** The classical orthogonal polynomials, scaled as in the DLMF, chapter 18. */

const chebyshevT: Family = (n, x, budget) =>
  threeTerm(n < 0n ? -n : n, x, (k) => [k === 0n ? 1n : 2n, 1n, 1n], budget);

const chebyshevU: Family = (n, x, budget) =>
  n >= 0n
    ? threeTerm(n, x, () => [2n, 1n, 1n], budget)
    : n === -1n
      ? 0n
      : negate(chebyshevU(-n - 2n, x, budget), budget);

/** DLMF 18.5.12. */
const laguerre = (n: bigint, a: Value, x: Value, budget: Budget): Value =>
  horner(
    n,
    (k) => divide(binomial(add(a, n, budget), n - k, budget), factorial(k, budget), budget),
    negate(x, budget),
    budget,
  );

/** DLMF 18.5.7. */
function jacobi(n: bigint, a: Value, b: Value, x: Value, budget: Budget): Value {
  const top = add(add(a, b, budget), n, budget);
  const coefficient = (k: bigint) =>
    multiply(binomial(add(a, n, budget), n - k, budget), binomial(add(top, k, budget), k, budget), budget);
  return horner(n, coefficient, divide(subtract(x, 1n, budget), 2n, budget), budget);
}

/** DLMF 18.5.10. */
function gegenbauer(n: bigint, c: Value, x: Value, budget: Budget): Value {
  if (n < 0n) return 0n;
  const coefficient = (k: bigint) => {
    if ((n - k) % 2n !== 0n) return 0n;
    const j = (n - k) / 2n;
    const below = (j % 2n ? -1n : 1n) * factorial(j, budget) * factorial(k, budget);
    return divide(rising(c, n - j, budget), below, budget);
  };
  return horner(n, coefficient, multiply(2n, x, budget), budget);
}

export const ORTHOGONAL: readonly StandardFunction[] = [
  anyDegree("ChebyshevT", ["chebyshev_T"], "Chebyshev's, of the first kind", chebyshevT),
  anyDegree("ChebyshevU", ["chebyshev_U"], "Chebyshev's, of the second kind", chebyshevU),
  ofValues(
    {
      name: "polchebyshev",
      parameters: ["n", "kind", "x"],
      about: "ChebyshevT or ChebyshevU, as kind is 1 or 2",
    },
    (budget, n, kind, x) => {
      if (kind !== 1n && kind !== 2n)
        throw new NoValue("undefined", "Chebyshev's polynomials are of two kinds");
      return (kind === 1n ? chebyshevT : chebyshevU)(toInteger(n, "polchebyshev"), x, budget);
    },
  ),
  anyDegree("LegendreP", ["pollegendre", "Legendre_P"], "Legendre's", (n, x, budget) =>
    threeTerm(n < 0n ? -n - 1n : n, x, (k) => [2n * k + 1n, k, k + 1n], budget),
  ),
  family("HermiteH", ["polhermite"], "Hermite's, as physicists scale them", (n, x, budget) =>
    threeTerm(n, x, (k) => [2n, 2n * k, 1n], budget),
  ),
  family("HermiteHe", ["He"], "Hermite's, as probabilists scale them", (n, x, budget) =>
    threeTerm(n, x, (k) => [1n, k, 1n], budget),
  ),
  family("LaguerreL", ["Laguerre"], "Laguerre's", (n, x, budget) => laguerre(n, 0n, x, budget)),
  ofValues(
    {
      name: "LaguerreL",
      aliases: ["Laguerre", "pollaguerre"],
      parameters: ["n", "a", "x"],
      about: "The generalised ones; n >= 0",
    },
    (budget, n, a, x) => laguerre(toDegree(n, "LaguerreL"), a, x, budget),
  ),
  ofValues(
    { name: "JacobiP", parameters: ["n", "a", "b", "x"], about: "Jacobi's; n >= 0" },
    (budget, n, a, b, x) => jacobi(toDegree(n, "JacobiP"), a, b, x, budget),
  ),
  ofValues(
    {
      name: "GegenbauerC",
      aliases: ["GegenbauerPoly"],
      parameters: ["n", "c", "x"],
      about: "The coefficient of t^n in (1 - 2*x*t + t^2)^(-c)",
    },
    (budget, n, c, x) => gegenbauer(toInteger(n, "GegenbauerC"), c, x, budget),
  ),
];
