import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf, spendOnGcd, spendOnOperation, spendOnProduct } from "../numbers/cost.ts";
import { floorMod } from "../numbers/integer.ts";
import * as Q from "../numbers/rational.ts";
import { irrationalFloor, irrationalSign, type Known, type Monomial, Real } from "../numbers/real.ts";
import * as X from "../numbers/surd.ts";
import { isExact, MAX_PARTS, Surd } from "../numbers/surd.ts";
import * as S from "../series/series.ts";
import { Series } from "../series/series.ts";
import * as G from "./general-series.ts";
import {
  type AnySeries,
  INFINITY,
  Infinite,
  isSeries,
  MINUS_INFINITY,
  type Scalar,
  toScalar,
  type Value,
} from "./value.ts";

/** The four operations and the order, on every kind of value. Each pays for its work before doing it. */

const SMALL_BITS = 4096;

const infinite = (sign: number) => (sign < 0 ? MINUS_INFINITY : INFINITY);
const isWide = (x: Value) => x instanceof Surd && x.parts.size >= MAX_PARTS && x.isReal;

type Operation<T> = (f: T, g: T, budget: Budget) => T;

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

export function add(x: Value, y: Value, budget: Budget): Value {
  if (typeof x === "bigint" && typeof y === "bigint") {
    budget.spendBits(sizeOf(x) / 4 + sizeOf(y) / 4);
    return x + y;
  }
  if (isSeries(x) || isSeries(y)) return onSeries(S.add, G.add, x, y, budget);
  if (x instanceof Infinite || y instanceof Infinite) {
    if (x instanceof Infinite && y instanceof Infinite && x !== y)
      throw new NoValue("undefined", "infinity - infinity");
    return x instanceof Infinite ? x : y;
  }
  if (isExact(x) && isExact(y) && !isWide(x) && !isWide(y)) {
    spendOnOperation(budget, x, y);
    return X.add(x, y);
  }
  if (x === 0n || y === 0n) return x === 0n ? y : x;
  const [p, q] = [monomialOf(x), monomialOf(y)];
  const alike = p && q && p.symbol === q.symbol && Q.equal(p.exponent, q.exponent);
  const monomial = alike ? { ...p, coefficient: Q.add(p.coefficient, q.coefficient) } : undefined;
  if (monomial?.coefficient === 0n) return 0n;
  return new Real([x, y], (I, a, b) => I.add(a, b), { monomial, between: boundsAfter(Q.add, x, y) });
}

export function negate(x: Value, budget: Budget): Value {
  return isExact(x) ? X.negate(x) : multiply(x, -1n, budget);
}

export function subtract(x: Value, y: Value, budget: Budget): Value {
  if (typeof x !== "bigint" || typeof y !== "bigint") return add(x, negate(y, budget), budget);
  budget.spendBits(sizeOf(x) / 4 + sizeOf(y) / 4);
  return x - y;
}

export function multiply(x: Value, y: Value, budget: Budget): Value {
  if (typeof x === "bigint" && typeof y === "bigint") {
    const [a, b] = [sizeOf(x), sizeOf(y)];
    spendOnProduct(budget, a + b, Math.min(a, b));
    return x * y;
  }
  if (isSeries(x) || isSeries(y)) return onSeries(S.multiply, G.multiply, x, y, budget);
  if (x instanceof Infinite || y instanceof Infinite) {
    const product = sign(x, budget) * sign(y, budget);
    if (product === 0) throw new NoValue("undefined", "0 times infinity");
    return infinite(product);
  }
  if (isExact(x) && isExact(y) && !isWide(x) && !isWide(y)) {
    spendOnOperation(budget, x, y);
    return X.multiply(x, y);
  }
  if (x === 0n || y === 0n) return 0n;
  const monomial = productOf(x, y, 1n);
  return monomial?.exponent === 0n
    ? monomial.coefficient
    : new Real([x, y], (I, a, b) => I.multiply(a, b), { monomial, between: boundsAfter(Q.multiply, x, y) });
}

