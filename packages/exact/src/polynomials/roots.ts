import { abs, bitLength } from "../numbers/integer.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import { derivative, evaluate, type Polynomial, primitive } from "./polynomial.ts";

/** Up to here, trying each divisor of the constant term is quicker than bisection. */
const SMALL_BOUND = 2048n;

/** Every complex root of p ≠ 0 is smaller than this in absolute value (Fujiwara's bound, rounded up). */
export function rootBound(p: Polynomial): bigint {
  const [top = 0, ...rest] = primitive(p).map(bitLength).reverse();
  return (
    2n << BigInt(rest.reduce((most, bits, i) => Math.max(most, Math.ceil((bits - top + 1) / (i + 1))), 0))
  );
}

/** Increasing integers from -bound to bound. Between two that are not consecutive, p has no real root. */
function separators(p: Polynomial, bound: bigint): bigint[] {
  if (p.length <= 1) return [-bound, bound];
  const signAt = (x: bigint) => Q.sign(evaluate(p, x));
  const points = [-bound];
  // Between separators of its derivative p is monotonic, so bisection finds its one root.
  for (const end of separators(derivative(p), bound).slice(1)) {
    const start = points[points.length - 1] as bigint;
    const sign = signAt(start);
    if (sign * signAt(end) < 0) {
      let [low, high] = [start, end];
      while (high - low > 1n) {
        const middle = (low + high) >> 1n;
        if (signAt(middle) === sign) low = middle;
        else high = middle;
      }
      points.push(...[low, high].filter((x) => x !== start && x !== end));
    }
    points.push(end);
  }
  return points;
}

/** The distinct integer roots of p ≠ 0, in increasing order. */
export function integerRoots(p: Polynomial): bigint[] {
  const whole = primitive(p);
  const bound = rootBound(whole);
  const isRoot = (x: bigint) => evaluate(whole, x) === 0n;
  if (bound > SMALL_BOUND) return separators(whole, bound).filter(isRoot);
  const lowest = abs(whole.find((c) => c !== 0n) ?? 0n);
  const candidates = [0n];
  for (let x = 1n; x < bound && x <= lowest; x++) if (lowest % x === 0n) candidates.push(x, -x);
  return candidates.filter(isRoot).sort(Q.compare);
}

/** The distinct rational roots of p ≠ 0, in increasing order. */
export function rationalRoots(p: Polynomial): Rational[] {
  const whole = primitive(p);
  const top = whole[whole.length - 1] as bigint;
  const scaled = whole.map((c, i) => c * top ** BigInt(whole.length - 1 - i));
  return integerRoots(scaled).map((root) => Q.ratio(root, top));
}
