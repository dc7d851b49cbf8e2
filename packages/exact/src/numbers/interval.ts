import { Budget } from "../failure/budget.ts";
import { CONSTANT_ERROR, scaledE, scaledLog2, scaledPi } from "./constants.ts";
import { abs, bitLength, floorDiv, max, min, root } from "./integer.ts";
import { denominator, numerator, type Rational } from "./rational.ts";

/** The reals from lo/2^bits to hi/2^bits. */
export type Interval = readonly [lo: bigint, hi: bigint];

/** Thrown when an interval is too wide for an operation; more bits may help. */
export const TOO_WIDE = Symbol("too wide");

const ceilingDiv = (a: bigint, b: bigint) => -floorDiv(-a, b);
const magnitude = ([lo, hi]: Interval) => max(abs(lo), abs(hi));

/** By name and precision. There are few precisions, so each use of a constant is charged as one operation. */
const CONSTANTS = new Map<string, Interval>();
/** Binary splitting takes as long as so many multiplications at its precision (measured). */
const SPLITTING_PRODUCTS = 20;
const KEPT_RADICANDS = 128n;

/** Fixed-point interval arithmetic. Every result is rounded outwards, so it contains the true value. */
export class Intervals {
  readonly one: Interval;
  private readonly shift: bigint;
  private readonly long: bigint;

  constructor(
    readonly bits: number,
    readonly budget: Budget,
  ) {
    this.shift = BigInt(bits);
    this.long = 1n << (2n * this.shift);
    this.one = this.of(1n);
  }

  of(x: Rational): Interval {
    this.pay(1, 512, numerator(x), denominator(x));
    const scaled = numerator(x) << this.shift;
    return [floorDiv(scaled, denominator(x)), ceilingDiv(scaled, denominator(x))];
  }

  add([a, b]: Interval, [c, d]: Interval): Interval {
    return [a + c, b + d];
  }

  subtract([a, b]: Interval, [c, d]: Interval): Interval {
    return [a - d, b - c];
  }

  multiply([a, b]: Interval, [c, d]: Interval): Interval {
    this.pay(4, 128, a, b, c, d);
    if (a >= 0n && c >= 0n) return [(a * c) >> this.shift, ((b * d) >> this.shift) + 1n];
    const products = [a * c, a * d, b * c, b * d];
    return [products.reduce(min) >> this.shift, -(-products.reduce(max) >> this.shift)];
  }

  divide([a, b]: Interval, [c, d]: Interval): Interval {
    if (c <= 0n && d >= 0n) throw TOO_WIDE;
    this.pay(8, 64, a, b, c, d);
    const quotients = [a, b].flatMap((top) => [c, d].map((bottom) => floorDiv(top << this.shift, bottom)));
    return [quotients.reduce(min), quotients.reduce(max) + 1n];
  }

  /** x * num / den, for den > 0. */
  scale([a, b]: Interval, num: bigint, den = 1n): Interval {
    const lo = (num < 0n ? b : a) * num;
    const hi = (num < 0n ? a : b) * num;
    if (den === 1n) return [lo, hi];
    // Division rounds towards 0, and one unit more is cheaper than finding out whether it was exact.
    return [lo < 0n ? lo / den - 1n : lo / den, hi > 0n ? hi / den + 1n : hi / den];
  }

  sqrt([lo, hi]: Interval): Interval {
    if (lo < 0n) throw TOO_WIDE;
    this.pay(40, 32, hi);
    return [root(lo << this.shift, 2n), root(hi << this.shift, 2n) + 1n];
  }

  /** Those of small integers are kept, as a Beatty sequence asks for one at every term. */
  squareRootOf(n: bigint): Interval {
    const compute = (I: Intervals) => I.sqrt(I.of(n));
    return n < KEPT_RADICANDS ? this.constant(`sqrt ${n}`, compute, 1) : compute(this);
  }

  exp(x: Interval): Interval {
    this.budget.spendBits(1.5 * Number(magnitude(x) >> this.shift));
    const [small, halvings] = this.halve(x);
    let value = this.series(this.one, (term, k) => this.scale(this.multiply(term, small), 1n, k));
    for (let i = 0; i < halvings; i++) value = this.multiply(value, value);
    return value;
  }

