/**
 * The coefficients of a product a g, one at a time, where each coefficient of g may depend on those of the product
 * before it. Quotients, powers and exponentials are all recurrences of that form. The work is done in integers.
 */
import type { Budget } from "../failure/budget.ts";
import { sizeOf } from "../numbers/cost.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import type { Exact } from "../numbers/surd.ts";
import {
  areIntegers,
  convolve,
  missingFactor,
  overCommonDenominator,
  paidRatio,
  spendOnSum,
  support,
} from "./coefficients.ts";
import { heightOf, integerConvolver, integerProduct, productSteps } from "./kronecker.ts";

/** Sums of products of integers. The second factor grows in `g`, to which the caller adds. */
interface IntegerConvolution {
  readonly g: bigint[];
  /** Called for each n in turn, from 0 or 1, once g has n entries at least. */
  at(n: number): bigint;
  /** What is kept besides g that must be scaled with it. */
  readonly pending: bigint[];
}

/** So many coefficients of a are always multiplied one by one. */
const BLOCK = 32;

/**
 * Semi-relaxed multiplication (van der Hoeven, Relax, but don't be too lazy, 2002): whenever a block of g whose
 * length s is a power of two is complete, its product with a[s], ..., a[2s - 1] is added to the sums to come.
 */
function ordinary(a: readonly bigint[], length: number, budget: Budget): IntegerConvolution {
  const all = support(a);
  // Series as sparse as the pentagonal and theta series gain nothing by blocks.
  const reach = all.length <= 2 * BLOCK + 3 * Math.sqrt(length) ? a.length : BLOCK;
  const near = all.filter(([i]) => i < reach);
  const height = heightOf(a.slice(0, reach));
  const g: bigint[] = [];
  const pending = reach < a.length ? new Array<bigint>(length).fill(0n) : [];
  const nearSum = integerConvolver(near, g);
  let count = 0;
  const at = (n: number) => {
    for (let size = reach; size < a.length && n > 0 && n % size === 0; size *= 2) {
      const wanted = Math.min(2 * size - 1, length - n);
      const far = a.slice(size, size + Math.min(size, wanted));
      integerProduct(far, g.slice(n - size, n - size + Math.min(size, wanted)), wanted, budget).forEach(
        (c, i) => {
          pending[n + i] = (pending[n + i] as bigint) + c;
        },
      );
    }
    const sum = nearSum(n);
    while ((near[count]?.[0] ?? length) <= n) count++;
    const bits = sizeOf(sum);
    budget.spendBits(bits);
    budget.spend(count * productSteps(height, bits));
    return n < pending.length ? sum + (pending[n] as bigint) : sum;
  };
  return { g, pending, at };
}

/** The sums of binomial(n, k) a[k] g[n - k], which are the terms of a product of exponential generating functions. */
function binomial(a: readonly bigint[], budget: Budget): IntegerConvolution {
  const entries = support(a);
  const g: bigint[] = [];
  /** The first half of row n of Pascal's triangle. */
  const row = [1n];
  const at = (n: number) => {
    if (n > 0 && n % 2 === 0) row.push(row.at(-1) as bigint);
    for (let k = n >> 1; k > 0; k--) row[k] = (row[k] as bigint) + (row[k - 1] as bigint);
    let sum = 0n;
    for (const [k, c] of entries) {
      if (k > n) break;
      const other = g[n - k];
      if (other) sum += (row[Math.min(k, n - k)] as bigint) * c * other;
    }
    spendOnSum(budget, n, sizeOf(sum) / 2);
    return sum;
  };
  return { g, pending: [], at };
}

/** 0!, 1!, ..., so many of them. */
function factorials(count: number): bigint[] {
  const values = [1n];
  for (let n = 1; n < count; n++) values.push(BigInt(n) * (values[n - 1] as bigint));
  return values;
}

/** Is the denominator of the last coefficient mostly the factorial of its position? */
function isExponential(a: readonly Rational[], budget: Budget): boolean {
  const last = a.findLastIndex((c) => c !== 0n);
  const den = Q.denominator(a[last] ?? 0n);
  // Powers of 2 and 3 divide factorials too, but are far smaller.
  if (sizeOf(den) < (last * Math.log2(last + 1)) / 2) return false;
  return 2 * sizeOf(missingFactor(factorials(last + 1)[last] as bigint, den, budget)) < sizeOf(den);
}

/** Up to so many nonzero coefficients, a common denominator costs more than it saves. */
const FEW_TERMS = 12;

/**
 * A function to be called for each n below `length` in turn, from 0 or 1. It gives the sum of a[k] g[n - k], with those
 * entries of g that there are by then: the first n at least.
 */
export function convolution(
  a: readonly Exact[],
  g: readonly Exact[],
  length: number,
  budget: Budget,
): (n: number) => Exact {
  const used = a.slice(0, length);
  const entries = support(used);
  const plain = (n: number) => convolve(entries, g, n, budget);
  if (entries.length <= FEW_TERMS || !used.every(Q.isRational)) return plain;

  const weights = isExponential(used, budget) ? factorials(length) : undefined;
  const scaled = (c: Rational, n: number) =>
    weights ? Q.multiply(paidRatio(weights[n] as bigint, Q.denominator(c), budget), Q.numerator(c)) : c;
  const [integers, below] = overCommonDenominator(used.map(scaled), budget);
  const sums = weights ? binomial(integers, budget) : ordinary(integers, length, budget);
  /** The common denominator of g so far. */
  let common = 1n;
  return (n) => {
    while (sums.g.length <= n && sums.g.length < g.length) {
      const next = g[sums.g.length];
      if (!Q.isRational(next)) return plain(n);
      const c = scaled(next, sums.g.length);
      const extra = missingFactor(common, Q.denominator(c), budget);
      if (extra !== 1n) {
        common *= extra;
        budget.spend(length * productSteps(sizeOf(common), sizeOf(extra)));
        for (let i = 0; i < sums.g.length; i++) sums.g[i] = (sums.g[i] as bigint) * extra;
        for (let i = n; i < sums.pending.length; i++) sums.pending[i] = (sums.pending[i] as bigint) * extra;
      }
      sums.g.push(Q.numerator(c) * (common / Q.denominator(c)));
    }
    return paidRatio(sums.at(n), below * common * (weights?.[n] ?? 1n), budget);
  };
}

/** The first `length` coefficients of a b. Neither list is empty. */
export function product(a: readonly Exact[], b: readonly Exact[], length: number, budget: Budget): Exact[] {
  const x = a.slice(0, length);
  const y = a === b ? x : b.slice(0, length);
  if (areIntegers(x) && areIntegers(y)) return integerProduct(x, y, length, budget);
  const [first, second] = [support(x), support(y)];
  const [sparse, dense] = first.length < second.length ? [first, y] : [second, x];
  let at = (n: number) => convolve(sparse, dense, n, budget);
  if (sparse.length > FEW_TERMS && x.every(Q.isRational) && y.every(Q.isRational)) {
    if (isExponential(x, budget) && isExponential(y, budget)) {
      at = convolution(x, y, length, budget);
    } else {
      const [[p, m], [q, n]] = [overCommonDenominator(x, budget), overCommonDenominator(y, budget)];
      const den = m * n;
      return integerProduct(p, q, length, budget).map((c) => paidRatio(c, den, budget));
    }
  }
  return Array.from({ length }, (_, n) => at(n));
}
