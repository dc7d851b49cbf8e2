const WORD = 2 ** 32;

/** Warren, Hacker's Delight, 5-1. */
function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x5555_5555);
  const nibbles = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

/** The 1 bits of a safe integer n ≥ 0, at the places that a mask selects in each word of 32 bits. */
export const smallWeight = (n: number, places = -1): number =>
  n < WORD ? ones(n & places) : ones(n & places) + ones((n / WORD) & places);
