import { NoValue } from "../failure/errors.ts";
import { gcd as gcdOfIntegers, lcm } from "../numbers/integer.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";

/** The coefficients from the constant term up, without trailing zeros: `[]` is 0, and `[1n, 0n, 3n]` is 1 + 3x^2. */
export type Polynomial = readonly Rational[];

export const ZERO: Polynomial = [];
export const ONE: Polynomial = [1n];
export const X: Polynomial = [0n, 1n];

/** From any list of coefficients. */
export function of(coefficients: readonly Rational[]): Polynomial {
  let length = coefficients.length;
  while (length > 0 && coefficients[length - 1] === 0n) length--;
  return length === coefficients.length ? coefficients : coefficients.slice(0, length);
}

export const constant = (c: Rational): Polynomial => (c === 0n ? ZERO : [c]);

export const monomial = (c: Rational, exponent: number): Polynomial =>
  c === 0n ? ZERO : [...Array<Rational>(exponent).fill(0n), c];

/** -1 for the zero polynomial. */
export const degree = (p: Polynomial): number => p.length - 1;
export const leading = (p: Polynomial): Rational => p[p.length - 1] ?? 0n;
export const isZero = (p: Polynomial): boolean => p.length === 0;

export const equal = (p: Polynomial, q: Polynomial): boolean =>
  p.length === q.length && p.every((c, i) => Q.equal(c, q[i] as Rational));

export function add(p: Polynomial, q: Polynomial): Polynomial {
  const [long, short] = p.length < q.length ? [q, p] : [p, q];
  return of(long.map((c, i) => (i < short.length ? Q.add(c, short[i] as Rational) : c)));
}

export const negate = (p: Polynomial): Polynomial => p.map(Q.negate);
export const subtract = (p: Polynomial, q: Polynomial): Polynomial => add(p, negate(q));

export const scale = (p: Polynomial, factor: Rational): Polynomial =>
  factor === 0n ? ZERO : factor === 1n ? p : p.map((c) => Q.multiply(c, factor));

export function multiply(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length === 0 || q.length === 0) return ZERO;
  const product = Array<Rational>(p.length + q.length - 1).fill(0n);
  p.forEach((a, i) => {
    if (a === 0n) return;
    for (let j = 0; j < q.length; j++) {
      product[i + j] = Q.add(product[i + j] as Rational, Q.multiply(a, q[j] as Rational));
    }
  });
  return product;
}

export function power(p: Polynomial, exponent: number): Polynomial {
  if (exponent === 0) return ONE;
  const half = power(p, Math.floor(exponent / 2));
  return exponent % 2 === 0 ? multiply(half, half) : multiply(multiply(half, half), p);
}

/** p = quotient * q + remainder, with the remainder of lower degree than q. */
export function divide(p: Polynomial, q: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
  if (q.length === 0) throw new NoValue("undefined", "division by zero");
  const rest = [...p];
  const quotient = Array<Rational>(Math.max(0, p.length - degree(q))).fill(0n);
  for (let i = quotient.length - 1; i >= 0; i--) {
    const top = rest.pop() as Rational;
    if (top === 0n) continue;
    const c = Q.divide(top, leading(q));
    quotient[i] = c;
    for (let j = 0; j < degree(q); j++) {
      rest[i + j] = Q.subtract(rest[i + j] as Rational, Q.multiply(c, q[j] as Rational));
    }
  }
  return { quotient, remainder: of(rest) };
}

export const quotient = (p: Polynomial, q: Polynomial): Polynomial => divide(p, q).quotient;
export const remainder = (p: Polynomial, q: Polynomial): Polynomial => divide(p, q).remainder;

/** p(x), by Horner's rule. */
export function evaluate(p: Polynomial, x: Rational): Rational {
  let value: Rational = 0n;
  for (let i = p.length - 1; i >= 0; i--) value = Q.add(Q.multiply(value, x), p[i] as Rational);
  return value;
}

/** p(q(x)). */
export const compose = (p: Polynomial, q: Polynomial): Polynomial =>
  p.reduceRight<Polynomial>((sum, c) => add(multiply(sum, q), constant(c)), ZERO);

/** p(x + h). */
export const shift = (p: Polynomial, h: Rational): Polynomial => (h === 0n ? p : compose(p, [h, 1n]));

export const derivative = (p: Polynomial): Polynomial =>
  p.slice(1).map((c, i) => Q.multiply(c, BigInt(i + 1)));

/** The positive rational that leaves coprime integers when it is divided out; 0 if all are 0. */
export function content(coefficients: readonly Rational[]): Rational {
  let [num, den] = [0n, 1n];
  for (const c of coefficients) {
    num = gcdOfIntegers(num, Q.numerator(c));
    if (typeof c !== "bigint") den = lcm(den, c.den);
  }
  return Q.ratio(num, den);
}

/** The multiple of p with coprime integer coefficients, of which the leading one is positive. */
export function primitive(p: Polynomial): readonly bigint[] {
  const unit = Q.sign(leading(p)) < 0 ? Q.negate(content(p)) : content(p);
  return (unit === 1n ? p : p.map((c) => Q.divide(c, unit))) as readonly bigint[];
}

export const monic = (p: Polynomial): Polynomial => (p.length === 0 ? p : scale(p, Q.invert(leading(p))));

/** The monic greatest common divisor, by the primitive remainder sequence (Knuth, TAOCP 4.6.1, Algorithm E). */
export function gcd(p: Polynomial, q: Polynomial): Polynomial {
  let [a, b] = [primitive(p), primitive(q)];
  while (b.length > 1) {
    const steps = BigInt(Math.max(0, a.length - degree(b)));
    [a, b] = [b, primitive(remainder(scale(a, Q.power(leading(b), steps)), b))];
  }
  return b.length === 0 ? monic(a) : ONE;
}

/** The polynomial of least degree with the given values at `start`, `start + 1`, ..., by Newton's differences. */
export function interpolate(values: readonly Rational[], start = 0n): Polynomial {
  let [sum, binomial, row] = [ZERO, ONE, values];
  for (let k = 0n; row.some((value) => value !== 0n); k++) {
    sum = add(sum, scale(binomial, row[0] as Rational));
    binomial = multiply(binomial, [Q.ratio(-start - k, k + 1n), Q.ratio(1n, k + 1n)]);
    const above = row;
    row = above.slice(1).map((value, i) => Q.subtract(value, above[i] as Rational));
  }
  return sum;
}
