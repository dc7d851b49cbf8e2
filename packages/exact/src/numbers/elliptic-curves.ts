import type { Budget } from "../failure/budget.ts";
import { spendOnModularProducts } from "./cost.ts";
import { gcd } from "./integer.ts";
import { inverseMod } from "./modular.ts";
import { primesUpTo } from "./sieve.ts";

/**
 * Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters, in two stages (Crandall and
 * Pomerance, Prime Numbers, 7.4.2). Curves are tried in a fixed order, so the work is the same on every run.
 */

/** A point up to sign, as X : Z. */
type Point = readonly [x: bigint, z: bigint];

/** The second stage writes each prime as a multiple of this, plus or minus a rest. */
const STRIDE = 210;
/** The second stage goes so many times as far as the first. */
const SECOND_STAGE = 50;

class Curve {
  /** `a24` is (A + 2)/4 in y^2 = x^3 + A x^2 + x. */
  constructor(
    private readonly a24: bigint,
    private readonly n: bigint,
  ) {}

  double([x, z]: Point): Point {
    const sum = (x + z) * (x + z);
    const difference = (x - z) * (x - z);
    const gap = sum - difference;
    return [(sum * difference) % this.n, (gap * (difference + this.a24 * gap)) % this.n];
  }

  /** p + q, given p - q. */
  add(p: Point, q: Point, difference: Point): Point {
    const u = p[0] * q[0] - p[1] * q[1];
    const v = p[0] * q[1] - p[1] * q[0];
    return [(u * u * difference[1]) % this.n, (v * v * difference[0]) % this.n];
  }

  /** Montgomery's ladder. */
  times(k: number, p: Point): Point {
    let low = p;
    let high = this.double(p);
    for (let bit = 30 - Math.clz32(k); bit >= 0; bit--) {
      const between = this.add(high, low, p);
      const isSet = (k >> bit) & 1;
      const doubled = this.double(isSet ? high : low);
      low = isSet ? between : doubled;
      high = isSet ? doubled : between;
    }
    return low;
  }
}

/** The gcd of n with a number that p divides if the curve's order modulo p has only small prime factors. */
function tryCurve(n: bigint, sigma: bigint, bound: number, budget: Budget): bigint {
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  const inverse = inverseMod(16n * u ** 3n * v, n);
  if (inverse === undefined) return gcd(u * v, n);
  const curve = new Curve(((v - u) ** 3n * (3n * u + v) * inverse) % n, n);
  const primes = primesUpTo(SECOND_STAGE * bound, budget);
  spendOnModularProducts(budget, 25 * bound, n);

  let point: Point = [u ** 3n % n, v ** 3n % n];
  let i = 0;
  for (let p = 2; p <= bound; p = primes[++i] as number) {
    let power = p;
    while (power * p <= bound) power *= p;
    point = curve.times(power, point);
  }
  if (gcd(point[1], n) !== 1n) return gcd(point[1], n);

  const twice = curve.double(point);
  const odd = [point, curve.add(twice, point, point)];
  while (odd.length < STRIDE / 4) odd.push(curve.add(odd.at(-1) as Point, twice, odd.at(-2) as Point));
  const stride = curve.times(STRIDE, point);
  let [center, giant, next] = [STRIDE, stride, curve.double(stride)];
  let product = 1n;
  for (let p = primes[i]; p !== undefined && p <= SECOND_STAGE * bound; p = primes[++i]) {
    for (; p > center + STRIDE / 2; center += STRIDE) [giant, next] = [next, curve.add(next, stride, giant)];
    const baby = odd[Math.abs(p - center) >> 1] as Point;
    product = (product * (giant[0] * baby[1] - baby[0] * giant[1])) % n;
  }
  return gcd(product, n);
}

/** A proper factor of a composite that is no prime power. Only the budget ends the search. */
export function ellipticCurveFactor(n: bigint, budget: Budget): bigint {
  for (let curves = 0; ; curves++) {
    const factor = tryCurve(n, BigInt(6 + curves), 150 + 50 * curves, budget);
    if (factor !== 1n && factor !== n) return factor;
  }
}
