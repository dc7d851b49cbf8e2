/** Closed forms, for arguments ≥ 0. Each is linear in the number of bits that it handles. */
import { bitLength } from "@seqcheck/exact";
import { smallWeight } from "@seqcheck/formula";
import { ALL_PLACES, ODD_PLACES, smallBitLength, weight } from "./weights.ts";

/** ξ(i) = ceiling(2(2^i - 1)/3), which is 1010... in binary. */
export const xiClosed = (i: bigint): bigint => (2n << i) / 3n;

/** η(i) = floor((2^(i+1) + 1)/3). */
export const etaClosed = (i: bigint): bigint => ((2n << i) + 1n) / 3n;

/** (2n + a(n) + o(n))/3, always an integer: a + o is the sum of n's digits in base 4. */
const twoThirds = (n: bigint): bigint => (2n * n + weight(n, ALL_PLACES) + weight(n, ODD_PLACES)) / 3n;

/** The same, arranged so that nothing exceeds n. */
const smallTwoThirds = (n: number): number =>
  n - (n - smallWeight(n, ALL_PLACES) - smallWeight(n, ODD_PLACES)) / 3;

/** Theorem 4. */
export const rClosed = (n: bigint): bigint => twoThirds(n) - BigInt(bitLength(n) >> 1);
export const rSmall = (n: number): number => smallTwoThirds(n) - (smallBitLength(n) >> 1);

/** A black root costs one red node exactly when n has an odd number of bits. */
export const rbClosed = (n: bigint): bigint => twoThirds(n) - BigInt((bitLength(n) + 1) >> 1);
export const rbSmall = (n: number): number => smallTwoThirds(n) - ((smallBitLength(n) + 1) >> 1);

export const sClosed = (n: bigint): bigint => weight(n + 1n, ALL_PLACES) - 1n;
export const sSmall = (n: number): number => smallWeight(n + 1, ALL_PLACES) - 1;
