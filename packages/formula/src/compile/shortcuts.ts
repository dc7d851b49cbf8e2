/** Standard functions on safe integers, for those whose `bigint` version would be most of a loop's time. */
import { ARITHMETIC } from "./arithmetic.ts";
import { smallWeight } from "./weight.ts";

/** NaN leaves the arguments to the function's own record. */
export type Shortcut = (...args: number[]) => number;

function digitSum(n: number, base: number): number {
  if (n < 0 || base < 2 || base > 36) return Number.NaN;
  let sum = 0;
  for (let rest = n; rest > 0; ) {
    const higher = Math.floor(rest / base);
    sum += rest - base * higher;
    rest = higher;
  }
  return sum;
}

export function smallGcd(m: number, n: number): number {
  let [x, y] = [Math.abs(m), Math.abs(n)];
  while (y > 0) {
    // The remainder of doubles is many times slower than that of 32-bit integers.
    const rest = x < 2 ** 31 && y < 2 ** 31 ? (x | 0) % (y | 0) : x % y;
    x = y;
    y = rest;
  }
  return x;
}

function valuation(n: number, p: number): number {
  if (n < 1 || p < 2) return Number.NaN;
  let exponent = 0;
  for (let rest = n; rest % p === 0; rest /= p) exponent++;
  return exponent;
}

const ofWords =
  (f: Shortcut): Shortcut =>
  (m, n) =>
    (m | 0) === m && (n | 0) === n ? f(m, n) : Number.NaN;

/** By name and number of arguments. */
export const SHORTCUTS: ReadonlyMap<string, Shortcut> = new Map<string, Shortcut>([
  ...ARITHMETIC,
  ["valuation/2", valuation],
  ["abs/1", Math.abs],
  ["sign/1", Math.sign],
  ["max/2", Math.max],
  ["min/2", Math.min],
  ["gcd/2", smallGcd],
  ["hammingweight/1", (n) => (n < 0 ? Number.NaN : smallWeight(n))],
  ["sumdigits/1", (n) => digitSum(n, 10)],
  ["sumdigits/2", digitSum],
  ["bitand/2", ofWords((m, n) => m & n)],
  ["bitor/2", ofWords((m, n) => m | n)],
  ["bitxor/2", ofWords((m, n) => m ^ n)],
]);
