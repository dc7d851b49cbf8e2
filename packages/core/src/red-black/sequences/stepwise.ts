/**
 * The paper's three ways to r(n) that take a step for each bit or two of n ≥ 0. They are unrolled into
 * loops, since an index may have more bits than the stack has room for calls.
 */
import { bitLength } from "@seqcheck/exact";
import { etaClosed, xiClosed } from "./closed.ts";

/** Theorem 2: r(n) = r(p) + q. */
export function rRecursive(n: bigint): bigint {
  if (n === 0n) return 0n;
  let keys = n;
  let log = BigInt(bitLength(n) - 1);
  let reds = 0n;
  // Each p has two bits fewer than its n.
  for (; keys >= 8n; log -= 2n) {
    const quarters = (keys - (1n << log) + 4n) >> 2n;
    reds += keys - (1n << (log - 1n)) - 2n * quarters + 1n;
    keys = (1n << (log - 2n)) + quarters - 1n;
  }
  return reds + keys - log;
}

/** ξ(i) and η(i) for i from `top` down to 1. Halving is much cheaper than dividing afresh. */
function* descend(top: bigint): Generator<{ i: bigint; xi: bigint; xiBefore: bigint; eta: bigint }> {
  let xi = xiClosed(top);
  let eta = etaClosed(top);
  for (let i = top; i >= 1n; i--) {
    const xiBefore = xi >> 1n;
    yield { i, xi, xiBefore, eta };
    xi = xiBefore;
    eta = (eta >> 1n) | 1n;
  }
}

/** Theorem 3: t(row, column), for 1 ≤ column ≤ 2^row. */
function tRecursive(row: bigint, column: bigint): bigint {
  let j = column;
  let reds = 0n;
  for (const { i, xi, xiBefore, eta } of descend(row)) {
    if (i < 2n) return reds + i;
    if (j === 1n) return reds + xi;
    const half = 1n << (i - 1n);
    if (j <= half) {
      reds += xiBefore;
    } else {
      j -= half;
      if (j === 1n) return reds + 2n * half - 1n;
      reds += eta;
    }
  }
  return 0n;
}

/** r(n) read from the triangle, in which t(i, j) = r(2^i + j - 2). */
export function rTriangle(n: bigint): bigint {
  const row = BigInt(bitLength(n + 1n) - 1);
  return tRecursive(row, n + 2n - (1n << row));
}

/** The sum that opens the proof of Theorem 4: 1, plus η(i) where bit i - 1 is set and ξ(i - 1) where not. */
export function rBits(n: bigint): bigint {
  if (n === 0n) return 0n;
  const bits = n.toString(2);
  let reds = 1n;
  for (const { i, xiBefore, eta } of descend(BigInt(bits.length - 1))) {
    reds += bits[bits.length - Number(i)] === "1" ? eta : xiBefore;
  }
  return reds;
}
