import { floorDiv, root } from "./integer.ts";

/**
 * Pi, e and log 2, each times 2^bits and within `CONSTANT_ERROR` of the truth, by binary splitting (Haible and
 * Papanikolaou, Fast multiprecision evaluation of series of rational numbers, 1998).
 */

/** In units of the last place. The tail of a series, a square root and a division each account for less than one. */
export const CONSTANT_ERROR = 4n;

/** Term k is a times the product of p/q over the indices up to k. */
type Term = (k: bigint) => readonly [p: bigint, q: bigint, a: bigint];

/** The sum of the first `count` terms, as a numerator and a denominator. */
function seriesSum(term: Term, count: number): [bigint, bigint] {
  const split = (from: number, to: number): readonly [p: bigint, q: bigint, sum: bigint] => {
    if (to - from === 1) {
      const [p, q, a] = term(BigInt(from));
      return [p, q, a * p];
    }
    const middle = (from + to) >> 1;
    const [[p, q, s], [u, v, t]] = [split(from, middle), split(middle, to)];
    return [p * u, q * v, s * v + p * t];
  };
  const [, q, sum] = split(0, Math.ceil(count));
  return [sum, q];
}

/** The Chudnovskys' series, of which each term gives more than 46 bits. */
export function scaledPi(bits: number): bigint {
  const term: Term = (k) => {
    const a = 13_591_409n + 545_140_134n * k;
    return k === 0n
      ? [1n, 1n, a]
      : [-(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n), k ** 3n * (640_320n ** 3n / 24n), a];
  };
  const [sum, q] = seriesSum(term, bits / 46 + 2);
  return floorDiv(426_880n * root(10_005n << BigInt(2 * bits), 2n) * q, sum);
}

/** The sum of 1/k!. */
export function scaledE(bits: number): bigint {
  let count = 2;
  for (let size = 0; size < bits + 4; count++) size += Math.log2(count);
  const [sum, q] = seriesSum((k) => [1n, k || 1n, 1n], count);
  return (sum << BigInt(bits)) / q;
}

/** 3/4 times the sum of (-1)^k k!^2/(2^k (2k+1)!), of which each term gives 3 bits. */
export function scaledLog2(bits: number): bigint {
  const [sum, q] = seriesSum((k) => (k === 0n ? [3n, 4n, 1n] : [-k, 8n * k + 4n, 1n]), bits / 3 + 2);
  return (sum << BigInt(bits)) / q;
}
