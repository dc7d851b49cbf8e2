import type { Assumption, Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { sizeOf, spendOnProduct } from "../numbers/cost.ts";
import { abs, bitLength, floorLog, root, roughLog2 } from "../numbers/integer.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import { type Monomial, Real } from "../numbers/real.ts";
import { type Exact, Surd, squareRoot } from "../numbers/surd.ts";
import { add, divide, multiply, negate } from "./arithmetic.ts";
import { exponential, logarithm, seriesPower, splitConstant } from "./calculus.ts";
import * as C from "./complex.ts";
import { seriesLike } from "./general-series.ts";
import * as M from "./matrix.ts";
import { compare, sign } from "./order.ts";
import { isComplex, isSeries, MatrixValue, type Scalar, toScalar, type Value } from "./value.ts";

/** Powers, roots, exponentials and logarithms: exact wherever the result is rational or a square root. */

const pure = (symbol: string, exponent: Rational, coefficient: Rational = 1n): Monomial => ({
  coefficient,
  symbol,
  exponent,
});

export const pi = (): Real => new Real([], (I) => I.pi(), { monomial: pure("Pi", 1n) });

export function exp(x: Value, budget: Budget): Value {
  if (isSeries(x)) {
    const [constant, rest] = splitConstant(x, "exp", budget);
    const series = exponential(rest, budget);
    return constant === 0n ? series : multiply(series, exp(constant, budget), budget);
  }
  if (x === 0n) return 1n;
  if (isComplex(x)) return C.exp(x, budget);
  const known = x instanceof Real ? x.known.monomial : undefined;
  if (known?.logOf !== undefined && known.exponent === 1n)
    return power(known.logOf, known.coefficient, budget);
  return new Real([toScalar(x, "exp")], (I, a) => (x === 1n ? I.e() : I.exp(a)), {
    isNonzero: true,
    monomial: Q.isRational(x) ? pure("e", x) : undefined,
  });
}

/** n ≥ 2 as a power of the least base that a small prime factor reveals. */
function asPower(n: bigint): [base: bigint, exponent: bigint] {
  const p = [2n, 3n, 5n, 7n, 11n, 13n].find((prime) => n % prime === 0n);
  if (p === undefined || bitLength(n) > 4096) return [n, 1n];
  let multiplicity = 0n;
  for (let rest = n; rest % p === 0n; rest /= p) multiplicity++;
  for (let k = multiplicity; k > 1n; k--) {
    if (multiplicity % k === 0n && root(n, k) ** k === n) return [root(n, k), k];
  }
  return [n, 1n];
}

/** log x as a multiple of the logarithm of a number above 1 that is, where that is plain, no power. */
function logarithmOf(x: Exact, budget: Budget): Monomial {
  if (compare(x, 1n, budget) < 0) {
    const inverse = logarithmOf(divide(1n, x, budget) as Exact, budget);
    return { ...inverse, coefficient: Q.negate(inverse.coefficient) };
  }
  if (typeof x !== "bigint") return { ...pure(`log ${x}`, 1n), logOf: x };
  const [base, exponent] = asPower(x);
  return { ...pure(`log 0x${base.toString(16)}`, 1n, exponent), logOf: base };
}

export function log(x: Value, budget: Budget): Value {
  if (isSeries(x)) {
    const { leading } = x;
    if (x.valuation !== 0) throw new NoValue("unsupported", "log of a series that has no constant term");
    if (leading === 1n) return logarithm(x, budget);
    if (Q.isRational(leading) && Q.sign(leading) < 0)
      throw new NoValue("unsupported", "log of a series that starts below 0");
    const rest = x.coefficients.slice(1).map((c) => divide(c, leading, budget));
    return add(logarithm(seriesLike(x, 0, [1n, ...rest], x.precision), budget), log(leading, budget), budget);
  }
  if (isComplex(x)) return C.log(x, budget);
  const number = toScalar(x, "log");
  if (sign(number, budget) <= 0)
    throw new NoValue("undefined", "the logarithm of a number that is not positive");
  if (number === 1n) return 0n;
  const known = number instanceof Real ? number.known.monomial : undefined;
  if (known?.symbol === "e" && known.coefficient === 1n) return known.exponent;
  const isSimple = Q.isRational(number) || (number instanceof Surd && number.parts.size <= 2);
  return new Real([number], (I, a) => I.log(a), {
    monomial: isSimple ? logarithmOf(number, budget) : undefined,
  });
}

export function logInBase(base: Value, x: Value, budget: Budget): Value {
  if (typeof base !== "bigint" || base < 2n || typeof x !== "bigint" || x < 1n) {
    return divide(log(x, budget), log(base, budget), budget);
  }
  spendOnProduct(budget, sizeOf(x));
  const floor = floorLog(base, x);
  if (Q.power(base, floor) === x) return floor;
  // Only a base that is itself a power can give a fraction, as in log_4(8).
  const exact = base > 3n ? divide(log(x, budget), log(base, budget), budget) : undefined;
  if (Q.isRational(exact)) return exact;
  return new Real([x, base], (I, a, b) => I.divide(I.log(a), I.log(b)), {
    between: [floor, floor + 1n],
    logarithm: { base, of: x },
  });
}

/** Nobody writes 2^log_2(n) for n: the logarithm is more likely meant to be rounded. */
const REAL_LOGARITHM: Assumption = {
  note: "in b^log_b(n) the logarithm was not rounded to an integer",
  isRisky: true,
};

/** 0^0 is 1. */
export function power(x: Value, y: Value, budget: Budget): Value {
  if (typeof y === "bigint") return integerPower(x, y, budget);
  if (isSeries(x) && Q.isRational(y))
    return seriesPower(x, y, (leading) => power(leading, y, budget), budget);
  if (x === 1n) return 1n;
  if (x === 0n && sign(y, budget) > 0) return 0n;
  if (y instanceof Real && y.known.logarithm?.base === x) {
    budget.assume([REAL_LOGARITHM]);
    return y.known.logarithm.of;
  }
  if (isSeries(x) || isSeries(y) || isComplex(x)) return exp(multiply(y, log(x, budget), budget), budget);
  const base = toScalar(x, "a power");
  const side = sign(base, budget);
  if (side === 0) return power(0n, BigInt(sign(y, budget)), budget);
  if (side < 0) return powerOfNegative(base, y, budget);
  if (!Q.isRational(y)) return exp(multiply(y, log(x, budget), budget), budget);
  return integerPower(nthRoot(base, y.den, budget), y.num, budget);
}

const PRINCIPAL_ROOT: Assumption = {
  note: "an odd root of a negative number was taken to be the complex principal root, not the real one",
  isRisky: true,
};

/** The principal value, |x|^y exp(i Pi y). */
function powerOfNegative(x: Scalar, y: Value, budget: Budget): Value {
  if (Q.isRational(y) && Q.denominator(y) % 2n === 1n) budget.assume([PRINCIPAL_ROOT]);
  const turn = exp(multiply(C.complex(0n, pi(), budget), y, budget), budget);
  return multiply(power(negate(x, budget), y, budget), turn, budget);
}

function integerPower(x: Value, n: bigint, budget: Budget): Value {
  if (x === -1n) return n % 2n === 0n ? 1n : -1n;
  if (x === 1n || x === 0n) return Q.power(x, BigInt(Q.sign(n)));
  if (Q.isRational(x)) {
    const bits = roughLog2(abs(typeof x === "bigint" ? x : x.num * x.den)) * Math.abs(Number(n));
    if (x === 2n) budget.spendBits(bits);
    else spendOnProduct(budget, bits);
    return Q.power(x, n);
  }
  if (x instanceof MatrixValue && n <= 0n)
    return n === 0n ? M.identity(x) : integerPower(M.inverse(x, budget), -n, budget);
  if (isSeries(x) && abs(n) > 4n)
    return seriesPower(x, n, (leading) => integerPower(leading, n, budget), budget);
  if (n === 0n) return 1n;
  let result: Value = x;
  for (const bit of abs(n).toString(2).slice(1)) {
    result = multiply(result, result, budget);
    if (bit === "1") result = multiply(result, x, budget);
  }
  return n < 0n ? divide(1n, result, budget) : result;
}

/** For x > 0. */
function nthRoot(x: Scalar, k: bigint, budget: Budget): Value {
  if (Q.isRational(x)) {
    budget.spend(40);
    spendOnProduct(budget, sizeOf(x));
    const exact = k === 2n ? squareRoot(x) : exactRoot(x, k);
    if (exact !== undefined) return exact;
  }
  const known = x instanceof Real ? x.known.monomial : undefined;
  const monomial =
    known?.coefficient === 1n ? { ...known, exponent: Q.divide(known.exponent, k) } : undefined;
  return new Real([x], (I, a) => (k === 2n ? I.sqrt(a) : I.exp(I.scale(I.log(a), 1n, k))), { monomial });
}

function exactRoot(x: Rational, k: bigint): Rational | undefined {
  const candidate = Q.ratio(root(Q.numerator(x), k), root(Q.denominator(x), k));
  return Q.equal(candidate === 1n || candidate === 0n ? candidate : Q.power(candidate, k), x)
    ? candidate
    : undefined;
}
