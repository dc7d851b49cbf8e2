import { bitLength } from "./bit-length.ts";
import { LEHMER_THRESHOLD, shorten } from "./lehmer.ts";

/** Plain functions on `bigint`. */

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** Of a list that is not empty. */
export const least = (values: readonly bigint[]): bigint => values.reduce(min);
export const greatest = (values: readonly bigint[]): bigint => values.reduce(max);

export { bitLength };

/** The floor of a/b, for b ≠ 0. */
export function floorDiv(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** The remainder with the sign of b, for b ≠ 0. */
export function floorMod(a: bigint, b: bigint): bigint {
  const remainder = a % b;
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder;
}

const INT32 = 2n ** 31n - 1n;
const SAFE = 2n ** 53n;

export function gcd(a: bigint, b: bigint): bigint {
  let x = abs(a);
  let y = abs(b);
  if (x === 1n || y === 1n) return 1n;
  if (y > LEHMER_THRESHOLD) [x, y] = shorten(y, x % y);
  while (y > INT32 || (y !== 0n && x > INT32)) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  if (y === 0n) return x;
  // From here on machine integers will do, and they allocate nothing.
  let u = Number(x) | 0;
  let v = Number(y) | 0;
  while (v !== 0) {
    const remainder = u % v;
    u = v;
    v = remainder;
  }
  return BigInt(u);
}

export const lcm = (a: bigint, b: bigint): bigint => (a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b));

/** The floor of the k-th root of n ≥ 0, by Newton's method from the root of n's upper half. */
export function root(n: bigint, k: bigint): bigint {
  const bits = BigInt(bitLength(n));
  if (bits <= k) return min(n, 1n);
  const half = bits / (2n * k);
  let x = half === 0n ? 4n : (root(n >> (half * k), k) + 1n) << half;
  for (;;) {
    const next = ((k - 1n) * x + n / x ** (k - 1n)) / k;
    if (next >= x) return x;
    x = next;
  }
}

/** An estimate of log2(n) for n ≥ 1, for sizing work and for first guesses only. */
export function roughLog2(n: bigint): number {
  if (n <= SAFE) return Math.log2(Number(n));
  const excess = Math.max(0, bitLength(n) - 64);
  return excess + Math.log2(Number(n >> BigInt(excess)));
}

/** The floor of the logarithm of n ≥ 1 in an integer base ≥ 2. */
export function floorLog(base: bigint, n: bigint): bigint {
  if (base === 2n) return BigInt(bitLength(n) - 1);
  let exponent = BigInt(Math.max(0, Math.floor(roughLog2(n) / roughLog2(base)) - 1));
  for (let power = base ** (exponent + 1n); power <= n; power *= base) exponent++;
  return exponent;
}
