/** Substituting one series in another, and undoing that. Both take about 2 sqrt(n) products for n terms. */
import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import type { Exact } from "../numbers/surd.ts";
import * as X from "../numbers/surd.ts";
import { convolve, paid, quotientOf, support } from "./coefficients.ts";
import { requireNoConstantTerm } from "./functions.ts";
import { add, divide, multiply, Series } from "./series.ts";

/** 1, f, ..., f^last. */
function powers(f: Series, last: number, budget: Budget): Series[] {
  const list = [f.constant(1n)];
  for (let k = 0; k < last; k++) list.push(multiply(list[k] as Series, f, budget));
  return list;
}

/** The sum of c[k] f^k, for f = a x^v. */
function atMonomial(c: readonly Exact[], f: Series, budget: Budget): Series {
  const spread = new Array<Exact>((c.length - 1) * f.valuation + 1).fill(0n);
  budget.spend(c.length + spread.length / 4);
  let raised: Exact = 1n;
  c.forEach((value, k) => {
    spread[k * f.valuation] = paid(X.multiply, value, raised, budget);
    raised = paid(X.multiply, raised, f.leading, budget);
  });
  return new Series(0, spread, Infinity, f.width);
}

/** The sum of c[k] f^k, by Horner's rule in a power of f (Brent and Kung, J. ACM 25, 1978, algorithm 2.1). */
function byGiantSteps(c: readonly Exact[], f: Series, precision: number, budget: Budget): Series {
  const step = Math.ceil(Math.sqrt(c.length));
  const small = powers(f, step, budget);
  let sum = f.constant(0n);
  for (let start = step * Math.floor((c.length - 1) / step); start >= 0; start -= step) {
    sum = multiply(sum, small[step] as Series, budget).truncated(precision - start * f.valuation);
    c.slice(start, start + step).forEach((value, k) => {
      const raised = (small[k] as Series).truncated(sum.precision);
      sum = add(sum, multiply(raised, f.constant(value), budget), budget);
    });
  }
  return sum;
}

/** The sum of coefficient(k) f^k, of which the first `count` coefficients are known. */
export function compose(coefficient: (k: number) => Exact, count: number, f: Series, budget: Budget): Series {
  requireNoConstantTerm(f, "substitution");
  if (count === 0) return new Series(0, [], 0, f.width);
  if (f.coefficients.length === 0) return f.constant(coefficient(0)).truncated(f.precision);
  let lowest = f.constant(1n);
  let first = 0;
  for (; first < Math.min(count, 4 * f.width) && coefficient(first) === 0n; first++)
    lowest = multiply(lowest, f, budget);
  const length = Math.min(count - first, Math.ceil(Math.min(f.width, f.precision) / f.valuation));
  if (length === 0) return new Series(0, [], lowest.valuation, f.width);
  const c = Array.from({ length }, (_, k) => coefficient(first + k));
  const precision = Math.min(length * f.valuation, f.precision);
  const sum = f.coefficients.length === 1 ? atMonomial(c, f, budget) : byGiantSteps(c, f, precision, budget);
  return multiply(lowest, sum.truncated(precision), budget);
}

/**
 * The g with f(g(x)) = x. By Lagrange's formula, n g[n] is one coefficient of (x/f)^n, and so of the product of a
 * small power and a large one (Johansson, A fast algorithm for reversion of power series, 2015).
 */
export function reversion(f: Series, budget: Budget): Series {
  if (f.valuation !== 1) throw new NoValue("undefined", "reversion of a series that does not start at x");
  const ratio = divide(Series.variable(f.width), f, budget);
  const length = Math.min(ratio.precision, f.width);
  const step = Math.ceil(Math.sqrt(length));
  const small = powers(ratio, step, budget);
  const sparse = small.map(({ coefficients }) => support(coefficients));
  const g: Exact[] = [];
  for (let n = 1, large = f.constant(1n); n <= length; n++) {
    if (n % step === 0) large = multiply(large, small[step] as Series, budget);
    g.push(
      quotientOf(convolve(sparse[n % step] ?? [], large.coefficients, n - 1, budget), BigInt(n), budget),
    );
  }
  return new Series(1, g, length + 1, f.width);
}
