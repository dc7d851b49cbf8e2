import { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { isRational, type Rational } from "../numbers/rational.ts";
import { Real } from "../numbers/real.ts";
import { approximate } from "../numbers/refine.ts";
import { type Exact, isExact, Surd } from "../numbers/surd.ts";
import { Series } from "../series/series.ts";

/** The maximum of nothing, or the best count among trees that do not exist. */
export class Infinite {
  constructor(readonly sign: 1 | -1) {}

  toString(): string {
    return this.sign < 0 ? "-infinity" : "infinity";
  }
}

export const INFINITY = /* @__PURE__ */ new Infinite(1);
export const MINUS_INFINITY = /* @__PURE__ */ new Infinite(-1);

/**
 * Like a `Series`, but its coefficients may be transcendental, or series in the variables of lower levels. Its first
 * coefficient may be one that cannot be told from 0, so its valuation is a lower bound.
 */
export class GeneralSeries {
  readonly valuation: number;
  readonly coefficients: readonly Value[];
  readonly precision: number;

  constructor(
    readonly level: number,
    start: number,
    coefficients: readonly Value[],
    precision: number,
    readonly width: number,
  ) {
    const shape = new Series(
      start,
      coefficients.map((c) => (c === 0n ? 0n : 1n)),
      precision,
      width,
    );
    const first = shape.valuation - start;
    this.valuation = shape.valuation;
    this.precision = shape.precision;
    this.coefficients = shape.coefficients.map((_, i) => coefficients[first + i] as Value);
  }

  at(exponent: number): Value {
    return this.coefficients[exponent - this.valuation] ?? 0n;
  }

  truncated(precision: number): GeneralSeries {
    const { level, valuation, coefficients, width } = this;
    return new GeneralSeries(level, valuation, coefficients, Math.min(precision, this.precision), width);
  }

  get leading(): Value {
    return this.coefficients[0] ?? new Series(0, [], this.precision, this.width).leading;
  }
}

export type Scalar = Exact | Real;

/** A complex number of which a part is a `Real`; any other is a `Surd`. Made by `complex`. */
export class Complex {
  constructor(
    readonly re: Scalar,
    readonly im: Scalar,
  ) {}
}

/** A matrix as a value, with at least one entry. A vector has one row or one column. */
export class MatrixValue {
  readonly width: number;

  constructor(readonly rows: readonly (readonly Value[])[]) {
    this.width = rows[0]?.length ?? 0;
  }
}

export type AnySeries = Series | GeneralSeries;
export type Value = Scalar | Complex | Infinite | AnySeries | MatrixValue;

export const isSeries = (x: unknown): x is AnySeries => x instanceof Series || x instanceof GeneralSeries;

/** Variables of series are told apart by their level: 0 for the first, as in a `Series`. A number has level -1. */
export const levelOf = (x: unknown): number =>
  x instanceof GeneralSeries ? x.level : x instanceof Series ? 0 : -1;

const DISPLAY_STEPS = 1_000_000;

export function showValue(x: Value): string {
  if (isSeries(x)) return "a power series";
  if (x instanceof Complex) return `${showValue(x.re)} + ${showValue(x.im)}*sqrt(-1)`.replace("+ -", "- ");
  if (x instanceof MatrixValue) return `[${x.rows.map((row) => row.map(showValue).join(", ")).join("; ")}]`;
  if (!(x instanceof Real)) return `${x}`;
  try {
    return approximate(x, new Budget(DISPLAY_STEPS));
  } catch (error) {
    if (error instanceof NoValue) return "a real number";
    throw error;
  }
}

/** Whether x is a number with an imaginary part. */
export const isComplex = (x: Value): x is Complex | Surd =>
  x instanceof Complex || (x instanceof Surd && !x.isReal);

/** x, which `user` needs to be an integer. */
export function toInteger(x: Value, user = "this"): bigint {
  if (typeof x === "bigint") return x;
  throw new NoValue("unsupported", `${user} needs an integer, not ${showValue(x)}`);
}

export function toRational(x: Value, user = "this"): Rational {
  if (isRational(x)) return x;
  throw new NoValue("unsupported", `${user} needs a rational number, not ${showValue(x)}`);
}

export function toScalar(x: Value, user = "this"): Scalar {
  if (x instanceof Infinite) throw new NoValue("undefined", `${user} needs a finite number`);
  if (isSeries(x)) throw new NoValue("unsupported", `${user} needs a number, not a power series`);
  if (x instanceof MatrixValue) throw new NoValue("unsupported", `${user} needs a number, not a matrix`);
  if (x instanceof Complex) throw new NoValue("unsupported", `${user} of a complex number`);
  return x;
}

/** x as an index of the sequence `name`. */
export function toIndex(x: Value, name: string): bigint {
  if (typeof x === "bigint") return x;
  throw new NoValue(
    isExact(x) || x instanceof Infinite ? "outside" : "unsupported",
    `${name} has no term at ${showValue(x)}`,
  );
}
