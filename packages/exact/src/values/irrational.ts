import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf, spendOnProduct } from "../numbers/cost.ts";
import type { Interval, Intervals } from "../numbers/interval.ts";
import * as Q from "../numbers/rational.ts";
import { type Known, type Monomial, Real } from "../numbers/real.ts";
import { sign } from "./order.ts";
import type { Scalar } from "./value.ts";

/** Sums, products and quotients of real numbers that are not both exact, with what can be known of them at once. */

const SMALL_BITS = 4096;

export function add(x: Scalar, y: Scalar): Scalar {
  const [p, q] = [monomialOf(x), monomialOf(y)];
  const alike = p && q && p.symbol === q.symbol && Q.equal(p.exponent, q.exponent);
  const monomial = alike ? { ...p, coefficient: Q.add(p.coefficient, q.coefficient) } : undefined;
  if (monomial?.coefficient === 0n) return 0n;
  return new Real([x, y], (I, a, b) => I.add(a, b), { monomial, between: boundsAfter(Q.add, x, y) });
}

/** Neither is 0. */
export function multiply(x: Scalar, y: Scalar): Scalar {
  const monomial = productOf(x, y, 1n);
  if (monomial?.exponent === 0n) return monomial.coefficient;
  const [real, factor] = Q.isRational(x) ? [y, x] : [x, y];
  if (!Q.isRational(factor)) return new Real([x, y], (I, a, b) => I.multiply(a, b), { monomial });
  const scale = (I: Intervals, a: Interval) => {
    spendOnProduct(I.budget, 2 * (I.bits + sizeOf(factor)), Math.min(I.bits, sizeOf(factor)));
    return I.scale(a, Q.numerator(factor), Q.denominator(factor));
  };
  return new Real([real], scale, { monomial, factor, between: boundsAfter(Q.multiply, x, y) });
}

export function divide(x: Scalar, y: Scalar, budget: Budget): Scalar {
  if (!monomialOf(y) && sign(y, budget) === 0)
    throw new NoValue("unsupported", "division by a number that cannot be told from 0");
  if (x === 0n) return 0n;
  if (Q.isRational(y)) return multiply(x, Q.invert(y));
  const monomial = productOf(x, y, -1n);
  return monomial?.exponent === 0n
    ? monomial.coefficient
    : new Real([x, y], (I, a, b) => I.divide(a, b), { monomial });
}

/** The known bounds of a real number, carried through its sum or its product with a small rational other than 0. */
function boundsAfter(
  operate: (p: Q.Rational, q: Q.Rational) => Q.Rational,
  x: Scalar,
  y: Scalar,
): Known["between"] {
  const [real, q] = x instanceof Real ? [x, y] : [y, x];
  const between = real instanceof Real ? real.known.between : undefined;
  if (!between || !Q.isRational(q) || (typeof q !== "bigint" && sizeOf(q) > SMALL_BITS)) return undefined;
  const [a, b] = [operate(between[0], q), operate(between[1], q)];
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
    ...(p.symbol ? p : q),
    coefficient: Q.multiply(p.coefficient, Q.power(q.coefficient, power)),
    exponent: Q.add(p.exponent, Q.multiply(q.exponent, power)),
  };
}
