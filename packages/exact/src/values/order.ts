import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf, spendOnProduct } from "../numbers/cost.ts";
import { floorMod } from "../numbers/integer.ts";
import * as Q from "../numbers/rational.ts";
import { irrationalFloor, irrationalSign } from "../numbers/refine.ts";
import * as X from "../numbers/surd.ts";
import { divide, multiply, negate, subtract } from "./arithmetic.ts";
import { partsOf } from "./complex.ts";
import { pairedEntries } from "./matrix.ts";
import {
  Complex,
  Infinite,
  isComplex,
  MatrixValue,
  type Scalar,
  showValue,
  toScalar,
  type Value,
} from "./value.ts";

/** Equality, order and rounding. */

/** A product of conjugates, say, is real though it was computed in complex numbers. */
function toReal(x: Value, user: string, budget: Budget): Scalar {
  if (!(x instanceof Complex)) return toScalar(x, user);
  if (sign(x.im, budget) === 0) return x.re;
  throw new NoValue("undefined", `${showValue(x)} is not real`);
}

export function sign(x: Value, budget: Budget): number {
  if (x instanceof Infinite) return x.sign;
  const number = toReal(x, "a comparison", budget);
  return Q.isRational(number) ? Q.sign(number) : irrationalSign(number, budget);
}

export function compare(x: Value, y: Value, budget: Budget): number {
  if (typeof x === "bigint" && typeof y === "bigint") return x < y ? -1 : x > y ? 1 : 0;
  return x === y ? 0 : sign(subtract(x, y, budget), budget);
}

export function equal(x: Value, y: Value, budget: Budget): boolean {
  if (typeof x === "bigint" && typeof y === "bigint") return x === y;
  if (Q.isRational(x) && Q.isRational(y)) return Q.equal(x, y);
  if (X.isExact(x) && X.isExact(y)) return X.subtract(x, y) === 0n;
  if (x instanceof MatrixValue || y instanceof MatrixValue)
    return allEqual(pairedEntries(x, y, "a comparison"), budget);
  if (!isComplex(x) && !isComplex(y)) return compare(x, y, budget) === 0;
  const [[a, b], [c, d]] = [partsOf(x), partsOf(y)];
  return allEqual(
    [
      [a, c],
      [b, d],
    ],
    budget,
  );
}

/** A pair that differs settles it, whatever was assumed of ties before. */
function allEqual(pairs: readonly (readonly [Value, Value])[], budget: Budget): boolean {
  const { assumptions } = budget;
  if (pairs.every(([a, b]) => equal(a, b, budget))) return true;
  budget.assumptions = assumptions;
  return false;
}

export function floor(x: Value, budget: Budget): bigint {
  if (typeof x === "bigint") return x;
  const number = toReal(x, "rounding", budget);
  return Q.isRational(number) ? Q.floor(number) : irrationalFloor(number, budget);
}

export const ceiling = (x: Value, budget: Budget): bigint =>
  typeof x === "bigint" ? x : -floor(negate(x, budget), budget);

/** x - m floor(x/m): it has the sign of m. */
export function modulo(x: Value, m: Value, budget: Budget): Value {
  if (typeof x !== "bigint" || typeof m !== "bigint" || m === 0n)
    return subtract(x, multiply(m, floor(divide(x, m, budget), budget), budget), budget);
  const size = sizeOf(x);
  spendOnProduct(budget, size, Math.min(size, 4 * sizeOf(m)));
  return floorMod(x, m);
}
