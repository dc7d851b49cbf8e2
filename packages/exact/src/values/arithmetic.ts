import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf, spendOnGcd, spendOnOperation, spendOnProduct } from "../numbers/cost.ts";
import * as X from "../numbers/surd.ts";
import { isExact, MAX_PARTS, Surd } from "../numbers/surd.ts";
import * as S from "../series/series.ts";
import { Series } from "../series/series.ts";
import * as C from "./complex.ts";
import * as G from "./general-series.ts";
import * as R from "./irrational.ts";
import * as M from "./matrix.ts";
import { sign } from "./order.ts";
import {
  type AnySeries,
  INFINITY,
  Infinite,
  isComplex,
  isSeries,
  MatrixValue,
  MINUS_INFINITY,
  type Scalar,
  toScalar,
  type Value,
} from "./value.ts";

/** The four operations, on every kind of value. Each pays for its work before doing it. */

export * from "./order.ts";

type Operation<T> = (f: T, g: T, budget: Budget) => T;

/** A long sum of square roots is better known by bounds. */
const staysExact = (x: Value): boolean => !(x instanceof Surd && x.parts.size >= MAX_PARTS && x.isReal);

function onSeries(
  plain: Operation<Series>,
  general: Operation<AnySeries>,
  x: Value,
  y: Value,
  budget: Budget,
) {
  const [f, g] = G.inOneVariable(x, y);
  return f instanceof Series && g instanceof Series ? plain(f, g, budget) : general(f, g, budget);
}

function onNumbers(real: Operation<Scalar>, complex: Operation<Value>, x: Value, y: Value, budget: Budget) {
  budget.spend(4);
  return isComplex(x) || isComplex(y)
    ? complex(x, y, budget)
    : real(toScalar(x), toScalar(y, "division"), budget);
}

export function add(x: Value, y: Value, budget: Budget): Value {
  if (typeof x === "bigint" && typeof y === "bigint") return paidSum(x + y, budget);
  if (isExact(x) && isExact(y) && staysExact(x) && staysExact(y)) {
    spendOnOperation(budget, x, y);
    return X.add(x, y);
  }
  if (x === 0n || y === 0n) return x === 0n ? y : x;
  if (x instanceof MatrixValue || y instanceof MatrixValue) return M.add(x, y, budget);
  if (isSeries(x) || isSeries(y)) return onSeries(S.add, G.add, x, y, budget);
  if (x instanceof Infinite || y instanceof Infinite) {
    if (x instanceof Infinite && y instanceof Infinite && x !== y)
      throw new NoValue("undefined", "infinity - infinity");
    return x instanceof Infinite ? x : y;
  }
  return onNumbers(R.add, C.add, x, y, budget);
}

/** A sum is hardly longer than its terms, so it may be paid for afterwards, by one measurement. */
function paidSum(sum: bigint, budget: Budget): bigint {
  budget.spendBits(sizeOf(sum) / 2);
  return sum;
}

export const negate = (x: Value, budget: Budget): Value =>
  isExact(x) ? X.negate(x) : multiply(x, -1n, budget);

export const subtract = (x: Value, y: Value, budget: Budget): Value =>
  typeof x === "bigint" && typeof y === "bigint" ? paidSum(x - y, budget) : add(x, negate(y, budget), budget);

export function multiply(x: Value, y: Value, budget: Budget): Value {
  if (typeof x === "bigint" && typeof y === "bigint") {
    const a = sizeOf(x);
    const b = sizeOf(y);
    spendOnProduct(budget, a + b, Math.min(a, b));
    return x * y;
  }
  if (isExact(x) && isExact(y) && staysExact(x) && staysExact(y)) {
    spendOnOperation(budget, x, y);
    return X.multiply(x, y);
  }
  if (x === 1n || y === 1n) return x === 1n ? y : x;
  if (x instanceof MatrixValue || y instanceof MatrixValue) return M.multiply(x, y, budget);
  if (isSeries(x) || isSeries(y)) return onSeries(S.multiply, G.multiply, x, y, budget);
  if (x instanceof Infinite || y instanceof Infinite) {
    const product = sign(x, budget) * sign(y, budget);
    if (product === 0) throw new NoValue("undefined", "0 times infinity");
    return product < 0 ? MINUS_INFINITY : INFINITY;
  }
  return x === 0n || y === 0n ? 0n : onNumbers(R.multiply, C.multiply, x, y, budget);
}

export function divide(x: Value, y: Value, budget: Budget): Value {
  if (y === 0n) throw new NoValue("undefined", "division by zero");
  if (isExact(x) && isExact(y) && staysExact(x) && staysExact(y)) {
    spendOnOperation(budget, x, y);
    if (typeof x === "bigint" && typeof y === "bigint" && x % y === 0n) return x / y;
    spendOnGcd(budget, sizeOf(x), sizeOf(y) * (y instanceof Surd ? y.parts.size : 1));
    return X.divide(x, y);
  }
  if (y instanceof MatrixValue) return multiply(x, M.inverse(y, budget), budget);
  if (x instanceof MatrixValue) return multiply(x, divide(1n, y, budget), budget);
  if (isSeries(x) || isSeries(y)) return onSeries(S.divide, G.divide, x, y, budget);
  if (x instanceof Infinite) return multiply(x, toScalar(y, "division"), budget);
  return onNumbers(R.divide, C.divide, x, y, budget);
}
