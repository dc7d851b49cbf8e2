/**
 * The heuristic gcd of Char, Geddes and Gonnet (J. Symbolic Comput. 7 (1989), 31-48): put a large integer for a
 * variable, take the gcd there, and read the polynomial off its digits. Division confirms it.
 */
import type { Budget } from "../failure/budget.ts";
import { sizeOf, spendOnGcd } from "../numbers/cost.ts";
import { abs, floorMod, gcd, max, min } from "../numbers/integer.ts";
import type { Multivariate } from "./multivariate.ts";
import * as M from "./multivariate.ts";

/** A point fails only where the cofactors' values share a factor near its own size. */
const ATTEMPTS = 4;

/** A common divisor g, with p/g and q/g. */
export type Cofactors = readonly [g: Multivariate, p: Multivariate, q: Multivariate];

const height = (p: Multivariate) => M.fold(p, (most, c) => max(most, abs(c)), 0n as bigint);
const divided = (p: Multivariate, by: bigint) => (by === 1n ? p : M.map(p, (c) => c / by));

/** The polynomial with small coefficients that has this value at `point`. */
function fromDigits(value: Multivariate, variable: number, point: bigint): Multivariate {
  const digits: Multivariate[] = [];
  const half = point / 2n;
  for (let rest = value; rest !== 0n; ) {
    const digit = M.map(rest, (c) => floorMod(c + half, point) - half);
    digits.push(digit);
    rest = divided(M.subtract(rest, digit), point);
  }
  return M.of(variable, digits);
}

/** Of two polynomials with content 1 and the same main variable. */
function byEvaluation(p: Multivariate, q: Multivariate, budget: Budget): Cofactors {
  const variable = M.mainVariable(p);
  let point = 1024n * min(height(p), height(q)) + 1021n;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++, point = point * 65_537n + 2n) {
    const at = (f: Multivariate) =>
      M.coefficientsIn(f, variable).reduceRight<Multivariate>(
        (sum, c) => M.add(M.multiply(sum, point), c),
        0n,
      );
    const digits = fromDigits(cofactors(at(p), at(q), budget)[0], variable, point);
    if (digits === 0n) continue;
    if (typeof digits === "bigint") break;
    const g = divided(digits, M.content(digits) * (M.leading(digits) < 0n ? -1n : 1n));
    budget.spend((M.size(g) * (M.size(p) + M.size(q))) / 2);
    const first = M.quotient(p, g);
    const second = first === undefined ? undefined : M.quotient(q, g);
    if (first !== undefined && second !== undefined) return [g, first, second];
  }
  return [1n, p, q];
}

/** The divisor always divides both, and is the greatest unless every attempt fails. Not both may be 0. */
export function cofactors(p: Multivariate, q: Multivariate, budget: Budget): Cofactors {
  if (p === 1n || q === 1n) return [1n, p, q];
  if (p === 0n) return [q, 0n, 1n];
  if (q === 0n) return [p, 1n, 0n];
  if (typeof p === "bigint" && typeof q === "bigint") {
    spendOnGcd(budget, sizeOf(p), sizeOf(q));
    const g = gcd(p, q);
    return [g, p / g, q / g];
  }
  budget.spend(4 + 2 * (M.size(p) + M.size(q)));
  const variable = Math.max(M.mainVariable(p), M.mainVariable(q));
  if (M.mainVariable(p) !== M.mainVariable(q)) {
    const [lesser, greater] = M.mainVariable(p) < variable ? [p, q] : [q, p];
    const g = commonDivisor([lesser, ...M.coefficientsIn(greater, variable)], budget);
    return [g, M.quotient(p, g) as Multivariate, M.quotient(q, g) as Multivariate];
  }
  const [a, b] = [M.content(p), M.content(q)];
  const shared = gcd(a, b);
  const [g, first, second] = byEvaluation(divided(p, a), divided(q, b), budget);
  return [M.multiply(g, shared), M.multiply(first, a / shared), M.multiply(second, b / shared)];
}

/** Of any number of polynomials, with a positive leading coefficient; 0 if all are 0. */
export function commonDivisor(polynomials: readonly Multivariate[], budget: Budget): Multivariate {
  const g = polynomials.reduce((most, p) => (p === 0n ? most : cofactors(most, p, budget)[0]), 0n);
  return M.leading(g) < 0n ? M.negate(g) : g;
}
