import { bitLength, P, type Polynomial, Q, type Rational, root } from "@seqcheck/exact";

/** Interval arithmetic in which the ends are polynomials in t, and the bounds hold for every t >= 0. */

/** What is known of a number, wherever it has a value. One with either bound is real. */
export interface Bounds {
  readonly low?: Polynomial;
  readonly high?: Polynomial;
  readonly isInteger?: boolean;
  readonly isNonzero?: boolean;
}

export const UNKNOWN: Bounds = {};

export const exactly = (c: Rational): Bounds => {
  const p = P.constant(c);
  return { low: p, high: p, isInteger: typeof c === "bigint" };
};

export const ZERO: Bounds = /* @__PURE__ */ exactly(0n);
export const ONE: Bounds = /* @__PURE__ */ exactly(1n);

export const integersBetween = (low: bigint, high: bigint): Bounds => ({
  low: P.constant(low),
  high: P.constant(high),
  isInteger: true,
});

/** The integers from `start` on, upwards or downwards. */
export function tail(start: bigint, direction: bigint): Bounds {
  const index = [start, direction];
  return { low: index, high: index, isInteger: true };
}

/** A polynomial with no negative coefficient after the first is least at t = 0. */
export const least = ({ low }: Bounds): Rational | undefined =>
  low?.every((c, i) => i === 0 || Q.sign(c) >= 0) ? (low[0] ?? 0n) : undefined;

export const greatest = ({ high }: Bounds): Rational | undefined =>
  high?.every((c, i) => i === 0 || Q.sign(c) <= 0) ? (high[0] ?? 0n) : undefined;

export const isPositive = (x: Bounds): boolean => Q.sign(least(x) ?? 0n) > 0;
export const isNonnegative = (x: Bounds): boolean => Q.sign(least(x) ?? -1n) >= 0;
export const isNonpositive = (x: Bounds): boolean => Q.sign(greatest(x) ?? 1n) <= 0;
export const isNegative = (x: Bounds): boolean => Q.sign(greatest(x) ?? 0n) < 0;
export const isNonzero = (x: Bounds): boolean => x.isNonzero || isPositive(x) || isNegative(x);
export const isBelow = (x: Bounds, y: Bounds): boolean => isPositive(subtract(y, x));
export const isAtMost = (x: Bounds, y: Bounds): boolean => isNonnegative(subtract(y, x));

/** The polynomial that x equals, if the two bounds meet. */
export const exactForm = ({ low, high }: Bounds): Polynomial | undefined =>
  low && high && (low === high || P.equal(low, high)) ? low : undefined;

export function constantOf(x: Bounds): Rational | undefined {
  const p = exactForm(x);
  return p && p.length <= 1 ? (p[0] ?? 0n) : undefined;
}

export const isZero = ({ low, high }: Bounds): boolean => low?.length === 0 && high?.length === 0;

/** Below both p and q. */
export const lesser = (p: Polynomial, q: Polynomial): Polynomial =>
  P.of(
    (p.length < q.length ? q : p).map((_, i) => {
      const [a = 0n, b = 0n] = [p[i], q[i]];
      return Q.compare(a, b) < 0 ? a : b;
    }),
  );

/** For a number that is one or the other. */
export const either = (x: Bounds, y: Bounds): Bounds => ({
  low: x.low && y.low && lesser(x.low, y.low),
  high: x.high && y.high && P.negate(lesser(P.negate(x.high), P.negate(y.high))),
  isInteger: x.isInteger && y.isInteger,
  isNonzero: isNonzero(x) && isNonzero(y),
});

export function negate({ low, high, isInteger, isNonzero }: Bounds): Bounds {
  const top = low && P.negate(low);
  return { low: high === low ? top : high && P.negate(high), high: top, isInteger, isNonzero };
}

export function add(x: Bounds, y: Bounds): Bounds {
  if (isZero(x) || isZero(y)) return isZero(x) ? y : x;
  const low = x.low && y.low && P.add(x.low, y.low);
  const high = x.high === x.low && y.high === y.low ? low : x.high && y.high && P.add(x.high, y.high);
  return { low, high, isInteger: x.isInteger && y.isInteger };
}

export const subtract = (x: Bounds, y: Bounds): Bounds => add(x, negate(y));

const MAX_DEGREE = 32;
/** A power is bounded from below by one of at most so many bits. */
const MAX_POWER_BITS = 2 ** 14;

const product = (p?: Polynomial, q?: Polynomial) =>
  p && q && p.length + q.length <= MAX_DEGREE ? P.multiply(p, q) : undefined;

