import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import * as Q from "../numbers/rational.ts";
import * as F from "../series/functions.ts";
import { Series } from "../series/series.ts";
import { add, divide, multiply } from "./arithmetic.ts";
import { asSeries, convolution, seriesLike } from "./general-series.ts";
import { type AnySeries, levelOf, type Value } from "./value.ts";

/** Calculus on series of every kind, and the functions that follow from their differential equations. */

/** f as its constant term and the rest. */
export function splitConstant(
  f: AnySeries,
  user: string,
  budget: Budget,
): [constant: Value, rest: AnySeries] {
  if (f.valuation > 0) return [0n, f];
  if (f.precision < 1) throw new NoValue("missing", "too few terms of a power series are known");
  if (f.valuation < 0) throw new NoValue("unsupported", `${user} of a series with a pole`);
  budget.spend(f.coefficients.length / 4);
  return [f.at(0), seriesLike(f, 1, f.coefficients.slice(1), f.precision)];
}

const mapped = (f: AnySeries, shift: number, map: (c: Value, exponent: bigint) => Value): AnySeries =>
  seriesLike(
    f,
    f.valuation + shift,
    f.coefficients.map((c, i) => (c === 0n ? c : map(c, BigInt(f.valuation + i)))),
    f.precision + shift,
  );

/** The derivative of f with respect to the variable x. */
export function differentiate(f: Value, x: AnySeries, budget: Budget): Value {
  if (levelOf(f) > levelOf(x)) return mapped(f as AnySeries, 0, (c) => differentiate(c, x, budget));
  const g = asSeries(f, x);
  return g instanceof Series ? F.derivative(g) : mapped(g, -1, (c, n) => multiply(c, n, budget));
}

/** The integral of f from 0 to the variable x. */
export function integrate(f: Value, x: AnySeries, budget: Budget): Value {
  if (levelOf(f) > levelOf(x)) return mapped(f as AnySeries, 0, (c) => integrate(c, x, budget));
  const g = asSeries(f, x);
  if (g instanceof Series) return F.integral(g);
  if (g.precision < 0 || g.at(-1) !== 0n) throw new NoValue("unsupported", "the integral of 1/x as a series");
  return mapped(g, 1, (c, n) => divide(c, n + 1n, budget));
}

/** exp f, for f with no constant term: g' = f' g. */
export function exponential(f: AnySeries, budget: Budget): AnySeries {
  if (f instanceof Series) return F.exp(f, budget);
  const length = Math.min(f.precision, f.width + 1);
  const slope = Array.from({ length }, (_, i) => multiply(f.at(i), BigInt(i), budget));
  const g: Value[] = [1n];
  for (let n = 1; n < length; n++) g.push(divide(convolution(slope, g, n, 1, budget), BigInt(n), budget));
  return seriesLike(f, 0, g, length);
}

/** log f, for f with constant term 1. */
export function logarithm(f: AnySeries, budget: Budget): Value {
  if (f instanceof Series) return F.log(f, budget);
  return integrate(divide(differentiate(f, f, budget), f, budget), f, budget);
}

/** Thrown for a power such as sqrt(x), which is a series only in the `degree`-th root of x. */
export class FractionalPower extends NoValue {
  constructor(readonly degree: bigint) {
    super("unsupported", "a fractional power of x");
  }
}

/** f^y, given how to raise a coefficient: f g' = y f' g, which is J. C. P. Miller's recurrence. */
export function seriesPower(f: AnySeries, y: Q.Rational, raise: (c: Value) => Value, budget: Budget): Value {
  if (f.coefficients.length === 0 && Q.sign(y) > 0 && f.valuation > 0)
    return seriesLike(f, 0, [], Math.ceil((f.precision * Number(Q.numerator(y))) / Number(Q.denominator(y))));
  const { leading, coefficients } = f;
  const start = Q.multiply(BigInt(f.valuation), y);
  if (typeof start !== "bigint") throw new FractionalPower(start.den);
  const first = raise(leading);
  if (f instanceof Series)
    return Q.isRational(first)
      ? F.power(f, y, () => first, budget)
      : multiply(
          F.power(divide(f, leading, budget) as Series, y, () => 1n, budget),
          first,
          budget,
        );
  const known = f.precision - f.valuation;
  const length = coefficients.length === 1 ? 1 : Math.min(known, f.width);
  const g = [first];
  for (let n = 1; n < length; n++) {
    const weight = (i: number) => Q.subtract(Q.multiply(Q.add(y, 1n), Q.ratio(BigInt(i), BigInt(n))), 1n);
    g.push(divide(convolution(coefficients, g, n, 1, budget, weight), leading, budget));
  }
  return seriesLike(f, Number(start), g, Number(start) + (coefficients.length === 1 ? known : length));
}

/** Extends to every kind of series a function that is given on plain ones, by substitution in its Taylor series. */
export function ofAnySeries(plain: (f: Series) => Value, f: AnySeries, budget: Budget): Value {
  if (f instanceof Series) return plain(f);
  if (f.valuation < 1)
    throw new NoValue("unsupported", "substitution of a series with a constant term or a pole");
  const x = Series.variable(f.width);
  const taylor = asSeries(plain(x), x);
  if (taylor.coefficients.length === 0) return seriesLike(f, 0, [], taylor.precision);
  const count = Math.min(taylor.precision - taylor.valuation, Math.ceil(f.width / f.valuation) + 1);
  // Horner's rule, from a remainder of which only the order is known.
  let sum: Value = seriesLike(f, 0, [], 0);
  for (let k = count - 1; k >= 0; k--)
    sum = add(multiply(sum, f, budget), taylor.coefficients[k] ?? 0n, budget);
  for (let k = 0; k < Math.abs(taylor.valuation); k++)
    sum = (taylor.valuation > 0 ? multiply : divide)(sum, f, budget);
  return sum;
}
