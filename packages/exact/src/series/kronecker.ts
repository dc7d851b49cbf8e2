/**
 * Products of polynomials with integer coefficients. Kronecker's substitution puts x = 2^slot, which makes each
 * polynomial one integer, and leaves the work to the engine's fast multiplication (von zur Gathen and Gerhard,
 * Modern Computer Algebra, 8.4).
 */
import type { Budget } from "../failure/budget.ts";
import { bitLength } from "../numbers/integer.ts";
import { type Support, support } from "./coefficients.ts";

/** The value at x = 2^slot, by halves, so that no bit is copied more than log n times. */
function pack(a: readonly bigint[], slot: number, from = 0, to = a.length): bigint {
  if (to - from === 1) return a[from] as bigint;
  const half = (to - from) >> 1;
  return pack(a, slot, from, from + half) + (pack(a, slot, from + half, to) << BigInt(half * slot));
}

/** Appends the `count` coefficients that `packed` holds, each less than 2^(slot - 1) in size. */
function unpack(packed: bigint, slot: number, count: number, into: bigint[]): void {
  if (count === 1) {
    into.push(packed);
    return;
  }
  const half = count >> 1;
  const low = BigInt.asIntN(half * slot, packed);
  const high = packed >> BigInt(half * slot);
  unpack(low, slot, half, into);
  unpack(low < 0n ? high + 1n : high, slot, count - half, into);
}

function substituted(a: readonly bigint[], b: readonly bigint[], length: number, slot: number): bigint[] {
  const x = pack(a, slot);
  const product: bigint[] = [];
  unpack(BigInt.asIntN(length * slot, x * (a === b ? x : pack(b, slot))), slot, length, product);
  return product;
}

/**
 * A function for the sum of `value * others[n - i]` over the entries of `sparse`. The caller pays. Entries of 1 and -1,
 * which are all that a pentagonal series or a denominator such as 1 - x^k has, take no product.
 */
export function integerConvolver(sparse: Support<bigint>, others: readonly bigint[]): (n: number) => bigint {
  const positions = Int32Array.from(sparse, ([i]) => i);
  const signs = Int8Array.from(sparse, ([, c]) => (c === 1n || c === -1n ? Number(c) : 0));
  const values = sparse.map(([, c]) => c);
  return (n) => {
    let sum = 0n;
    for (let i = 0; i < positions.length; i++) {
      const j = n - (positions[i] as number);
      if (j < 0) break;
      if (j >= others.length) continue;
      const b = others[j] as bigint;
      sum = signs[i] === 1 ? sum + b : signs[i] === -1 ? sum - b : sum + (values[i] as bigint) * b;
    }
    return sum;
  };
}

/** The bits of the largest coefficient. */
export function heightOf(a: readonly bigint[]): number {
  let [least, greatest] = [0n, 0n];
  for (const c of a) {
    if (c < least) least = c;
    else if (c > greatest) greatest = c;
  }
  return bitLength(greatest > -least ? greatest : least);
}

/** The steps of one product and one sum, fitted to V8: quadratic at first, and nearly linear past 10^6 bits. */
export function productSteps(m: number, n: number): number {
  const [small, large] = m < n ? [m, n] : [n, m];
  return 0.5 + large / 2048 + (large * Math.min(small / 4096, Math.sqrt(small / 4096), 32)) / 160;
}

/** For coefficients whose products and sums are all safe integers. */
function inDoubles(first: Support<bigint>, second: Support<bigint>, length: number): bigint[] {
  const positions = Int32Array.from(second, ([j]) => j);
  const values = Float64Array.from(second, ([, c]) => Number(c));
  const sums = new Float64Array(length);
  for (const [i, c] of first) {
    const factor = Number(c);
    for (let j = 0; j < positions.length && i + (positions[j] as number) < length; j++) {
      const at = i + (positions[j] as number);
      sums[at] = (sums[at] as number) + factor * (values[j] as number);
    }
  }
  return Array.from(sums, (sum) => (sum === 0 ? 0n : BigInt(sum)));
}

/** In doubles, so many products take one step. */
const PRODUCTS_PER_STEP = 32;
/** Packing and unpacking one coefficient takes about so many steps. */
const PACKING_STEPS = 8;

/** The first `length` coefficients of a b, by whichever way is cheaper. Neither list is empty. */
export function integerProduct(
  a: readonly bigint[],
  b: readonly bigint[],
  length: number,
  budget: Budget,
): bigint[] {
  const [first, second] = [support(a), support(b)];
  const [sparse, dense] = first.length < second.length ? [first, b] : [second, a];
  const [m, n] = [heightOf(a), heightOf(b)];
  budget.spendBits(m + n);
  const pairs = sparse.reduce((sum, [i]) => sum + Math.max(0, Math.min(dense.length, length - i)), 0);
  const plainSteps = pairs * productSteps(m, n);
  const slot = m + n + Math.ceil(Math.log2(sparse.length + 1)) + 1;
  const smallSteps = 2 * length + (first.length * second.length) / PRODUCTS_PER_STEP;
  const steps = productSteps(a.length * slot, b.length * slot) + length * (PACKING_STEPS + slot / 64);
  if (slot <= 53 && smallSteps < Math.min(steps, plainSteps)) {
    budget.spend(smallSteps);
    return inDoubles(first, second, length);
  }
  if (steps < plainSteps) {
    budget.spend(steps);
    try {
      return substituted(a, b, length, slot);
    } catch (error) {
      // Some engines have no integers of more than 2^20 bits. The charge is the same on all.
      if (!(error instanceof RangeError)) throw error;
    }
  } else budget.spend(plainSteps);
  const at = integerConvolver(sparse, dense);
  return Array.from({ length }, (_, i) => at(i));
}