/** Below x y, for x >= 0: y's lower bound times the end of x that its sign calls for. */
function productBelow(x: Bounds, { low }: Bounds): Polynomial | undefined {
  if (isNonnegative({ low })) return product(x.low, low);
  return isNonpositive({ high: low }) ? product(x.high, low) : undefined;
}

/** Only the two ends of x y, if either has a known sign. */
function endsOfProduct(x: Bounds, y: Bounds): Bounds {
  const exact = product(exactForm(x), exactForm(y));
  if (exact) return { low: exact, high: exact };
  const [signed, other] = isNonnegative(x) || isNonpositive(x) ? [x, y] : [y, x];
  if (!isNonnegative(signed))
    return isNonpositive(signed) ? endsOfProduct(negate(signed), negate(other)) : UNKNOWN;
  const above = productBelow(signed, negate(other));
  return { low: productBelow(signed, other), high: above && P.negate(above) };
}

export function multiply(x: Bounds, y: Bounds): Bounds {
  if (isZero(x) || isZero(y)) return ZERO;
  const { low, high } = endsOfProduct(x, y);
  return { low, high, isInteger: x.isInteger && y.isInteger, isNonzero: isNonzero(x) && isNonzero(y) };
}

export function invert(x: Bounds): Bounds {
  if (isNegative(x)) return negate(invert(negate(x)));
  if (!isPositive(x)) return { isNonzero: true };
  const top = greatest(x);
  return {
    low: top === undefined || top === 0n ? P.ZERO : [Q.invert(top)],
    high: [Q.invert(least(x) as Rational)],
    isNonzero: true,
  };
}

export const divide = (x: Bounds, y: Bounds): Bounds => multiply(x, invert(y));

export function floor(x: Bounds): Bounds {
  if (x.isInteger) return x;
  const { low, high } = x;
  const rounded = (p: Polynomial) => (p.length <= 1 ? P.constant(Q.floor(p[0] ?? 0n)) : undefined);
  return {
    low: low && (rounded(low) ?? P.subtract(low, P.ONE)),
    high: high && (rounded(high) ?? high),
    isInteger: true,
  };
}

export const ceiling = (x: Bounds): Bounds => negate(floor(negate(x)));

/** A constant below the k-th root of x >= 0. */
export const rootBelow = (x: Bounds, k: bigint): Polynomial => P.constant(root(Q.floor(least(x) ?? 0n), k));

export function power(x: Bounds, y: Bounds): Bounds {
  const exponent = constantOf(y);
  if (exponent === 0n || constantOf(x) === 1n) return ONE;
  if (isZero(x)) return isPositive(y) ? ZERO : UNKNOWN;
  if (isNegative(y)) return invert(power(x, negate(y)));
  if (typeof exponent === "bigint" && exponent < MAX_DEGREE)
    return multiply(x, power(x, exactly(exponent - 1n)));
  const facts = { isInteger: x.isInteger && y.isInteger && isNonnegative(y), isNonzero: isNonzero(x) };
  if (constantOf(x) === -1n && y.isInteger) return { ...integersBetween(-1n, 1n), ...facts };
  if (!isNonnegative(x)) return facts;
  const base = least(x) as Rational;
  if (Q.compare(base, 1n) < 0 || !isNonnegative(y)) return { low: P.ZERO, ...facts };
  if (exponent !== undefined && Q.numerator(exponent) < MAX_DEGREE)
    return { low: P.power(rootBelow(x, Q.denominator(exponent)), Number(Q.numerator(exponent))), ...facts };
  const size = bitLength(Q.numerator(base));
  const m = BigInt(Math.min(Number(Q.floor(least(y) as Rational)), Math.floor(MAX_POWER_BITS / size)));
  // Bernoulli's inequality: b^y >= b^m (1 + (b - 1)(y - m)) for an integer y >= m, and floor(y) is one.
  const whole = floor(y).low as Polynomial;
  const growth = P.add(P.ONE, P.scale(P.subtract(whole, P.constant(m)), Q.subtract(base, 1n)));
  return { low: P.scale(growth, Q.power(base, m)), ...facts };
}

/** x mod m. */
export function modulo(x: Bounds, m: Bounds): Bounds {
  if (isZero(x) || (isNonnegative(x) && isBelow(x, m))) return x;
  return { isInteger: x.isInteger && m.isInteger, ...(isPositive(m) && { low: P.ZERO, high: m.high }) };
}

/** A product of `count` factors, each within x. */
export function productOf(x: Bounds, count: Bounds): Bounds {
  const facts = { isInteger: x.isInteger, isNonzero: isNonzero(x) };
  return isNonnegative(x) && !isZero(x) ? { ...power(x, count), ...facts } : facts;
}
