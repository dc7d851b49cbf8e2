import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import type { Exact } from "../numbers/surd.ts";
import * as X from "../numbers/surd.ts";
import {
  add,
  convolve,
  divide,
  multiply,
  paid,
  quotientOf,
  Series,
  support,
  toCoefficient,
} from "./series.ts";

/** Calculus on series, and the functions that follow from their differential equations. */

export function derivative(f: Series): Series {
  const coefficients = f.coefficients.map((c, i) => X.multiply(c, BigInt(f.valuation + i)));
  return new Series(f.valuation - 1, coefficients, f.precision - 1, f.width);
}

/** With constant term 0. */
export function integral(f: Series): Series {
  if (f.precision < 0 || f.at(-1) !== 0n) throw new NoValue("unsupported", "the integral of 1/x as a series");
  const coefficients = f.coefficients.map((c, i) =>
    c === 0n ? c : X.divide(c, BigInt(f.valuation + i + 1)),
  );
  return new Series(f.valuation + 1, coefficients, f.precision + 1, f.width);
}

export function requireNoConstantTerm(f: Series, user: string): void {
  if (f.valuation < 1) throw new NoValue("unsupported", `${user} of a series with a constant term or a pole`);
}

/** The coefficients of x f'(x), and how many terms of a function of f they determine. */
function slopes(f: Series, user: string): [[number, Exact][], number] {
  requireNoConstantTerm(f, user);
  const entries = support(f.coefficients).map(([i, c]): [number, Exact] => [
    f.valuation + i,
    X.multiply(c, BigInt(f.valuation + i)),
  ]);
  return [entries, Math.min(f.precision, f.width + 1)];
}

/** g' = f' g. */
export function exp(f: Series, budget: Budget): Series {
  const [slope, length] = slopes(f, "exp");
  const g: Exact[] = [1n];
  for (let n = 1; n < length; n++) g.push(X.divide(convolve(slope, g, n, budget), BigInt(n)));
  return new Series(0, g, length, f.width);
}

/** s' = f' c and c' = sign f' s: sine and cosine for sign -1, their hyperbolic kin for 1. */
export function sineAndCosine(f: Series, sign: bigint, budget: Budget): [Series, Series] {
  const [slope, length] = slopes(f, "a trigonometric function");
  const s: Exact[] = [0n];
  const c: Exact[] = [1n];
  for (let n = 1; n < length; n++) {
    s.push(X.divide(convolve(slope, c, n, budget), BigInt(n)));
    c.push(X.divide(convolve(slope, s, n, budget), sign * BigInt(n)));
  }
  return [new Series(0, s, length, f.width), new Series(0, c, length, f.width)];
}

export function log(f: Series, budget: Budget): Series {
  if (f.leading !== 1n || f.valuation !== 0)
    throw new NoValue("unsupported", "log of a series that does not start with 1");
  return integral(divide(derivative(f), f, budget));
}

/** f g' = y f' g, which is J. C. P. Miller's recurrence. `raise` gives the power of the leading coefficient. */
export function power(f: Series, y: Rational, raise: (leading: Exact) => unknown, budget: Budget): Series {
  if (f.coefficients.length === 0 && typeof y === "bigint" && y > 0n && f.valuation > 0) {
    return new Series(0, [], f.precision * Number(y), f.width);
  }
  const { leading } = f;
  const start = Q.multiply(BigInt(f.valuation), y);
  if (typeof start !== "bigint") throw new NoValue("unsupported", "a fractional power of x");
  const tail = support(f.coefficients).slice(1);
  const known = f.precision - f.valuation;
  const full =
    tail.length === 0
      ? 1
      : typeof y === "bigint" && y > 0n
        ? (f.coefficients.length - 1) * Number(y) + 1
        : Infinity;
  const length = Math.min(known, full, f.width);
  const [p, q] = [Q.numerator(y), Q.denominator(y)];
  const weighted = tail.map(([i, c]): [number, Exact] => [i, X.multiply(c, (p + q) * BigInt(i))]);
  const g = [toCoefficient(raise(leading))];
  for (let n = 1; n < length; n++) {
    const scale = q * BigInt(n);
    const plain = X.multiply(convolve(tail, g, n, budget), scale);
    const sum = paid(X.subtract, convolve(weighted, g, n, budget), plain, budget);
    g.push(quotientOf(sum, X.multiply(leading, scale), budget));
  }
  return new Series(Number(start), g, Number(start) + (length < full ? length : known), f.width);
}

/** The sum of coefficient(k) f^k, of which the first `count` coefficients are known. */
export function compose(coefficient: (k: number) => Exact, count: number, f: Series, budget: Budget): Series {
  requireNoConstantTerm(f, "substitution");
  let sum = f.constant(0n);
  let term = f.constant(1n);
  for (let k = 0; k < count && term.valuation < Math.min(sum.precision, sum.valuation + f.width); k++) {
    if (k > 4 * f.width) break;
    sum = add(sum, multiply(term, f.constant(coefficient(k)), budget), budget);
    term = multiply(term, f, budget);
  }
  return sum.truncated(term.valuation);
}

/** The g with f(g(x)) = x, by Lagrange inversion. */
export function reversion(f: Series, budget: Budget): Series {
  if (f.valuation !== 1) throw new NoValue("undefined", "reversion of a series that does not start at x");
  const ratio = divide(Series.variable(f.width), f, budget);
  const length = Math.min(ratio.precision, f.width);
  const g: Exact[] = [];
  for (let n = 1, raised = ratio; n <= length; n++, raised = multiply(raised, ratio, budget)) {
    g.push(X.divide(raised.at(n - 1), BigInt(n)));
  }
  return new Series(1, g, length + 1, f.width);
}
