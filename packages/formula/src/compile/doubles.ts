/**
 * Interval arithmetic in doubles. It relies only on what IEEE 754 promises: that the four operations and the square
 * root are correctly rounded. An interval with NaN in it says nothing, and every operation passes that on.
 */

export type Bounds = readonly [low: number, high: number];

export const UNKNOWN: Bounds = [Number.NaN, Number.NaN];

/** Room for several roundings, each of at most 2^-53 of the result, and for underflow. What is tiny is left to the evaluator. */
const RELATIVE = 2 ** -50;
const TINY = 2 ** -100;

const widened = (low: number, high: number): Bounds => [
  low - (Math.abs(low) * RELATIVE + TINY),
  high + (Math.abs(high) * RELATIVE + TINY),
];

export function ofFraction(num: number | bigint, den: number | bigint): Bounds {
  const x = Number(den) < Infinity ? Number(num) / Number(den) : Number.NaN;
  return widened(x, x);
}

export const negate = (x: Bounds): Bounds => [-x[1], -x[0]];
export const add = (x: Bounds, y: Bounds): Bounds => widened(x[0] + y[0], x[1] + y[1]);
export const subtract = (x: Bounds, y: Bounds): Bounds => add(x, negate(y));

export function multiply(x: Bounds, y: Bounds): Bounds {
  const [a, b, c, d] = [x[0] * y[0], x[0] * y[1], x[1] * y[0], x[1] * y[1]];
  return widened(Math.min(a, b, c, d), Math.max(a, b, c, d));
}

export const divide = (x: Bounds, y: Bounds): Bounds =>
  y[0] > 0 || y[1] < 0 ? multiply(x, widened(1 / y[1], 1 / y[0])) : UNKNOWN;

export const sqrt = (x: Bounds): Bounds => widened(Math.sqrt(x[0]), Math.sqrt(x[1]));

const LARGEST_EXPONENT = 400;

/** 2^k. The language does not promise that `**` is exact. NaN where it is out of range. */
function twoTo(k: number): number {
  if (!(Math.abs(k) <= LARGEST_EXPONENT)) return Number.NaN;
  let result = 1;
  for (let rest = Math.abs(k), square = 2; rest > 0; rest >>= 1, square *= square)
    if (rest & 1) result *= square;
  return k < 0 ? 1 / result : result;
}

/** The two series below are cut far under their rounding errors, which come to less than a quarter of this. */
const SERIES_ERROR = 2 ** -47;

/** log(2^k m) = k log 2 + 2 atanh((m - 1)/(m + 1)). Any k near log2(x) will do. */
function nearLog(x: number): number {
  const k = Math.round(Math.log2(x));
  const m = x / twoTo(k);
  const z = (m - 1) / (m + 1);
  let sum = 0;
  for (let i = 25; i > 0; i -= 2) sum = sum * z * z + 1 / i;
  return k * Math.LN2 + 2 * z * sum;
}

function nearExp(x: number): number {
  const k = Math.round(x / Math.LN2);
  const rest = x - k * Math.LN2;
  let sum = 1;
  for (let i = 18; i > 0; i--) sum = 1 + (sum * rest) / i;
  return sum * twoTo(k);
}

const errorNear = (x: number): number => SERIES_ERROR * (1 + Math.abs(x));

export function log(x: Bounds): Bounds {
  const [low, high] = [nearLog(x[0]), nearLog(x[1])];
  return [low - errorNear(low), high + errorNear(high)];
}

export const exp = (x: Bounds): Bounds => [
  nearExp(x[0]) * (1 - errorNear(x[0])),
  nearExp(x[1]) * (1 + errorNear(x[1])),
];

export const power = (x: Bounds, y: Bounds): Bounds => exp(multiply(y, log(x)));

/** NaN unless the bounds settle it. They are too far apart for that wherever doubles are not exact. */
export function floor(x: Bounds): number {
  const low = Math.floor(x[0]);
  return x[1] - low < 1 && Math.abs(low) < 2 ** 52 ? low : Number.NaN;
}
