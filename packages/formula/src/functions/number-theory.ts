import {
  add,
  type Budget,
  choose,
  denominator,
  divisors,
  factorize,
  gcd,
  lcm,
  multiply,
  NoValue,
  numerator,
  power,
  root,
  sizeOf,
  spendOnGcd,
  spendOnProduct,
  subtract,
  toInteger,
  toRational,
  type Value,
} from "@seqcheck/exact";
import { ofIntegers, ofValues, type StandardFunction, toIntegerFrom } from "./function.ts";

type Factors = readonly (readonly [prime: bigint, exponent: bigint])[];

const ofFactors = (name: string, aliases: string[], about: string, apply: (factors: Factors) => bigint) =>
  ofIntegers({ name, aliases, parameters: ["n"], least: 1n, about: `${about}; n >= 1` }, (budget, n) =>
    apply(factorize(n, budget)),
  );

const multiplicative = (
  name: string,
  aliases: string[],
  about: string,
  at: (p: bigint, e: bigint) => bigint,
) =>
  ofFactors(name, aliases, about, (factors) => factors.reduce((product, [p, e]) => product * at(p, e), 1n));

const totientAt = (p: bigint, e: bigint) => p ** (e - 1n) * (p - 1n);

const additive = (name: string, about: string, at: (p: bigint, e: bigint) => bigint) =>
  ofFactors(name, [], about, (factors) => factors.reduce((sum, [p, e]) => sum + at(p, e), 0n));

/** A multiplicative function of n with a parameter k >= `least`, which comes first. */
const family = (
  description: { name: string; stem?: string; about: string },
  least: bigint,
  at: (k: bigint, p: bigint, e: bigint, budget: Budget) => Value,
) =>
  ofValues({ ...description, parameters: ["k", "n"] }, (budget, parameter, n) => {
    const k = toIntegerFrom(least, parameter, description.name);
    const factors = factorize(toIntegerFrom(1n, n, description.name), budget);
    return factors.reduce<Value>((product, [p, e]) => multiply(product, at(k, p, e, budget), budget), 1n);
  });

const folded = (name: string, about: string, combine: (a: bigint, b: bigint) => bigint) =>
  ofIntegers({ name, parameters: ["m", "n", "..."], about }, (budget, ...args) =>
    args.reduce((a, b) => {
      spendOnGcd(budget, sizeOf(a), sizeOf(b));
      return combine(a, b);
    }),
  );

function divisorPowers(k: Value, n: Value, budget: Budget): Value {
  const whole = toInteger(n, "sigma");
  if (whole < 1n) throw new NoValue("undefined", `sigma(${whole}) is undefined`);
  if (typeof k === "bigint" && k >= 0n) {
    const atPower = (p: bigint, e: bigint) =>
      k === 0n ? e + 1n : ((power(p, k * (e + 1n), budget) as bigint) - 1n) / (p ** k - 1n);
    return factorize(whole, budget).reduce((product, [p, e]) => product * atPower(p, e), 1n);
  }
  return divisors(whole, budget).reduce<Value>((sum, d) => add(sum, power(d, k, budget), budget), 0n);
}

/** By squaring p, so that a high power costs few divisions. */
function multiplicity(n: bigint, p: bigint, budget: Budget): bigint {
  spendOnProduct(budget, sizeOf(n), sizeOf(p));
  if (n % p !== 0n) return 0n;
  const even = 2n * multiplicity(n, p * p, budget);
  return (n / p ** even) % p === 0n ? even + 1n : even;
}

