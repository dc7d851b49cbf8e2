import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import * as X from "../numbers/surd.ts";
import { type Exact, isExact } from "../numbers/surd.ts";
import { areIntegers, paid, quotientOf, support } from "./coefficients.ts";
import { convolution, product } from "./convolution.ts";
import { liftedQuotient } from "./lifting.ts";

/**
 * A Laurent series with exact coefficients, known up to O(x^precision). Every operation tracks the precision,
 * so a coefficient that can be read is the true one.
 */
export class Series {
  /** The exponent of the first nonzero term; the precision if none is known. */
  readonly valuation: number;
  /** From the valuation on, without trailing zeros. */
  readonly coefficients: readonly Exact[];
  /** Infinite for a polynomial that is known in full. */
  readonly precision: number;

  /** `width` is how many terms to keep, counted from the first nonzero one. */
  constructor(
    start: number,
    coefficients: readonly Exact[],
    precision: number,
    readonly width: number,
  ) {
    if (Math.abs(start) > Number.MAX_SAFE_INTEGER && coefficients.length > 0) {
      throw new NoValue("limit", "an exponent of x beyond 2^53");
    }
    let end = Math.min(coefficients.length, Math.max(0, precision - start) || 0);
    let first = 0;
    while (end > 0 && coefficients[end - 1] === 0n) end--;
    while (first < end && coefficients[first] === 0n) first++;
    this.valuation = end === 0 ? precision : start + first;
    const isWhole = precision === Infinity && end - first <= width;
    this.precision = isWhole ? precision : Math.min(precision, this.valuation + width);
    this.coefficients = coefficients.slice(first, Math.min(end, first + width));
  }

  static variable(width: number): Series {
    return new Series(1, [1n], Infinity, width);
  }

  constant(value: Exact): Series {
    return new Series(0, [value], Infinity, this.width);
  }

  /** The coefficient of x^exponent, for an exponent below the precision. */
  at(exponent: number): Exact {
    const i = exponent - this.valuation;
    return i >= 0 && i < this.coefficients.length ? (this.coefficients[i] as Exact) : 0n;
  }

  truncated(precision: number): Series {
    return new Series(this.valuation, this.coefficients, Math.min(precision, this.precision), this.width);
  }

  /** The first nonzero coefficient, which division and roots need. */
  get leading(): Exact {
    const [first] = this.coefficients;
    if (first !== undefined) return first;
    throw this.precision === Infinity
      ? new NoValue("undefined", "division by zero")
      : new NoValue("missing", "too few terms of a power series are known");
  }
}

/** Two values, of which at least one is a series, both as series. */
export function alike(x: unknown, y: unknown): [Series, Series] {
  const model = (x instanceof Series ? x : y) as Series;
  const convert = (value: unknown) =>
    value instanceof Series ? value : model.constant(toCoefficient(value));
  return [convert(x), convert(y)];
}

export function toCoefficient(value: unknown): Exact {
  if (isExact(value)) return value;
  throw new NoValue("unsupported", "a power series with transcendental coefficients");
}

export function add(f: Series, g: Series, budget: Budget): Series {
  const start = Math.min(f.valuation, g.valuation);
  const endOf = (h: Series) => (h.coefficients.length > 0 ? h.valuation + h.coefficients.length : start);
  const end = Math.max(endOf(f), endOf(g));
  // Room for twice the width, so that a few leading terms may cancel at no loss.
  const stop = Math.min(end, start + 2 * f.width, f.precision, g.precision);
  const length = stop > start ? stop - start : 0;
  budget.spend(4 + length);
  const sum: Exact[] = [];
  for (let i = start; i < stop; i++) {
    const c = g.at(i);
    sum.push(c === 0n ? f.at(i) : paid(X.add, f.at(i), c, budget));
  }
  return new Series(start, sum, Math.min(f.precision, g.precision, stop < end ? stop : Infinity), f.width);
}

export function multiply(f: Series, g: Series, budget: Budget): Series {
  const start = f.valuation + g.valuation;
  const known = Math.min(f.precision + g.valuation, g.precision + f.valuation);
  if (f.coefficients.length === 0 || g.coefficients.length === 0) return new Series(0, [], known, f.width);
  const full = f.coefficients.length + g.coefficients.length - 1;
  const length = Math.min(full, f.width, known - start);
  budget.spend(4 + length / 4);
  const coefficients = product(f.coefficients, g.coefficients, length, budget);
  return new Series(start, coefficients, length < full ? start + length : known, f.width);
}

export function divide(f: Series, g: Series, budget: Budget): Series {
  const { leading } = g;
  if (f.coefficients.length === 0) return new Series(0, [], f.precision - g.valuation, f.width);
  const start = f.valuation - g.valuation;
  const known = Math.min(f.precision - f.valuation, g.precision - g.valuation);
  const isMonomial = g.coefficients.findLastIndex((c) => c !== 0n) === 0;
  const length = Math.min(known, isMonomial ? f.coefficients.length : f.width);
  budget.spend(length / 4);
  const [above, below] = [f.coefficients, g.coefficients];
  if (leading === 1n && areIntegers(above) && areIntegers(below)) {
    const lifted = liftedQuotient(above, support(below.slice(0, length)).slice(1), length, budget);
    if (lifted) return new Series(start, lifted, start + length, f.width);
  }
  const quotient: Exact[] = [];
  const earlier = convolution(g.coefficients, quotient, length, budget);
  for (let n = 0; n < length; n++) {
    const rest = paid(X.subtract, f.coefficients[n] ?? 0n, earlier(n), budget);
    quotient.push(quotientOf(rest, leading, budget));
  }
  return new Series(start, quotient, start + (isMonomial ? known : length), f.width);
}
