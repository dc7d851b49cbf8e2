import { type Assumption, type Budget, floor, isPrime, NoValue, primesUpTo } from "@seqcheck/exact";
import { ofIntegers, ofValues, type StandardFunction } from "./function.ts";

const STRICTLY_NEXT: Assumption = {
  note: "nextprime(p) of a prime was taken to be the one after p, as in Maple and Mathematica, but not PARI",
  isRisky: true,
};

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

/** The first prime from `start` on, upwards or downwards. */
function firstPrime(start: bigint, direction: 1n | -1n, budget: Budget): bigint {
  if (start < 2n && direction < 0n) throw new NoValue("undefined", "there is no prime below 2");
  let n = start < 2n ? 2n : start;
  for (; !isPrime(n, budget); n += direction) budget.spend(2);
  return n;
}

export const PRIMES: readonly StandardFunction[] = [
  ofIntegers(
    { name: "prime", aliases: ["ithprime"], parameters: ["n"], least: 1n, about: "The n-th prime; n >= 1" },
    (budget, n) => {
      // Rosser: the n-th prime is below n (log n + log log n) from n = 6.
      const size = Math.max(6, Number(n));
      return BigInt(primesUpTo(size * Math.log(size * Math.log(size)) + 1, budget)[Number(n) - 1] as number);
    },
  ),
  ofValues(
    {
      name: "primepi",
      aliases: ["pi"],
      parameters: ["x"],
      about: "The number of primes up to x",
    },
    (budget, x) => primeCount(floor(x, budget), budget),
  ),
  ofIntegers(
    { name: "isprime", aliases: ["ispseudoprime"], parameters: ["n"], about: "1 if n is prime, else 0" },
    (budget, n) => (isPrime(n, budget) ? 1n : 0n),
  ),
  ofValues(
    { name: "nextprime", parameters: ["x"], about: "The least prime above x. Ambiguous if x is prime" },
    (budget, x) => {
      if (typeof x === "bigint" && isPrime(x, budget)) budget.assume([STRICTLY_NEXT]);
      return firstPrime(floor(x, budget) + 1n, 1n, budget);
    },
  ),
  ofIntegers({ name: "prevprime", parameters: ["n"], about: "The greatest prime below n > 2" }, (budget, n) =>
    firstPrime(n - 1n, -1n, budget),
  ),
  ofValues({ name: "precprime", parameters: ["x"], about: "The greatest prime up to x >= 2" }, (budget, x) =>
    firstPrime(floor(x, budget), -1n, budget),
  ),
];
