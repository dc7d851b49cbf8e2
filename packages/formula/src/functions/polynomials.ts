import {
  add,
  bernoulli,
  choose,
  divisors,
  factorize,
  multiply,
  power,
  Q,
  ratio,
  stirlingSecond,
  subtract,
} from "@seqcheck/exact";
import { anyDegree, type Family, family, horner, threeTerm } from "./family.ts";
import { ofValues, type StandardFunction, toIntegerFrom } from "./function.ts";

/** Polynomials of combinatorics and number theory. */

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

export const POLYNOMIALS: readonly StandardFunction[] = [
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
