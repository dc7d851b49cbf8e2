/** Lists of coefficients, one operation at a time: the plain arithmetic that every faster way is held to. */
import type { Budget } from "../failure/budget.ts";
import { sizeOf, spendOnGcd, spendOnOperation } from "../numbers/cost.ts";
import { gcd } from "../numbers/integer.ts";
import { denominator, isRational, numerator, type Rational, ratio } from "../numbers/rational.ts";
import type { Exact } from "../numbers/surd.ts";
import * as X from "../numbers/surd.ts";

/** The nonzero entries of a list, with their positions, in order. */
export type Support<T = Exact> = readonly (readonly [position: number, value: T])[];

export function support<T extends Exact>(values: readonly T[]): Support<T> {
  const entries: [number, T][] = [];
  values.forEach((value, i) => {
    if (value !== 0n) entries.push([i, value]);
  });
  return entries;
}

export const areIntegers = (values: readonly Exact[]): values is readonly bigint[] =>
  values.every((c) => typeof c === "bigint");

/** One operation on coefficients. Those on integers are covered by the cost of the loop. */
export function paid(operate: (x: Exact, y: Exact) => Exact, x: Exact, y: Exact, budget: Budget): Exact {
  if (typeof x !== "bigint" || typeof y !== "bigint") spendOnOperation(budget, x, y);
  return operate(x, y);
}

/** A fraction in lowest terms. There is a gcd to pay for, unless it is an integer. */
export function paidRatio(num: bigint, den: bigint, budget: Budget): Rational {
  if (den === 1n || num === 0n) return num;
  const quotient = num / den;
  if (quotient * den === num) return quotient;
  spendOnGcd(budget, sizeOf(num), sizeOf(den));
  return ratio(num, den);
}

export function quotientOf(x: Exact, y: Exact, budget: Budget): Exact {
  if (typeof x === "bigint" && typeof y === "bigint") return paidRatio(x, y, budget);
  if (x === 0n || y === 1n) return x;
  spendOnGcd(budget, sizeOf(x), sizeOf(y));
  return paid(X.divide, x, y, budget);
}

/** The least factor that makes `common` a multiple of `den`. */
export function missingFactor(common: bigint, den: bigint, budget: Budget): bigint {
  if (den === 1n || common % den === 0n) return 1n;
  spendOnGcd(budget, sizeOf(common), sizeOf(den));
  return den / gcd(common, den);
}

/** Rationals as integers over their least common denominator. */
export function overCommonDenominator(values: readonly Rational[], budget: Budget): [bigint[], bigint] {
  const den = values.reduceRight<bigint>((d, c) => d * missingFactor(d, denominator(c), budget), 1n);
  if (den === 1n) return [values as bigint[], den];
  budget.spend(values.length * (1 + sizeOf(den) / 256));
  return [values.map((c) => numerator(c) * (den / denominator(c))), den];
}

/** Pays for a sum of so many products, which came to this many bits. */
export function spendOnSum(budget: Budget, count: number, bits: number): void {
  budget.spendBits(bits);
  budget.spend(count * (1 + (bits / 1024) ** 1.5));
}

/** The sum of `value * others[n - i]` over the entries of `sparse`, reduced to lowest terms only once. */
export function convolve(sparse: Support, others: readonly Exact[], n: number, budget: Budget): Exact {
  let [num, den] = [0n, 1n];
  let surds: Exact = 0n;
  let count = 0;
  for (const entry of sparse) {
    const j = n - entry[0];
    if (j < 0) break;
    const b = j < others.length ? (others[j] as Exact) : 0n;
    if (b === 0n) continue;
    const a = entry[1];
    count++;
    if (typeof a === "bigint" && typeof b === "bigint") num += den === 1n ? a * b : a * b * den;
    else if (isRational(a) && isRational(b)) {
      const below = denominator(a) * denominator(b);
      const extra = missingFactor(den, below, budget);
      den *= extra;
      num = num * extra + numerator(a) * numerator(b) * (den / below);
      count += 2;
    } else surds = paid(X.add, surds, paid(X.multiply, a, b, budget), budget);
  }
  if (count === 0) return 0n;
  spendOnSum(budget, count, sizeOf(num) + sizeOf(surds));
  const rational = paidRatio(num, den, budget);
  return surds === 0n ? rational : X.add(rational, surds);
}
