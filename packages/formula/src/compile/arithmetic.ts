/** Arithmetic functions of machine integers, by a sieve over all the integers that a run has reached. */
import { leastPrimeFactors } from "@seqcheck/exact";

/** A table of this length takes 130 MB. */
const LONGEST_TABLE = 2 ** 24;
const FIRST_TABLE = 2 ** 10;
/** Factoring one number on its own takes as long as sieving about this many. */
const ENTRIES_PER_CALL = 64;

/**
 * The length for a table that should reach n, if the calls so far would have paid for it; else 0. Sparse arguments,
 * such as n^3, thus never build one.
 */
function worthwhile(n: number, calls: number): number {
  const length = Math.max(FIRST_TABLE, 2 ** (32 - Math.clz32(n)));
  return n >= 1 && n < LONGEST_TABLE && length <= FIRST_TABLE + calls * ENTRIES_PER_CALL ? length : 0;
}

/** `next` gives f(m p^e) from f(m), where the prime p is less than every prime in m, and q = p^e. */
function sieve(one: number, next: (value: number, p: number, e: number, q: number) => number) {
  let table = Float64Array.of(Number.NaN, one);
  let calls = 0;

  function extend(length: number): void {
    const least = leastPrimeFactors(length);
    const longer = new Float64Array(length);
    longer.set(table);
    for (let n = table.length; n < length; n++) {
      const p = least[n] as number;
      let [m, e, q] = [(n / p) | 0, 1, p];
      for (; least[m] === p; m = (m / p) | 0, q *= p) e++;
      longer[n] = next(longer[m] as number, p, e, q);
    }
    table = longer;
  }

  return (n: number): number => {
    calls++;
    if (n < 0 || n >= table.length) {
      const length = worthwhile(n, calls);
      if (length === 0) return Number.NaN;
      extend(length);
    }
    return table[n] as number;
  };
}

const multiplicative = (at: (p: number, e: number, q: number) => number) =>
  sieve(1, (value, p, e, q) => value * at(p, e, q));

/** A sum or a product of positive integers that comes out below 2^53 was never rounded. */
const powerSum = (k: number) =>
  sieve(1, (value, p, e) => {
    let [step, sum] = [1, 1];
    for (let i = 0; i < k; i++) step *= p;
    for (let i = 0; i < e; i++) sum = sum * step + 1;
    return value * sum <= Number.MAX_SAFE_INTEGER ? value * sum : Number.NaN;
  });

const POWER_SUMS = /* @__PURE__ */ Array.from({ length: 9 }, (_, k) => powerSum(k));

const divisorSigma = (k: number, n: number): number => POWER_SUMS[k]?.(n) ?? Number.NaN;

/** By name and number of arguments. NaN leaves the arguments to the function's own record. */
export const ARITHMETIC: readonly (readonly [string, (...args: number[]) => number])[] = [
  ["DivisorSigma/2", divisorSigma],
  ["tau/1", POWER_SUMS[0] as (n: number) => number],
  ["sigma/1", POWER_SUMS[1] as (n: number) => number],
  ["phi/1", multiplicative((p, _, q) => q - q / p)],
  ["mu/1", multiplicative((_, e) => (e > 1 ? 0 : -1))],
  ["rad/1", multiplicative((p) => p)],
  ["core/1", multiplicative((p, e) => (e % 2 ? p : 1))],
  ["omega/1", sieve(0, (count) => count + 1)],
  ["bigomega/1", sieve(0, (count, _, e) => count + e)],
  ["spf/1", sieve(1, (_, p) => p)],
  ["gpf/1", sieve(1, (greatest, p) => Math.max(greatest, p))],
  ["isprime/1", smallIsPrime],
];

let least: Int32Array = new Int32Array(0);
let lookups = 0;

/** Whether the table of least prime factors reaches n, after growing if that is worthwhile. */
function reaches(n: number): boolean {
  lookups++;
  if (n >= least.length && worthwhile(n, lookups) > 0) least = leastPrimeFactors(n);
  return n >= 1 && n < least.length;
}

export function smallIsPrime(n: number): number {
  return reaches(n) ? Number(least[n] === n) : Number.NaN;
}

/** The divisors of n, in no particular order; nothing where no table reaches it. */
export function smallDivisors(n: number): number[] | undefined {
  if (!reaches(n)) return undefined;
  const list = [1];
  for (let rest = n, count = 1, previous = 1; rest > 1; rest = (rest / previous) | 0) {
    const p = least[rest] as number;
    if (p !== previous) count = list.length;
    for (let i = 0; i < count; i++) list.push((list[list.length - count] as number) * p);
    previous = p;
  }
  return list;
}
