import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";

/** The sieve of Eratosthenes. Its tables are kept, and no charge depends on how far they have grown. */

export const MAX_SIEVE = 2 ** 25;
const FIRST_SIEVE = 2 ** 13;

const grown = (limit: number, old: number) =>
  Math.min(MAX_SIEVE, Math.max(Math.ceil(limit), 2 * old, FIRST_SIEVE));

let leastFactors = new Int32Array(0);

/** At least as far as `limit` <= `MAX_SIEVE`: the least prime factor of each n >= 2, at position n. */
export function leastPrimeFactors(limit: number): Int32Array {
  if (limit < leastFactors.length) return leastFactors;
  const size = grown(limit, leastFactors.length);
  const table = new Int32Array(size + 1);
  for (let n = 2; n <= size; n += 2) table[n] = 2;
  for (let n = 3; n <= size; n += 2) {
    if (table[n] !== 0) continue;
    table[n] = n;
    for (let multiple = n * n; multiple <= size; multiple += 2 * n) table[multiple] ||= n;
  }
  leastFactors = table;
  return table;
}

let sieved: { readonly limit: number; readonly primes: readonly number[] } = { limit: 0, primes: [] };

/** At least the primes up to `limit`. */
export function primesUpTo(limit: number, budget: Budget): readonly number[] {
  if (limit > MAX_SIEVE) throw new NoValue("limit", `counting primes beyond ${MAX_SIEVE}`);
  budget.spend(Math.sqrt(limit) / 16);
  if (limit <= sieved.limit) return sieved.primes;
  const size = grown(limit, sieved.limit);
  const isComposite = new Uint8Array(size / 2 + 1);
  const primes = [2];
  for (let n = 3; n <= size; n += 2) {
    if (isComposite[n >> 1]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple <= size; multiple += 2 * n) isComposite[multiple >> 1] = 1;
  }
  sieved = { limit: size, primes };
  return primes;
}
