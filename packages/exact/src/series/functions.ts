import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import type { Exact } from "../numbers/surd.ts";
import * as X from "../numbers/surd.ts";
import { paid, quotientOf, support } from "./coefficients.ts";
import { convolution } from "./convolution.ts";
import { divide, multiply, Series, toCoefficient } from "./series.ts";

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

/** The coefficients of x f'(x), as many as they determine of a function of f. */
function slopes(f: Series, user: string): Exact[] {
  requireNoConstantTerm(f, user);
  return Array.from({ length: Math.min(f.precision, f.width + 1) }, (_, n) => X.multiply(f.at(n), BigInt(n)));
}

/** The series g that starts with 1 and has this logarithmic derivative x g'/g, to as many terms. */
export function withLogarithmicDerivative(slope: readonly Exact[], width: number, budget: Budget): Series {
  const g: Exact[] = [1n];
  const sum = convolution(slope, g, slope.length, budget);
  for (let n = 1; n < slope.length; n++) g.push(quotientOf(sum(n), BigInt(n), budget));
  return new Series(0, g, slope.length, width);
}

export const exp = (f: Series, budget: Budget): Series =>
  withLogarithmicDerivative(slopes(f, "exp"), f.width, budget);

/** s' = f' c and c' = sign f' s: sine and cosine for sign -1, their hyperbolic kin for 1. */
export function sineAndCosine(f: Series, sign: bigint, budget: Budget): [Series, Series] {
  const slope = slopes(f, "a trigonometric function");
  const { length } = slope;
  const s: Exact[] = [0n];
  const c: Exact[] = [1n];
  const [ofCosine, ofSine] = [convolution(slope, c, length, budget), convolution(slope, s, length, budget)];
  for (let n = 1; n < length; n++) {
    s.push(quotientOf(ofCosine(n), BigInt(n), budget));
    c.push(quotientOf(ofSine(n), sign * BigInt(n), budget));
  }
  return [new Series(0, s, length, f.width), new Series(0, c, length, f.width)];
}

export function log(f: Series, budget: Budget): Series {
  if (f.leading !== 1n || f.valuation !== 0)
    throw new NoValue("unsupported", "log of a series that does not start with 1");
  return integral(divide(derivative(f), f, budget));
}

function bySquaring(f: Series, exponent: bigint, budget: Budget): Series {
  if (exponent === 1n) return f;
  const root = bySquaring(f, exponent / 2n, budget);
  const square = multiply(root, root, budget);
  return exponent % 2n === 0n ? square : multiply(square, f, budget);
}

/** For each bit of the exponent, squaring costs about as much as so many nonzero terms do in Miller's recurrence. */
const TERMS_PER_SQUARING = 8;

/**
 * f g' = y f' g, which is J. C. P. Miller's recurrence (Knuth, TAOCP 4.7).
 * `raise` gives the power of the leading coefficient.
 */
export function power(f: Series, y: Rational, raise: (leading: Exact) => unknown, budget: Budget): Series {
  if (f.coefficients.length === 0 && typeof y === "bigint" && y > 0n && f.valuation > 0) {
    return new Series(0, [], f.precision * Number(y), f.width);
  }
  const { leading } = f;
  const start = Q.multiply(BigInt(f.valuation), y);
  if (typeof start !== "bigint") throw new NoValue("unsupported", "a fractional power of x");
  const tail = support(f.coefficients).slice(1);
  if (typeof y === "bigint" && y > 0n && tail.length > TERMS_PER_SQUARING * y.toString(2).length)
    return bySquaring(f, y, budget);
  const known = f.precision - f.valuation;
  const full =
    tail.length === 0
      ? 1
      : typeof y === "bigint" && y > 0n
        ? (f.coefficients.length - 1) * Number(y) + 1
        : Infinity;
  const length = Math.min(known, full, f.width);
  const [p, q] = [Q.numerator(y), Q.denominator(y)];
  const g = [toCoefficient(raise(leading))];
  const slope = f.coefficients.map((c, i) => X.multiply(c, (p + q) * BigInt(i)));
  const [weighted, unweighted] = [
    convolution(slope, g, length, budget),
    convolution(f.coefficients, g, length, budget),
  ];
  for (let n = 1; n < length; n++) {
    const scale = q * BigInt(n);
    const sum = paid(X.subtract, weighted(n), X.multiply(unweighted(n), scale), budget);
    g.push(quotientOf(sum, X.multiply(leading, scale), budget));
  }
  return new Series(Number(start), g, Number(start) + (length < full ? length : known), f.width);
}