  cos(x: Interval): Interval {
    const [small, halvings] = this.halve(x);
    const square = this.multiply(small, small);
    let value = this.series(this.one, (term, k) =>
      this.scale(this.multiply(term, square), -1n, 2n * k * (2n * k - 1n)),
    );
    for (let i = 0; i < halvings; i++) {
      if (magnitude(value) > 4n << this.shift) throw TOO_WIDE;
      value = this.subtract(this.scale(this.multiply(value, value), 2n), this.one);
    }
    return value;
  }

  /** log(m 2^e) = 2 atanh((m-1)/(m+1)) + e log 2. */
  log(x: Interval): Interval {
    if (x[0] <= 0n) throw TOO_WIDE;
    const e = BigInt(bitLength(x[0]) - this.bits - 1);
    const m = e < 0n ? this.scale(x, 1n << -e) : this.scale(x, 1n, 1n << e);
    const fraction = this.arctangent(this.divide(this.subtract(m, this.one), this.add(m, this.one)), 1n);
    return this.add(this.scale(fraction, 2n), this.scale(this.classical("log 2", scaledLog2), e));
  }

  pi(): Interval {
    return this.classical("Pi", scaledPi);
  }

  e(): Interval {
    return this.classical("e", scaledE);
  }

  /** Halves the angle twice, by tan(a/2) = tan a / (1 + sec a). */
  atan(x: Interval): Interval {
    const half = (t: Interval) =>
      this.divide(t, this.add(this.one, this.sqrt(this.add(this.one, this.multiply(t, t)))));
    return this.scale(this.arctangent(half(half(x)), -1n), 4n);
  }

  /** A number that is computed once for each precision, at the cost of so many multiplications. */
  constant(name: string, compute: (arithmetic: Intervals) => Interval, products = this.bits / 3): Interval {
    this.budget.afford(products * (this.bits / 128) ** 1.5);
    this.budget.spend(4);
    const key = `${name} ${this.bits}`;
    const interval = CONSTANTS.get(key) ?? compute(new Intervals(this.bits, new Budget(Infinity)));
    CONSTANTS.set(key, interval);
    return interval;
  }

  private classical(name: string, scaled: (bits: number) => bigint): Interval {
    const around = (middle: bigint): Interval => [middle - CONSTANT_ERROR, middle + CONSTANT_ERROR];
    return this.constant(name, ({ bits }) => around(scaled(bits)), SPLITTING_PRODUCTS);
  }

  /** An operation costs by its precision, or by its operands where they are longer; `unit` bits make a step. */
  private pay(least: number, unit: number, ...operands: bigint[]): void {
    let isShort = true;
    for (const n of operands) isShort &&= abs(n) < this.long;
    const bits = isShort ? this.bits : Math.max(...operands.map(bitLength));
    this.budget.spend(least + (bits / unit) ** 1.5);
  }

  /** atanh (sign 1) or atan (sign -1) by its series, for |z| ≤ 1/2. */
  private arctangent(z: Interval, sign: bigint): Interval {
    if (2n * magnitude(z) > this.one[0]) throw TOO_WIDE;
    const square = this.multiply(z, z);
    return this.series(z, (term, k) =>
      this.scale(this.multiply(term, square), sign * (2n * k - 1n), 2n * k + 1n),
    );
  }

  /** x/2^h with absolute value at most 1/4, and h. */
  private halve(x: Interval): [Interval, number] {
    const halvings = Math.max(0, bitLength(magnitude(x)) - this.bits + 3);
    return [this.scale(x, 1n, 1n << BigInt(halvings)), halvings];
  }

  /** A series whose terms at least halve, so that the tail is no larger than the last term taken. */
  private series(first: Interval, next: (term: Interval, k: bigint) => Interval): Interval {
    let sum = first;
    let term = first;
    for (let k = 1n; magnitude(term) > 4n; k++) {
      this.budget.spend(4);
      term = next(term, k);
      sum = this.add(sum, term);
    }
    return this.add(sum, [-4n, 4n]);
  }
}