export const NUMBER_THEORY: readonly StandardFunction[] = [
  {
    ...folded("gcd", "The greatest common divisor of integers", gcd),
    latex: ({ args }) => `\\gcd\\left(${args.join(", ")}\\right)`,
  },
  folded("lcm", "The least common multiple of integers", lcm),
  multiplicative("sigma", [], "The sum of the divisors", (p, e) => (p ** (e + 1n) - 1n) / (p - 1n)),
  ofValues(
    {
      name: "DivisorSigma",
      stem: "sigma",
      parameters: ["k", "n"],
      about: "The sum of the k-th powers of the divisors, written `sigma_k(n)`; n >= 1",
      latex: ({ args }) => `\\sigma_{${args[0]}}\\left(${args[1]}\\right)`,
    },
    (budget, k, n) => divisorPowers(k, n, budget),
  ),
  multiplicative("tau", ["numdiv", "divisor_count"], "The number of divisors", (_, e) => e + 1n),
  multiplicative("phi", ["eulerphi", "totient", "euler_phi"], "Euler's totient", totientAt),
  multiplicative("mu", ["moebius", "mobius", "MoebiusMu"], "The Möbius function", (_, e) =>
    e > 1n ? 0n : -1n,
  ),
  multiplicative("rad", [], "The product of the distinct prime factors", (p) => p),
  multiplicative("core", [], "The squarefree part", (p, e) => (e % 2n ? p : 1n)),
  ofFactors("omega", ["PrimeNu"], "The number of distinct prime factors", (factors) =>
    BigInt(factors.length),
  ),
  ofFactors("bigomega", ["Omega", "PrimeOmega"], "The number of prime factors with multiplicity", (factors) =>
    factors.reduce((sum, [, e]) => sum + e, 0n),
  ),
  ofFactors("spf", ["LeastPrimeFactor"], "The least prime factor, or 1", (factors) => factors[0]?.[0] ?? 1n),
  ofFactors("gpf", [], "The greatest prime factor, or 1", (factors) => factors.at(-1)?.[0] ?? 1n),
  additive("sopf", "The sum of the distinct prime factors", (p) => p),
  additive("sopfr", "The sum of the prime factors with multiplicity", (p, e) => p * e),
  multiplicative("liouville", ["LiouvilleLambda"], "(-1)^bigomega(n)", (_, e) => (e % 2n ? -1n : 1n)),
  multiplicative("DedekindPsi", [], "n times the product of 1 + 1/p", (p, e) => p ** (e - 1n) * (p + 1n)),
  ofIntegers(
    { name: "cototient", parameters: ["n"], least: 1n, about: "n - phi(n); n >= 1" },
    (budget, n) => n - factorize(n, budget).reduce((product, [p, e]) => product * totientAt(p, e), 1n),
  ),
  ofFactors(
    "CarmichaelLambda",
    ["reduced_totient"],
    "The exponent of the group of units modulo n",
    (factors) =>
      factors.reduce((exponent, [p, e]) => lcm(exponent, totientAt(p, p === 2n && e > 2n ? e - 1n : e)), 1n),
  ),
  family(
    { name: "JordanTotient", about: "n^k times the product of 1 - 1/p^k; k >= 0, n >= 1" },
    0n,
    (k, p, e, budget) => subtract(power(p, k * e, budget), power(p, k * (e - 1n), budget), budget),
  ),
  family(
    {
      name: "Piltz",
      stem: "tau",
      about: "The ways to write n as an ordered product of k factors, written `tau_k(n)`; k, n >= 1",
    },
    1n,
    (k, _, e, budget) => choose(e + k - 1n, e, budget),
  ),
  ofValues(
    {
      name: "valuation",
      aliases: ["IntegerExponent"],
      parameters: ["q", "p"],
      about: "The exponent of p > 1 in a rational q other than 0",
    },
    (budget, x, base) => {
      const [q, p] = [toRational(x, "valuation"), toIntegerFrom(2n, base, "valuation")];
      if (q === 0n) throw new NoValue("undefined", "the valuation of 0 is undefined");
      return multiplicity(numerator(q), p, budget) - multiplicity(denominator(q), p, budget);
    },
  ),
  ofIntegers({ name: "issquare", parameters: ["n"], about: "1 if n is a square, else 0" }, (budget, n) => {
    spendOnProduct(budget, sizeOf(n));
    return n >= 0n && root(n, 2n) ** 2n === n ? 1n : 0n;
  }),
  multiplicative("issquarefree", [], "1 if no square above 1 divides n, else 0", (_, e) =>
    e > 1n ? 0n : 1n,
  ),
];
