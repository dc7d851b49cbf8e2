import type { Budget } from "../failure/budget.ts";
import { bitLength } from "./integer.ts";
import { Fraction } from "./rational.ts";
import type { Exact } from "./surd.ts";

/** What exact arithmetic costs, in the steps of a `Budget`. */

const WORD = 2n ** 63n;
const MINUS_WORD = -WORD;
const SMALL = 2n ** 511n;
const MINUS_SMALL = -SMALL;

/** An upper estimate of the bits that x takes; quick when x is small. */
export function sizeOf(x: Exact): number {
  if (typeof x === "bigint")
    return x < WORD && x > MINUS_WORD ? 64 : x < SMALL && x > MINUS_SMALL ? 512 : bitLength(x);
  if (x instanceof Fraction) return sizeOf(x.num) + sizeOf(x.den);
  let sum = 0;
  for (const q of x.parts.values()) sum += sizeOf(q);
  return sum;
}

/** A product of `bits` bits, of which the smaller factor has `smaller`. It is a little worse than linear in that. */
export function spendOnProduct(budget: Budget, bits: number, smaller = bits / 2): void {
  budget.spendBits(bits);
  if (bits > 4096) budget.spend((bits / 256) * Math.sqrt(smaller / 1024));
}

/** One division, and then Lehmer's algorithm on the smaller number. */
export function spendOnGcd(budget: Budget, a: number, b: number): void {
  const small = Math.min(a, b);
  const lehmer = small <= 64 ? 4 : small / 4 + small * Math.min(small / 8192, Math.sqrt(small) / 48);
  budget.spend(Math.max(a, b) / 256 + lehmer);
}

/** One operation on two exact numbers. To reduce it to lowest terms, each denominator meets the other number. */
export function spendOnOperation(budget: Budget, x: Exact, y: Exact): void {
  const a = sizeOf(x);
  const b = sizeOf(y);
  spendOnProduct(budget, a + b, Math.min(a, b));
  spendOnDenominators(budget, x, b);
  spendOnDenominators(budget, y, a);
}

function spendOnDenominators(budget: Budget, x: Exact, other: number): void {
  if (typeof x === "bigint") return;
  if (x instanceof Fraction) spendOnGcd(budget, other, sizeOf(x.den));
  else
    for (const q of x.parts.values())
      spendOnGcd(budget, 8 * other, q instanceof Fraction ? sizeOf(q.den) : 0);
}

/** So many products of residues modulo n. */
export function spendOnModularProducts(budget: Budget, count: number, n: bigint): void {
  const words = bitLength(n) / 256;
  budget.spend(count * (1.5 + Math.min(words ** 1.7, 2 * words ** 1.5)));
}
