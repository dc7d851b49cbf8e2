/** Binary weights: a(n) counts the 1 bits of n, e(n) those at even places and o(n) those at odd places. */

/** Masks of 32 bits that select the places to count. */
export const ALL_PLACES = -1;
export const EVEN_PLACES = 0x5555_5555;
export const ODD_PLACES = ~EVEN_PLACES;

const WORD = 2 ** 32;

/** Warren, Hacker's Delight, 5-1. */
function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x5555_5555);
  const nibbles = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

/** For a safe integer n ≥ 0. */
export const smallWeight = (n: number, places: number): number =>
  n < WORD ? ones(n & places) : ones(n & places) + ones((n / WORD) & places);

/** For a safe integer n ≥ 0. */
export const smallBitLength = (n: number): number =>
  n < WORD ? 32 - Math.clz32(n) : 64 - Math.clz32(n / WORD);

/** For n ≥ 0. Linear in the size of n, because printing in a power-of-two base is. */
export function weight(n: bigint, places: number): bigint {
  if (n <= Number.MAX_SAFE_INTEGER) return BigInt(smallWeight(Number(n), places));
  const hex = n.toString(16);
  let count = 0;
  for (let end = hex.length; end > 0; end -= 8) {
    count += ones(Number.parseInt(hex.slice(Math.max(0, end - 8), end), 16) & places);
  }
  return BigInt(count);
}
