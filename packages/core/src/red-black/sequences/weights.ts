/** Binary weights: a(n) counts the 1 bits of n, e(n) those at even places and o(n) those at odd places. */
import { smallWeight } from "@seqcheck/formula";

/** Masks of 32 bits that select the places to count. */
export const ALL_PLACES = -1;
export const EVEN_PLACES = 0x5555_5555;
export const ODD_PLACES = ~EVEN_PLACES;

const WORD = 2 ** 32;

/** For a safe integer n ≥ 0. */
export const smallBitLength = (n: number): number =>
  n < WORD ? 32 - Math.clz32(n) : 64 - Math.clz32(n / WORD);

/** For n ≥ 0. Linear in the size of n, because printing in a power-of-two base is. */
export function weight(n: bigint, places: number): bigint {
  if (n <= Number.MAX_SAFE_INTEGER) return BigInt(smallWeight(Number(n), places));
  const hex = n.toString(16);
  let count = 0;
  for (let end = hex.length; end > 0; end -= 8) {
    count += smallWeight(Number.parseInt(hex.slice(Math.max(0, end - 8), end), 16), places);
  }
  return BigInt(count);
}
