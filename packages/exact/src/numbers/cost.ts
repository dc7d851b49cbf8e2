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
  return [...x.parts.values()].reduce((sum, q) => sum + sizeOf(q), 0);
}

/** A product of `bits` bits, of which the smaller factor has `smaller`. It is a little worse than linear in that. */
export function spendOnProduct(budget: Budget, bits: number, smaller = bits / 2): void {
  budget.spendBits(bits);
  if (bits > 4096) budget.spend((bits / 256) * Math.sqrt(smaller / 1024));
}

/** One division, and then Lehmer's algorithm on the smaller number. */
export function spendOnGcd(budget: Budget, a: number, b: number): void {
  const small = Math.min(a, b);
  const lehmer = small <= 64 ? 4 : small / 4 + small * Math.min(small / 8192, Math.sqrt(small) / 128);
  budget.spend(Math.max(a, b) / 256 + lehmer);
}

/** One operation on two exact numbers, with its reduction to lowest terms. */
export function spendOnOperation(budget: Budget, x: Exact, y: Exact): void {
  const bits = sizeOf(x) + sizeOf(y);
  spendOnProduct(budget, bits, Math.min(sizeOf(x), sizeOf(y)));
  spendOnDenominators(budget, x, bits);
  spendOnDenominators(budget, y, bits);
}

function spendOnDenominators(budget: Budget, x: Exact, bits: number): void {
  if (typeof x === "bigint") return;
  if (x instanceof Fraction) spendOnGcd(budget, bits, sizeOf(x.den));
  else
    for (const q of x.parts.values()) spendOnGcd(budget, 8 * bits, q instanceof Fraction ? sizeOf(q.den) : 0);
}

/** So many products of residues modulo n. */
export function spendOnModularProducts(budget: Budget, count: number, n: bigint): void {
  budget.spend(count * (1.5 + (bitLength(n) / 256) ** 1.7));
}
