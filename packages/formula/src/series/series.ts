import type { Budget } from "../budget.ts";
import { NoValue } from "../errors.ts";
import { sizeOf, spendOnGcd } from "../numbers/cost.ts";
import { gcd } from "../numbers/integer.ts";
import { denominator, isRational, numerator, ratio } from "../numbers/rational.ts";
import * as X from "../numbers/surd.ts";
import { type Exact, isExact } from "../numbers/surd.ts";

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
    const known = coefficients.slice(0, Math.max(0, precision - start) || 0);
    const first = known.findIndex((c) => c !== 0n);
    const end = known.findLastIndex((c) => c !== 0n) + 1;
    this.valuation = first < 0 ? precision : start + first;
    const isWhole = precision === Infinity && end - first <= width;
    this.precision = isWhole ? precision : Math.min(precision, this.valuation + width);
    this.coefficients = first < 0 ? [] : known.slice(first, Math.min(end, first + width));
  }

  static variable(width: number): Series {
    return new Series(1, [1n], Infinity, width);
  }

  constant(value: Exact): Series {
    return new Series(0, [value], Infinity, this.width);
  }

  /** The coefficient of x^exponent, for an exponent below the precision. */
  at(exponent: number): Exact {
    return this.coefficients[exponent - this.valuation] ?? 0n;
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

/** The nonzero entries of a list, with their positions. */
export const support = (values: readonly Exact[]): [number, Exact][] =>
  values.flatMap((value, i) => (value === 0n ? [] : [[i, value] as [number, Exact]]));

/** The sum of `value * others[n - i]` over the entries of `sparse`, reduced to lowest terms only once. */
export function convolve(
  sparse: readonly [number, Exact][],
  others: readonly Exact[],
  n: number,
  budget: Budget,
): Exact {
  let [num, den] = [0n, 1n];
  let surds: Exact = 0n;
  let count = 0;
  for (const [i, a] of sparse) {
    if (i > n) break;
    const b = others[n - i];
    if (b === undefined || b === 0n) continue;
    count++;
    if (typeof a === "bigint" && typeof b === "bigint") num += den === 1n ? a * b : a * b * den;
    else if (isRational(a) && isRational(b)) {
      const below = denominator(a) * denominator(b);
      const extra = den % below === 0n ? 1n : below / gcd(den, below);
      den *= extra;
      num = num * extra + numerator(a) * numerator(b) * (den / below);
      count += 4;
    } else {
      surds = X.add(surds, X.multiply(a, b));
      count += 40;
    }
  }
  const bits = sizeOf(num) + sizeOf(surds);
  budget.spendBits(bits);
  budget.spend(count * (1 + (bits / 1024) ** 1.5));
  if (den !== 1n) spendOnGcd(budget, bits, sizeOf(den));
  return X.add(den === 1n ? num : ratio(num, den), surds);
}

export function add(f: Series, g: Series, budget: Budget): Series {
  const start = Math.min(f.valuation, g.valuation);
  const end = Math.max(
    ...[f, g].map((h) => (h.coefficients.length > 0 ? h.valuation + h.coefficients.length : start)),
  );
  // Room for twice the width, so that a few leading terms may cancel at no loss.
  const stop = Math.min(end, start + 2 * f.width, f.precision, g.precision);
  const length = stop > start ? stop - start : 0;
  budget.spend(4 + length);
  const sum = Array.from({ length }, (_, i) => X.add(f.at(start + i), g.at(start + i)));
  return new Series(start, sum, Math.min(f.precision, g.precision, stop < end ? stop : Infinity), f.width);
}

export function multiply(f: Series, g: Series, budget: Budget): Series {
  const start = f.valuation + g.valuation;
  const known = Math.min(f.precision + g.valuation, g.precision + f.valuation);
  if (f.coefficients.length === 0 || g.coefficients.length === 0) return new Series(0, [], known, f.width);
  const full = f.coefficients.length + g.coefficients.length - 1;
  const length = Math.min(full, f.width, known - start);
  const [sparse, dense] = sparserFirst(f, g);
  const product = Array.from({ length }, (_, n) => convolve(sparse, dense, n, budget));
  return new Series(start, product, length < full ? start + length : known, f.width);
}

function sparserFirst(f: Series, g: Series): [[number, Exact][], readonly Exact[]] {
  const [a, b] = [support(f.coefficients), support(g.coefficients)];
  return a.length < b.length ? [a, g.coefficients] : [b, f.coefficients];
}

export function divide(f: Series, g: Series, budget: Budget): Series {
  const { leading } = g;
  if (f.coefficients.length === 0) return new Series(0, [], f.precision - g.valuation, f.width);
  const start = f.valuation - g.valuation;
  const known = Math.min(f.precision - f.valuation, g.precision - g.valuation);
  const tail = support(g.coefficients).slice(1);
  const length = Math.min(known, tail.length === 0 ? f.coefficients.length : f.width);
  const quotient: Exact[] = [];
  for (let n = 0; n < length; n++) {
    const rest = X.subtract(f.coefficients[n] ?? 0n, convolve(tail, quotient, n, budget));
    quotient.push(leading === 1n ? rest : X.divide(rest, leading));
  }
  return new Series(start, quotient, start + (tail.length === 0 ? known : length), f.width);
}
