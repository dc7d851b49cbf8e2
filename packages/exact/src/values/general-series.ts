import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import type * as Q from "../numbers/rational.ts";
import { isExact } from "../numbers/surd.ts";
import { Series } from "../series/series.ts";
import * as V from "./arithmetic.ts";
import {
  type AnySeries,
  GeneralSeries,
  Infinite,
  isSeries,
  levelOf,
  MatrixValue,
  type Value,
} from "./value.ts";

/** The four operations on series with any coefficients, by the schoolbook rules (Knuth, TAOCP 4.7). */

/** A series known in full that has only a constant term is that term, so that an exact zero is `0n`. */
const plain = (c: Value): Value =>
  isSeries(c) && c.precision === Infinity && c.coefficients.every((_, i) => c.valuation + i === 0)
    ? c.at(0)
    : c;

/** The series in the variable of `model` with these coefficients from x^start, known up to O(x^precision). */
export function seriesLike(
  model: AnySeries,
  start: number,
  values: readonly Value[],
  precision: number,
): AnySeries {
  const coefficients = values.map(plain);
  if (coefficients.some((c) => c instanceof Infinite))
    throw new NoValue("undefined", "a power series with an infinite coefficient");
  if (coefficients.some((c) => c instanceof MatrixValue))
    throw new NoValue("unsupported", "a power series of matrices");
  return levelOf(model) === 0 && coefficients.every(isExact)
    ? new Series(start, coefficients, precision, model.width)
    : new GeneralSeries(levelOf(model), start, coefficients, precision, model.width);
}

/** The variable of a level, as a series of which `width` terms are kept. */
export const seriesVariable = (level: number, width: number): AnySeries =>
  level === 0 ? Series.variable(width) : new GeneralSeries(level, 1, [1n], Infinity, width);

/** x, which is of no higher level than `model`, as a series in the variable of `model`. */
export const asSeries = (x: Value, model: AnySeries): AnySeries =>
  levelOf(x) === levelOf(model) ? (x as AnySeries) : seriesLike(model, 0, [x], Infinity);

/** Two values, of which at least one is a series, as series in the variable of the higher level. */
export function inOneVariable(x: Value, y: Value): [AnySeries, AnySeries] {
  const model = (levelOf(x) < levelOf(y) ? y : x) as AnySeries;
  return [asSeries(x, model), asSeries(y, model)];
}

/** The sum of weight(i) f[i] g[n - i] for i from `first`. */
export function convolution(
  f: readonly Value[],
  g: readonly Value[],
  n: number,
  first: number,
  budget: Budget,
  weight?: (i: number) => Q.Rational,
): Value {
  let sum: Value = 0n;
  budget.spend(1 + Math.min(n, f.length, g.length) / 4);
  for (let i = Math.max(first, n - g.length + 1); i <= n && i < f.length; i++) {
    const [a, b] = [f[i] as Value, g[n - i] as Value];
    if (a === 0n || b === 0n) continue;
    const product = V.multiply(weight ? V.multiply(a, weight(i), budget) : a, b, budget);
    sum = sum === 0n ? product : V.add(sum, product, budget);
  }
  return plain(sum);
}

export function add(f: AnySeries, g: AnySeries, budget: Budget): AnySeries {
  const start = Math.min(f.valuation, g.valuation);
  const ends = [f, g].map((h) => (h.coefficients.length > 0 ? h.valuation + h.coefficients.length : start));
  const end = Math.max(...ends);
  const stop = Math.min(end, start + 2 * f.width, f.precision, g.precision);
  const sum: Value[] = [];
  for (let i = start; i < stop; i++) {
    const [a, b] = [f.at(i), g.at(i)];
    sum.push(a === 0n ? b : b === 0n ? a : V.add(a, b, budget));
  }
  budget.spend(4 + sum.length);
  return seriesLike(f, start, sum, Math.min(f.precision, g.precision, stop < end ? stop : Infinity));
}

export function multiply(f: AnySeries, g: AnySeries, budget: Budget): AnySeries {
  const start = f.valuation + g.valuation;
  const known = Math.min(f.precision + g.valuation, g.precision + f.valuation);
  if (f.coefficients.length === 0 || g.coefficients.length === 0) return seriesLike(f, 0, [], known);
  const full = f.coefficients.length + g.coefficients.length - 1;
  const length = Math.min(full, f.width, known - start);
  const product = Array.from({ length }, (_, n) => convolution(f.coefficients, g.coefficients, n, 0, budget));
  return seriesLike(f, start, product, length < full ? start + length : known);
}

export function divide(f: AnySeries, g: AnySeries, budget: Budget): AnySeries {
  const inverse = plain(V.divide(1n, g.leading, budget));
  if (f.coefficients.length === 0) return seriesLike(f, 0, [], f.precision - g.valuation);
  const start = f.valuation - g.valuation;
  const known = Math.min(f.precision - f.valuation, g.precision - g.valuation);
  const isMonomial = g.coefficients.length === 1;
  const length = Math.min(known, isMonomial ? f.coefficients.length : f.width);
  const quotient: Value[] = [];
  for (let n = 0; n < length; n++) {
    const rest = V.subtract(
      f.coefficients[n] ?? 0n,
      convolution(g.coefficients, quotient, n, 1, budget),
      budget,
    );
    quotient.push(plain(inverse === 1n ? rest : V.multiply(rest, inverse, budget)));
  }
  return seriesLike(f, start, quotient, start + (isMonomial ? known : length));
}
