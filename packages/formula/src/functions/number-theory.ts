import {
  add,
  type Budget,
  divisors,
  factorize,
  floor,
  gcd,
  isPrime,
  lcm,
  NoValue,
  power,
  primesUpTo,
  sizeOf,
  spendOnGcd,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { ofIntegers, ofValues, type StandardFunction } from "./function.ts";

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

function primeCount(x: bigint, budget: Budget): bigint {
  const primes = primesUpTo(Math.max(0, Number(x)), budget);
  let [low, high] = [0, primes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((primes[middle] as number) <= x) low = middle + 1;
    else high = middle;
  }
  return BigInt(low);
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
  multiplicative("tau", ["numdiv"], "The number of divisors", (_, e) => e + 1n),
  multiplicative("phi", ["eulerphi", "totient"], "Euler's totient", (p, e) => p ** (e - 1n) * (p - 1n)),
  multiplicative("mu", ["moebius", "mobius", "MoebiusMu"], "The Möbius function", (_, e) =>
    e > 1n ? 0n : -1n,
  ),
  multiplicative("rad", [], "The product of the distinct prime factors", (p) => p),
  multiplicative("core", [], "The squarefree part", (p, e) => (e % 2n ? p : 1n)),
  ofFactors("omega", [], "The number of distinct prime factors", (factors) => BigInt(factors.length)),
  ofFactors("bigomega", ["Omega"], "The number of prime factors with multiplicity", (factors) =>
    factors.reduce((sum, [, e]) => sum + e, 0n),
  ),
  ofFactors("spf", [], "The least prime factor, or 1", (factors) => factors[0]?.[0] ?? 1n),
  ofFactors("gpf", [], "The greatest prime factor, or 1", (factors) => factors.at(-1)?.[0] ?? 1n),
  ofIntegers(
    { name: "prime", aliases: ["ithprime"], parameters: ["n"], least: 1n, about: "The n-th prime; n >= 1" },
    (budget, n) => {
      // Rosser: the n-th prime is below n (log n + log log n) from n = 6.
      const size = Math.max(6, Number(n));
      return BigInt(primesUpTo(size * Math.log(size * Math.log(size)) + 1, budget)[Number(n) - 1] as number);
    },
  ),
  ofValues(
    { name: "primepi", aliases: ["pi"], parameters: ["x"], about: "The number of primes up to x" },
    (budget, x) => primeCount(floor(x, budget), budget),
  ),
  ofIntegers({ name: "isprime", parameters: ["n"], about: "1 if n is prime, else 0" }, (budget, n) =>
    isPrime(n, budget) ? 1n : 0n,
  ),
  ofIntegers(
    { name: "valuation", parameters: ["n", "p"], least: 1n, about: "The exponent of p > 1 in n >= 1" },
    (budget, n, p) => {
      if (p === 1n) throw new NoValue("undefined", "valuation(n, 1) is undefined");
      let exponent = 0n;
      for (let rest = n, cost = sizeOf(n) / 64; rest % p === 0n; rest /= p, exponent++) budget.spend(cost);
      return exponent;
    },
  ),
];
