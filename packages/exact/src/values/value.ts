import { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { isRational, type Rational } from "../numbers/rational.ts";
import { approximate, Real } from "../numbers/real.ts";
import type { Exact } from "../numbers/surd.ts";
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

export type Scalar = Exact | Real;
export type Value = Scalar | Infinite | Series;

const DISPLAY_STEPS = 1_000_000;

export function showValue(x: Value): string {
  if (x instanceof Series) return "a power series";
  if (!(x instanceof Real)) return `${x}`;
  try {
    return approximate(x, new Budget(DISPLAY_STEPS));
  } catch (error) {
    if (error instanceof NoValue) return "a real number";
    throw error;
  }
}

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
  if (x instanceof Series) throw new NoValue("unsupported", `${user} needs a number, not a power series`);
  return x;
}

/** x as an index of the sequence `name`. */
export function toIndex(x: Value, name: string): bigint {
  if (typeof x === "bigint") return x;
  throw new NoValue(
    x instanceof Real || x instanceof Series ? "unsupported" : "outside",
    `${name} has no term at ${showValue(x)}`,
  );
}
