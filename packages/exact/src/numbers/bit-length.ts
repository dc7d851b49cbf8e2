/** 2^(1023 * 2^i), as far as they have been needed. A comparison with one takes no time, unlike any other measure. */
const RULER = [2n ** 1023n];

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const size = n < 0n ? -n : n;
  if (size <= 0xffff_ffffn) return 32 - Math.clz32(Number(size));
  let marks = 0;
  while (size > (RULER[marks] as bigint)) RULER[++marks] ??= 1n << BigInt(1023 * 2 ** marks);
  if (marks > 0) return 1023 * 2 ** (marks - 1) + bitLength(size >> BigInt(1023 * 2 ** (marks - 1)));
  const guess = Math.round(Math.log2(Number(size)));
  return size >> BigInt(guess) === 0n ? guess : guess + 1;
}
