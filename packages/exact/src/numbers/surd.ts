import { NoValue } from "../failure/errors.ts";
import { abs, gcd, root } from "./integer.ts";
import type { Rational } from "./rational.ts";
import * as Q from "./rational.ts";

/**
 * An irrational sum of rational multiples of square roots of squarefree integers, negative ones included.
 * Those roots are linearly independent over the rationals, so this form is unique and equality is exact.
 */
export class Surd {
  /** From each radicand to its nonzero coefficient. */
  constructor(readonly parts: ReadonlyMap<bigint, Rational>) {}

  get isReal(): boolean {
    for (const radicand of this.parts.keys()) if (radicand < 0n) return false;
    return true;
  }

  toString(): string {
    const terms = [...this.parts]
      .sort(([a], [b]) => Q.sign(abs(a) - abs(b)) || Q.sign(b - a))
      .map(([radicand, q]) =>
        radicand === 1n ? `${q}` : `${q === 1n ? "" : q === -1n ? "-" : `${q}*`}sqrt(${radicand})`,
      );
    return terms.join(" + ").replaceAll("+ -", "- ");
  }
}

/** The numbers with exact arithmetic and exact equality. Zero is always `0n`. */
export type Exact = Rational | Surd;

export const isExact = (x: unknown): x is Exact => Q.isRational(x) || x instanceof Surd;

/** Products of sums with more roots than this grow too fast to be worth keeping exact. */
export const MAX_PARTS = 16;
/** Radicands are made squarefree by trial division to the cube root. */
const MAX_RADICAND = 2n ** 45n;

export const partsOf = (x: Exact): Iterable<[bigint, Rational]> => (x instanceof Surd ? x.parts : [[1n, x]]);

function collect(terms: Iterable<readonly [bigint, Rational]>): Exact {
  const parts = new Map<bigint, Rational>();
  for (const [radicand, q] of terms) {
    const sum = Q.add(parts.get(radicand) ?? 0n, q);
    if (sum === 0n) parts.delete(radicand);
    else parts.set(radicand, sum);
  }
  if (parts.size > MAX_PARTS ** 2) throw new NoValue("limit", "too many different square roots");
  return parts.size === (parts.has(1n) ? 1 : 0) ? (parts.get(1n) ?? 0n) : new Surd(parts);
}

export const IMAGINARY_UNIT: Surd = /* @__PURE__ */ new Surd(new Map([[-1n, 1n]]));

export function realAndImaginary(x: Exact): [re: Exact, im: Exact] {
  const parts = [...partsOf(x)];
  const negatives = parts.filter(([radicand]) => radicand < 0n);
  return [collect(parts.filter(([radicand]) => radicand > 0n)), collect(negatives.map(([r, q]) => [-r, q]))];
}

export function add(x: Exact, y: Exact): Exact {
  return x instanceof Surd || y instanceof Surd ? collect([...partsOf(x), ...partsOf(y)]) : Q.add(x, y);
}

export const negate = (x: Exact): Exact => (x instanceof Surd ? multiply(x, -1n) : Q.negate(x));
export const subtract = (x: Exact, y: Exact): Exact => add(x, negate(y));

export function multiply(x: Exact, y: Exact): Exact {
  if (!(x instanceof Surd || y instanceof Surd)) return Q.multiply(x, y);
  if (!(y instanceof Surd))
    return y === 0n ? y : new Surd(new Map([...partsOf(x)].map(([r, q]) => [r, Q.multiply(q, y)])));
  if (!(x instanceof Surd)) return multiply(y, x);
  const terms: [bigint, Rational][] = [];
  for (const [a, p] of partsOf(x)) {
    for (const [b, q] of partsOf(y)) {
      const common = gcd(a, b);
      terms.push([
        (a * b) / (common * common),
        Q.multiply(Q.multiply(p, q), a < 0n && b < 0n ? -common : common),
      ]);
    }
  }
  return collect(terms);
}

/** Multiplies above and below by a conjugate, which removes one root from below, until none is left. */
export function divide(x: Exact, y: Exact): Exact {
  if (!(y instanceof Surd)) return x instanceof Surd ? multiply(x, Q.invert(y)) : Q.divide(x, y);
  // Every radicand is a multiple of `factor` or prime to it.
  const factor = [...y.parts.keys()].reduce(
    (found, next) => (gcd(found, next) > 1n ? gcd(found, next) : found),
    0n,
  );
  const flips = (radicand: bigint) => (y.isReal ? radicand % factor === 0n : radicand < 0n);
  const conjugate = collect(
    [...y.parts].map(([radicand, q]) => [radicand, flips(radicand) ? Q.negate(q) : q]),
  );
  return divide(multiply(x, conjugate), multiply(y, conjugate));
}

/** The principal square root; nothing if it is irrational and the radicand is too large to reduce. */
export function squareRoot(x: Rational): Exact | undefined {
  const den = Q.denominator(x);
  const whole = abs(Q.numerator(x)) * den;
  const unit = Q.sign(x) < 0 ? -1n : 1n;
  const floor = root(whole, 2n);
  if (floor * floor === whole) return collect([[unit, Q.ratio(floor, den)]]);
  if (whole > MAX_RADICAND) return undefined;
  let [rest, inside, outside] = [Number(whole), 1, 1];
  for (let p = 2; p * p * p <= rest; p++) {
    for (; rest % (p * p) === 0; rest /= p * p) outside *= p;
    if (rest % p === 0) [rest, inside] = [rest / p, inside * p];
  }
  // What is left has at most two prime factors.
  const side = Math.round(Math.sqrt(rest));
  if (side * side === rest) outside *= side;
  else inside *= rest;
  return collect([[unit * BigInt(inside), Q.ratio(BigInt(outside), den)]]);
}
