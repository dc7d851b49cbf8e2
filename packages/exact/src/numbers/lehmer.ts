import { bitLength } from "./bit-length.ts";

/**
 * Lehmer's gcd (Knuth, TAOCP 4.5.2, Algorithm L), applied recursively as in Schönhage's: the steps that Euclid's
 * algorithm takes on the leading bits of a pair are made at once on the whole pair, as a matrix. A matrix of
 * determinant ±1 keeps the gcd, so a step that the lower bits would have changed costs time but is never wrong.
 */

/** Takes (x, y) to (a x + b y, c x + d y). */
type Matrix = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

/** Half of the bits of a double. */
const HALF_WORD = 26;
/** Below this, plain division is as quick (measured). */
export const LEHMER_THRESHOLD = 2n ** 384n;

/** Euclid's steps from a pair of 52 bits to one of 26. */
function wordSteps(first: number, second: number): Matrix {
  let [x, y, a, b, c, d] = [first, second, 1, 0, 0, 1];
  while (y >= 2 ** HALF_WORD) {
    const q = Math.floor(x / y);
    const [r, e, f] = [x - q * y, a - q * c, b - q * d];
    x = y;
    y = r;
    a = c;
    b = d;
    c = e;
    d = f;
  }
  return [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}

/** From x >= y, a smaller pair of that kind and the matrix that gives it. It is shorter by about `bits` bits. */
function step(x: bigint, y: bigint, size: number, bits: number): [bigint, bigint, Matrix] {
  const shift = BigInt(Math.max(0, size - 2 * Math.max(bits, HALF_WORD)));
  let [a, b, c, d] =
    bits <= HALF_WORD ? wordSteps(Number(x >> shift), Number(y >> shift)) : halve(x >> shift, y >> shift);
  let [u, v] = [a * x + b * y, c * x + d * y];
  if (u < 0n) [u, a, b] = [-u, -a, -b];
  if (v < 0n) [v, c, d] = [-v, -c, -d];
  if (u < x && v < x) return u < v ? [v, u, [c, d, a, b]] : [u, v, [a, b, c, d]];
  const q = x / y;
  return [y, x - q * y, [0n, 1n, 1n, -q]];
}

/** The matrix that takes x >= y to a pair of about half the length. */
function halve(first: bigint, second: bigint): Matrix {
  const half = bitLength(first) >> 1;
  const stop = 1n << BigInt(half + HALF_WORD / 2);
  let [x, y] = [first, second];
  let total: Matrix | undefined;
  while (y >= stop) {
    const size = bitLength(x);
    const [u, v, matrix] = step(x, y, size, half < 256 ? HALF_WORD : Math.min(size - half, half >> 1));
    [x, y] = [u, v];
    total = total ? product(matrix, total) : matrix;
  }
  return total ?? [1n, 0n, 0n, 1n];
}

const product = ([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
];

/** From x > y, a pair with the same gcd of which the second is at most `LEHMER_THRESHOLD`. */
export function shorten(first: bigint, second: bigint): [bigint, bigint] {
  let [x, y] = [first, second];
  while (y > LEHMER_THRESHOLD) {
    const size = bitLength(x);
    [x, y] = step(x, y, size, size < 4096 ? HALF_WORD : size >> 2);
  }
  return [x, y];
}
