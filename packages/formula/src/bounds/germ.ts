import { type AnySeries, isSeries, P, type Polynomial, Q, type Value } from "@seqcheck/exact";
import type { Bounds } from "./bounds.ts";
import * as B from "./bounds.ts";

/**
 * What is known of a power series: it is x^order (coefficient + O(x^gap)). The order is its valuation only if the
 * coefficient is not 0. Without a gap there is no other term, so a number has order 0 and no gap.
 */
export interface Germ {
  readonly order: Bounds;
  readonly coefficient: Bounds;
  readonly gap?: Polynomial;
}

export const ofNumber = (coefficient: Bounds): Germ => ({ order: B.ZERO, coefficient });

/** A series of which only a lower bound on the valuation is known, if that. */
export const ofOrder = (low?: Polynomial): Germ => ({ order: { low }, coefficient: B.UNKNOWN, gap: P.ONE });

export function ofSeries(f: AnySeries, bound: (coefficient: Value) => Bounds): Germ {
  if (f.valuation === Infinity) return ofNumber(B.ZERO);
  const order = B.exactly(BigInt(f.valuation));
  if (f.coefficients.length === 0) return ofOrder(order.low);
  const next = f.coefficients.findIndex((c, i) => i > 0 && c !== 0n);
  const gap = next > 0 ? next : f.precision - f.valuation;
  return { order, coefficient: bound(f.leading), ...(gap < Infinity && { gap: [BigInt(gap)] }) };
}

/** The terms of a series in any variables, each as its exponents and its coefficient. One that is unknown has none. */
function monomials(f: Value): { exponents: number[]; coefficient?: Value }[] {
  if (!isSeries(f)) return f === 0n ? [] : [{ exponents: [], coefficient: f }];
  const known = f.coefficients.flatMap((c, i) =>
    monomials(c).map((term) => ({ ...term, exponents: [f.valuation + i, ...term.exponents] })),
  );
  return f.precision < Infinity ? [...known, { exponents: [f.precision] }] : known;
}

/** The germ of f(t x, t y, ...) in t. Only a constant term is a number, so no other first coefficient is bounded. */
export function byTotalDegree(f: Value, bound: (coefficient: Value) => Bounds): Germ {
  const terms = monomials(f);
  if (terms.some(({ exponents }) => exponents.some((exponent) => exponent < 0))) return ofOrder();
  const degrees = terms.map(({ exponents }) => exponents.reduce((sum, exponent) => sum + exponent, 0));
  const next = degrees.reduce((least, degree) => (degree > 0 ? Math.min(least, degree) : least), Infinity);
  const gap = next < Infinity ? [BigInt(next)] : undefined;
  const constant = terms[degrees.indexOf(0)];
  if (!constant) return gap ? ofOrder(gap) : ofNumber(B.ZERO);
  return constant.coefficient === undefined
    ? ofOrder(P.ZERO)
    : { order: B.ZERO, coefficient: bound(constant.coefficient), gap };
}

export const isZero = (f: Germ): boolean => !f.gap && B.isZero(f.coefficient);

/** No term has a lower exponent than this. */
export function leastOrder(f: Germ): number {
  if (isZero(f)) return Infinity;
  const least = B.least(f.order);
  return least === undefined ? -Infinity : Number(Q.ceiling(least));
}

const smaller = (p?: Polynomial, q?: Polynomial) => (p && q ? B.lesser(p, q) : (p ?? q));

/** Moves on past a first coefficient that is 0. */
const reduced = (f: Germ): Germ =>
  f.gap && B.isZero(f.coefficient) ? ofOrder(f.order.low && P.add(f.order.low, f.gap)) : f;

/** For a series that is one or the other. */
export function either(f: Germ, g: Germ): Germ {
  if (isZero(f) || isZero(g)) {
    const other = isZero(f) ? g : f;
    return { ...other, coefficient: B.either(other.coefficient, B.ZERO) };
  }
  return {
    order: B.either(f.order, g.order),
    coefficient: B.either(f.coefficient, g.coefficient),
    gap: smaller(f.gap, g.gap),
  };
}

export const negate = (f: Germ): Germ => ({ ...f, coefficient: B.negate(f.coefficient) });

export function add(f: Germ, g: Germ): Germ {
  if (isZero(f) || isZero(g)) return isZero(f) ? g : f;
  const distance = B.subtract(g.order, f.order);
  if (B.isPositive(distance)) return { ...f, gap: smaller(f.gap, distance.low) };
  if (B.isNegative(distance)) return add(g, f);
  if (B.isZero(distance))
    return reduced({
      order: f.order,
      coefficient: B.add(f.coefficient, g.coefficient),
      gap: smaller(f.gap, g.gap),
    });
  return ofOrder(B.either(f.order, g.order).low);
}

export const subtract = (f: Germ, g: Germ): Germ => add(f, negate(g));

export function multiply(f: Germ, g: Germ): Germ {
  if (isZero(f) || isZero(g)) return isZero(f) ? f : g;
  return {
    order: B.add(f.order, g.order),
    coefficient: B.multiply(f.coefficient, g.coefficient),
    gap: smaller(f.gap, g.gap),
  };
}

/** Whether the order is the valuation, in any expression that divides by f and has a value. */
const isSharp = (f: Germ) => !f.gap || B.isNonzero(f.coefficient);

/** f^y, for a number y. */
export function power(f: Germ, y: Bounds): Germ {
  const order = B.multiply(f.order, y);
  if (isSharp(f) || (y.isInteger && B.isNonnegative(y)))
    return reduced({ order, coefficient: B.power(f.coefficient, y), gap: f.gap });
  return ofOrder(B.isNonnegative(y) ? order.low : undefined);
}

export const divide = (f: Germ, g: Germ): Germ => multiply(f, power(g, B.exactly(-1n)));

/** F(h), for a germ F that is known exactly and a series h with no constant term. */
export function compose(outer: Germ, h: Germ): Germ {
  if (isZero(outer)) return outer;
  const exponent = { ...outer.order, isInteger: true };
  if (!B.exactForm(exponent))
    return ofOrder(B.isNonnegative(exponent) ? B.multiply(exponent, h.order).low : undefined);
  const gap = outer.gap && B.multiply({ low: outer.gap }, h.order).low;
  const unit: Germ = { order: B.ZERO, coefficient: outer.coefficient, gap: outer.gap && (gap ?? P.ONE) };
  return B.isZero(exponent) ? unit : multiply(unit, power(h, exponent));
}
