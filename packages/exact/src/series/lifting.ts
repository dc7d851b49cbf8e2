/**
 * Division by a sparse series with small coefficients, one digit of every coefficient at a time (Dixon, Exact solution
 * of linear equations using p-adic expansions, 1982). Each pass is in doubles, and allocates nothing.
 */
import type { Budget } from "../failure/budget.ts";
import type { Support } from "./coefficients.ts";

/** With fewer terms in the divisor, putting the digits together costs more than is saved. */
const FEWEST_TERMS = 40;
/** With more digits, `bigint` is as quick. Quotients that grow exponentially soon have more. */
const MOST_DIGITS = 48;
const LEAST_DIGIT_BITS = 32;

/** Replaces each entry of `rest` by what it carries, and returns the digits, which are at most base/2 in size. */
function pass(rest: Float64Array, positions: Int32Array, values: Float64Array, base: number): Float64Array {
  const digits = new Float64Array(rest.length);
  const first = rest.findIndex((c) => c !== 0);
  for (let n = Math.max(first, 0), count = 0; n < rest.length; n++) {
    while (count < positions.length && (positions[count] as number) <= n - first) count++;
    let sum = rest[n] as number;
    for (let i = 0; i < count; i++)
      sum -= (values[i] as number) * (digits[n - (positions[i] as number)] as number);
    const carry = Math.round(sum / base);
    digits[n] = sum - carry * base;
    rest[n] = carry;
  }
  return digits;
}

/** The first `length` coefficients of f/(1 + tail). Nothing where this is not the quickest way. */
export function liftedQuotient(
  f: readonly bigint[],
  tail: Support<bigint>,
  length: number,
  budget: Budget,
): bigint[] | undefined {
  if (tail.length < FEWEST_TERMS || tail.length > 4 * Math.sqrt(length)) return undefined;
  const values = Float64Array.from(tail, ([, c]) => Number(c));
  // A sum is then below 2^52, so it is exact.
  const bits = 51 - Math.ceil(Math.log2(values.reduce((sum, c) => sum + Math.abs(c), 2)));
  if (bits < LEAST_DIGIT_BITS) return undefined;
  const positions = Int32Array.from(tail, ([i]) => i);
  const shift = BigInt(bits);
  const base = Number(1n << shift);
  const rest = new Float64Array(length);
  const digits: Float64Array[] = [];
  for (let high = f.slice(0, length); high.some((c) => c !== 0n) || rest.some((c) => c !== 0); ) {
    if (digits.length === MOST_DIGITS) return undefined;
    budget.spend(length * (2 + tail.length / 64));
    high = high.map((c, n) => {
      const low = BigInt.asIntN(bits, c);
      rest[n] = (rest[n] as number) + Number(low);
      return (c - low) >> shift;
    });
    digits.unshift(pass(rest, positions, values, base));
  }
  return Array.from({ length }, (_, n) => {
    let c = 0n;
    for (const digit of digits) if (c !== 0n || digit[n] !== 0) c = (c << shift) + BigInt(digit[n] as number);
    return c;
  });
}
