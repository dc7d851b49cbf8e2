/** Arithmetic functions of machine integers, by a sieve over all the integers that a run has reached. */
import { type Budget, leastPrimeFactors } from "@seqcheck/exact";

/** A table of this length takes 130 MB. */
const LONGEST_TABLE = 2 ** 24;
const LARGEST_POWER = 64;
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

let least: Int32Array = new Int32Array(0);
/** Each n without the highest power of its least prime factor. */
let cofactors = Int32Array.of(0, 1);

function sieveTo(length: number): void {
  least = leastPrimeFactors(length - 1);
  if (length <= cofactors.length) return;
  const longer = new Int32Array(length);
  longer.set(cofactors);
  for (let n = cofactors.length; n < length; n++) {
    const m = (n / (least[n] as number)) | 0;
    longer[n] = least[m] === least[n] ? (longer[m] as number) : m;
  }
  cofactors = longer;
}

/** The value at a prime power q = p^e, from that at q/p. */
type AtPower = (before: number, p: number, q: number) => number;

/** A function that multiplies, or else adds, over coprime arguments. */
function tabulated(isAdditive: boolean, at: AtPower): (n: number) => number {
  let table = Float64Array.of(Number.NaN, isAdditive ? 0 : 1);
  let calls = 0;
  return (n) => {
    calls++;
    if (n < 0 || n >= table.length) {
      const length = worthwhile(n, calls);
      if (length === 0) return atSquare(n, isAdditive, at);
      table = extended(table, length, isAdditive, at);
    }
    // A sum or a product of positive integers that comes out below 2^53 was never rounded.
    return (table[n] as number) <= Number.MAX_SAFE_INTEGER ? (table[n] as number) : Number.NaN;
  };
}

/** The value at n if that is the square of a number that the table of factors reaches; else NaN. */
function atSquare(n: number, isAdditive: boolean, at: AtPower): number {
  const root = Math.round(Math.sqrt(n));
  if (root * root !== n || !reaches(root)) return Number.NaN;
  const neutral = isAdditive ? 0 : 1;
  let total = neutral;
  for (let rest = root; rest > 1; ) {
    const p = least[rest] as number;
    let value = neutral;
    for (let q = p; least[rest] === p; rest /= p, q *= p * p) value = at(at(value, p, q), p, q * p);
    total = isAdditive ? total + value : total * value;
  }
  return total <= Number.MAX_SAFE_INTEGER ? total : Number.NaN;
}

function extended(table: Float64Array, length: number, isAdditive: boolean, at: AtPower) {
  sieveTo(length);
  const f = new Float64Array(length);
  f.set(table);
  for (let n = table.length; n < length; n++) {
    const m = cofactors[n] as number;
    if (m === 1) f[n] = at(f[(n / (least[n] as number)) | 0] as number, least[n] as number, n);
    else
      f[n] = isAdditive
        ? (f[m] as number) + (f[(n / m) | 0] as number)
        : (f[m] as number) * (f[(n / m) | 0] as number);
  }
  return f;
}

const multiplicative = (at: AtPower) => tabulated(false, at);
const additive = (at: AtPower) => tabulated(true, at);

const powerSum = (k: number) =>
  multiplicative((before, _, q) => {
    let power = 1;
    for (let i = 0; i < k; i++) power *= q;
    return before + power;
  });

const POWER_SUMS = /* @__PURE__ */ Array.from({ length: 9 }, (_, k) => powerSum(k));

const divisorSigma = (k: number, n: number): number => POWER_SUMS[k]?.(n) ?? Number.NaN;

/** By name and number of arguments. NaN leaves the arguments to the function's own record. */
export const ARITHMETIC: readonly (readonly [string, (...args: number[]) => number])[] = [
  ["DivisorSigma/2", divisorSigma],
  ["tau/1", POWER_SUMS[0] as (n: number) => number],
  ["sigma/1", POWER_SUMS[1] as (n: number) => number],
  ["phi/1", multiplicative((_, p, q) => q - q / p)],
  ["mu/1", multiplicative((_, p, q) => (q === p ? -1 : 0))],
  ["rad/1", multiplicative((_, p) => p)],
  ["core/1", multiplicative((before, p) => p / before)],
  ["omega/1", additive(() => 1)],
  ["bigomega/1", additive((before) => before + 1)],
  ["spf/1", (n) => (reaches(n) ? least[n] || 1 : Number.NaN)],
  ["gpf/1", greatestPrimeFactor],
  ["isprime/1", smallIsPrime],
];

let lookups = 0;

/** Whether the table of least prime factors reaches n, after growing if that is worthwhile. */
function reaches(n: number): boolean {
  lookups++;
  if (n >= least.length && worthwhile(n, lookups) > 0) least = leastPrimeFactors(n);
  return n >= 1 && n < least.length;
}

function greatestPrimeFactor(n: number): number {
  if (!reaches(n)) return Number.NaN;
  let rest = n;
  while (rest > 1 && least[rest] !== rest) rest /= least[rest] as number;
  return rest;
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

/** sigma_k(n), where that is too long for the tables; nothing where no table of factors reaches n. */
export function longDivisorSigma(budget: Budget, k: number, n: number): bigint | undefined {
  if (k < 0 || k > LARGEST_POWER || !reaches(n)) return undefined;
  budget.spend(4 + k);
  let product = 1n;
  for (let rest = n; rest > 1; ) {
    const p = least[rest] as number;
    const step = BigInt(p) ** BigInt(k);
    let sum = 1n;
    for (; least[rest] === p; rest /= p) sum = sum * step + 1n;
    product *= sum;
  }
  return product;
}
