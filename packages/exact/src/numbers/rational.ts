import { NoValue } from "../failure/errors.ts";
import { floorDiv, gcd } from "./integer.ts";

/** A rational that is not an integer: in lowest terms, with den ≥ 2. Made by `ratio`. */
export class Fraction {
  constructor(
    readonly num: bigint,
    readonly den: bigint,
  ) {}

  toString(): string {
    return `${this.num}/${this.den}`;
  }
}

/** An integer is always a `bigint`, so the common case costs no wrapper and `=== 0n` tests for zero. */
export type Rational = bigint | Fraction;

export const isRational = (x: unknown): x is Rational => typeof x === "bigint" || x instanceof Fraction;
export const numerator = (x: Rational): bigint => (typeof x === "bigint" ? x : x.num);
export const denominator = (x: Rational): bigint => (typeof x === "bigint" ? 1n : x.den);

const reduced = (num: bigint, den: bigint): Rational => (den === 1n ? num : new Fraction(num, den));

export function ratio(num: bigint, den: bigint): Rational {
  if (den === 0n) throw new NoValue("undefined", "division by zero");
  const common = den < 0n ? -gcd(num, den) : gcd(num, den);
  return reduced(num / common, den / common);
}

/** Sums and products cancel before they multiply, as in Knuth, TAOCP 4.5.1. */
export function add(x: Rational, y: Rational): Rational {
  if (typeof x === "bigint") return typeof y === "bigint" ? x + y : new Fraction(x * y.den + y.num, y.den);
  if (typeof y === "bigint") return new Fraction(x.num + y * x.den, x.den);
  const shared = gcd(x.den, y.den);
  if (shared === 1n) return new Fraction(x.num * y.den + y.num * x.den, x.den * y.den);
  const num = x.num * (y.den / shared) + y.num * (x.den / shared);
  const common = gcd(num, shared);
  return reduced(num / common, (x.den / shared) * (y.den / common));
}

export function multiply(x: Rational, y: Rational): Rational {
  if (typeof x === "bigint") return typeof y === "bigint" ? x * y : timesInteger(y, x);
  if (typeof y === "bigint") return timesInteger(x, y);
  const first = gcd(x.num, y.den);
  const second = gcd(y.num, x.den);
  return reduced((x.num / first) * (y.num / second), (x.den / second) * (y.den / first));
}

function timesInteger({ num, den }: Fraction, n: bigint): Rational {
  const common = gcd(n, den);
  return common === 1n ? new Fraction(num * n, den) : reduced(num * (n / common), den / common);
}

export const negate = (x: Rational): Rational => (typeof x === "bigint" ? -x : new Fraction(-x.num, x.den));
export const subtract = (x: Rational, y: Rational): Rational =>
  typeof x === "bigint" && typeof y === "bigint" ? x - y : add(x, negate(y));

export function invert(x: Rational): Rational {
  if (x === 0n) throw new NoValue("undefined", "division by zero");
  return sign(x) < 0 ? reduced(-denominator(x), -numerator(x)) : reduced(denominator(x), numerator(x));
}

export const divide = (x: Rational, y: Rational): Rational =>
  typeof x === "bigint" && typeof y === "bigint" ? ratio(x, y) : multiply(x, invert(y));

/** 0^0 is 1. The caller bounds the size of the result. */
export function power(x: Rational, exponent: bigint): Rational {
  if (exponent < 0n) return power(invert(x), -exponent);
  if (x === 2n) return 1n << exponent;
  return typeof x === "bigint" ? x ** exponent : reduced(x.num ** exponent, x.den ** exponent);
}

export function sign(x: Rational): number {
  const num = numerator(x);
  return num < 0n ? -1 : num > 0n ? 1 : 0;
}

export const compare = (x: Rational, y: Rational): number =>
  sign(numerator(x) * denominator(y) - numerator(y) * denominator(x));

export const equal = (x: Rational, y: Rational): boolean =>
  typeof x === "bigint" || typeof y === "bigint" ? x === y : x.num === y.num && x.den === y.den;

export const floor = (x: Rational): bigint => (typeof x === "bigint" ? x : floorDiv(x.num, x.den));
export const ceiling = (x: Rational): bigint => -floor(negate(x));
