import {
  add,
  type Budget,
  bernoulli,
  choose,
  divide,
  divisors,
  factorial,
  factorize,
  multiply,
  NoValue,
  negate,
  power,
  Q,
  ratio,
  stirlingSecond,
  subtract,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { binomial, rising } from "./factorials.ts";
import { ofValues, type StandardFunction, toIntegerFrom } from "./function.ts";

/** Families of polynomials, scaled as in the DLMF, chapters 18 and 24. The variable and parameters may be any values. */

/** The sum of coefficient(k) x^k for k from 0 to the degree, by Horner's rule. */
export function horner(degree: bigint, coefficient: (k: bigint) => Value, x: Value, budget: Budget): Value {
  budget.spend(4 * Number(degree + 1n));
  let sum: Value = 0n;
  for (let k = degree; k >= 0n; k--) sum = add(multiply(sum, x, budget), coefficient(k), budget);
  return sum;
}

/** P(n) for n >= 0, where P(-1) = 0, P(0) = 1 and P(k+1) = (a x P(k) - b P(k-1))/c, with [a, b, c] = step(k). */
function threeTerm(
  n: bigint,
  x: Value,
  step: (k: bigint) => [bigint, bigint, bigint],
  budget: Budget,
): Value {
  budget.spend(4 * Number(n));
  let [previous, current]: [Value, Value] = [0n, 1n];
  for (let k = 0n; k < n; k++) {
    const [a, b, c] = step(k);
    const next = subtract(
      multiply(multiply(a, x, budget), current, budget),
      multiply(b, previous, budget),
      budget,
    );
    [previous, current] = [current, c === 1n ? next : divide(next, c, budget)];
  }
  return current;
}

type Family = (n: bigint, x: Value, budget: Budget) => Value;

const chebyshevT: Family = (n, x, budget) =>
  threeTerm(n < 0n ? -n : n, x, (k) => [k === 0n ? 1n : 2n, 1n, 1n], budget);

const chebyshevU: Family = (n, x, budget) =>
  n >= 0n
    ? threeTerm(n, x, () => [2n, 1n, 1n], budget)
    : n === -1n
      ? 0n
      : negate(chebyshevU(-n - 2n, x, budget), budget);

const fibonacci: Family = (n, x, budget) => {
  if (n < 0n) return multiply(n % 2n ? 1n : -1n, fibonacci(-n, x, budget), budget);
  return n === 0n ? 0n : threeTerm(n - 1n, x, () => [1n, -1n, 1n], budget);
};

export const bernoulliPolynomial: Family = (n, x, budget) =>
  horner(n, (k) => multiply(choose(n, k, budget), bernoulli(n - k, budget), budget), x, budget);

/** DLMF 24.4.22. */
const eulerPolynomial: Family = (n, x, budget) => {
  const atZero = (m: bigint) => Q.multiply(ratio(2n - (4n << m), m + 1n), bernoulli(m + 1n, budget));
  return horner(n, (k) => multiply(choose(n, k, budget), atZero(n - k), budget), x, budget);
};

/** By its coefficients, from the product of (1 - t^d)^mu(n/d), so that a root of unity is no exception. */
const cyclotomic: Family = (n, x, budget) => {
  if (n === 1n) return subtract(x, 1n, budget);
  const primes = factorize(n, budget).map(([p]) => p);
  const radical = primes.reduce((product, p) => product * p);
  const degree = Number(primes.reduce((product, p) => product * (p - 1n), 1n));
  budget.spend(degree * 2 ** primes.length);
  const c = Array.from({ length: degree + 1 }, (_, i): bigint => (i === 0 ? 1n : 0n));
  for (const divisor of divisors(radical, budget)) {
    const d = Number(divisor);
    if (primes.filter((p) => divisor % p !== 0n).length % 2 === 0)
      for (let i = degree; i >= d; i--) c[i] = (c[i] as bigint) - (c[i - d] as bigint);
    else for (let i = d; i <= degree; i++) c[i] = (c[i] as bigint) + (c[i - d] as bigint);
  }
  return horner(BigInt(degree), (k) => c[Number(k)] as bigint, power(x, n / radical, budget), budget);
};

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

/** A negative degree has a value in some tools, though not as a polynomial. */
function toDegree(n: Value, name: string): bigint {
  const degree = toInteger(n, name);
  if (degree < 0n) throw new NoValue("unsupported", `${name} of negative degree`);
  return degree;
}

const anyDegree = (name: string, aliases: string[], about: string, apply: Family) =>
  ofValues({ name, aliases, parameters: ["n", "x"], about }, (budget, n, x) =>
    apply(toInteger(n, name), x, budget),
  );

const family = (name: string, aliases: string[], about: string, apply: Family) =>
  anyDegree(name, aliases, `${about}; n >= 0`, (n, x, budget) => apply(toDegree(n, name), x, budget));

export const POLYNOMIALS: readonly StandardFunction[] = [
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
  anyDegree("FibonacciPolynomial", ["Fibonacci"], "0, 1, x, x^2 + 1, ... from n = 0", fibonacci),
  anyDegree("LucasPolynomial", ["LucasL"], "2, x, x^2 + 2, ... from n = 0", (n, x, budget) =>
    add(fibonacci(n - 1n, x, budget), fibonacci(n + 1n, x, budget), budget),
  ),
  family("BernoulliPolynomial", ["Bernoulli", "BernoulliB", "bernpol"], "Bernoulli's", bernoulliPolynomial),
  family("EulerPolynomial", ["EulerE", "Euler", "eulerpol"], "Euler's", eulerPolynomial),
  family("Touchard", ["BellB"], "The sum of Stirling2(n, k)*x^k", (n, x, budget) =>
    horner(n, (k) => stirlingSecond(n, k, budget), x, budget),
  ),
  ofValues(
    {
      name: "Cyclotomic",
      aliases: ["polcyclo"],
      parameters: ["n", "x"],
      about: "The n-th cyclotomic polynomial; n >= 1",
    },
    (budget, n, x) => cyclotomic(toIntegerFrom(1n, n, "Cyclotomic"), x, budget),
  ),
];