export function divide(x: Value, y: Value, budget: Budget): Value {
  if (y === 0n) throw new NoValue("undefined", "division by zero");
  if (isSeries(x) || isSeries(y)) return onSeries(S.divide, G.divide, x, y, budget);
  const divisor = toScalar(y, "division");
  if (x instanceof Infinite) return multiply(x, divisor, budget);
  if (isExact(x) && isExact(divisor) && !isWide(x) && !isWide(divisor)) {
    spendOnOperation(budget, x, divisor);
    if (typeof x === "bigint" && typeof divisor === "bigint" && x % divisor === 0n) return x / divisor;
    spendOnGcd(budget, sizeOf(x), sizeOf(divisor) * (divisor instanceof Surd ? divisor.parts.size : 1));
    return X.divide(x, divisor);
  }
  // Bounds must show that the divisor is not 0.
  sign(divisor, budget);
  if (x === 0n) return 0n;
  if (x instanceof Real && Q.isRational(divisor)) return multiply(x, Q.invert(divisor), budget);
  const monomial = productOf(x, divisor, -1n);
  return monomial?.exponent === 0n
    ? monomial.coefficient
    : new Real([x, divisor], (I, a, b) => I.divide(a, b), { monomial });
}

/** The known bounds of a real number, carried through its sum or its product with a small rational other than 0. */
function boundsAfter(
  operate: (p: Q.Rational, q: Q.Rational) => Q.Rational,
  x: Scalar,
  y: Scalar,
): Known["between"] {
  const [real, q] = x instanceof Real ? [x, y] : [y, x];
  if (
    !(
      real instanceof Real &&
      real.known.between &&
      Q.isRational(q) &&
      (typeof q === "bigint" || sizeOf(q) <= SMALL_BITS)
    )
  )
    return undefined;
  const [a, b] = real.known.between.map((bound) => operate(bound, q)) as [Q.Rational, Q.Rational];
  return Q.compare(a, b) < 0 ? [a, b] : [b, a];
}

function monomialOf(x: Scalar): Monomial | undefined {
  if (Q.isRational(x)) return { coefficient: x, symbol: "", exponent: 0n };
  return x instanceof Real ? x.known.monomial : undefined;
}

/** x * y^power as a monomial, if it is one. */
function productOf(x: Scalar, y: Scalar, power: 1n | -1n): Monomial | undefined {
  const [p, q] = [monomialOf(x), monomialOf(y)];
  if (!p || !q || (p.symbol && q.symbol && p.symbol !== q.symbol)) return undefined;
  return {
    coefficient: Q.multiply(p.coefficient, Q.power(q.coefficient, power)),
    symbol: p.symbol || q.symbol,
    exponent: Q.add(p.exponent, Q.multiply(q.exponent, power)),
  };
}

export function sign(x: Value, budget: Budget): number {
  if (x instanceof Infinite) return x.sign;
  const number = toScalar(x, "a comparison");
  if (Q.isRational(number)) return Q.sign(number);
  return irrationalSign(number, budget);
}

export function compare(x: Value, y: Value, budget: Budget): number {
  if (typeof x === "bigint" && typeof y === "bigint") return x < y ? -1 : x > y ? 1 : 0;
  return x === y ? 0 : sign(subtract(x, y, budget), budget);
}

export function equal(x: Value, y: Value, budget: Budget): boolean {
  if (Q.isRational(x) && Q.isRational(y)) return Q.equal(x, y);
  if (isExact(x) && isExact(y)) return X.subtract(x, y) === 0n;
  return compare(x, y, budget) === 0;
}

export function floor(x: Value, budget: Budget): bigint {
  const number = toScalar(x, "rounding");
  return Q.isRational(number) ? Q.floor(number) : irrationalFloor(number, budget);
}

export const ceiling = (x: Value, budget: Budget): bigint =>
  typeof x === "bigint" ? x : floor(x, budget) + 1n;

/** x - m floor(x/m): it has the sign of m. */
export function modulo(x: Value, m: Value, budget: Budget): Value {
  if (typeof x !== "bigint" || typeof m !== "bigint" || m === 0n) {
    return subtract(x, multiply(m, floor(divide(x, m, budget), budget), budget), budget);
  }
  spendOnProduct(budget, sizeOf(x), Math.min(sizeOf(x), 4 * sizeOf(m)));
  return floorMod(x, m);
}
