import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { abs, bitLength } from "./integer.ts";
import { type Interval, Intervals, TOO_WIDE } from "./interval.ts";
import type { Rational } from "./rational.ts";
import * as Q from "./rational.ts";
import { type Exact, partsOf, Surd } from "./surd.ts";

/** `coefficient * symbol^exponent`. It lets log(8)/log(2) be 3 and cos(Pi) be -1, which no interval could show. */
export interface Monomial {
  readonly coefficient: Rational;
  readonly symbol: string;
  readonly exponent: Rational;
}

export interface Known {
  readonly monomial?: Monomial;
  /** Strict bounds that cost nothing. They settle floor(log_2(2^80 - 1)), and most comparisons of logarithms. */
  readonly between?: readonly [Rational, Rational];
}

const MAX_PRECISION = 2 ** 15;
/** Bounds this close that still do not settle a question almost surely surround an exact tie. */
const TIE_BITS = 200;
const MAX_DEPTH = 400;

/** A real number known by bounds that can be made as tight as one pays for. */
export class Real {
  readonly depth: number;
  private cached?: { readonly bits: number; readonly interval: Interval };

  constructor(
    private readonly operands: readonly (Real | Exact)[],
    private readonly compute: (arithmetic: Intervals, ...operands: Interval[]) => Interval,
    readonly known: Known = {},
  ) {
    if (operands.some((x) => x instanceof Surd && !x.isReal)) {
      throw new NoValue("unsupported", "complex numbers beyond square roots");
    }
    this.depth = 1 + Math.max(0, ...operands.map((x) => (x instanceof Real ? x.depth : 0)));
    if (this.depth > MAX_DEPTH)
      throw new NoValue("limit", `more than ${MAX_DEPTH} operations on irrational numbers`);
  }

  enclose(arithmetic: Intervals): Interval {
    if (this.cached?.bits !== arithmetic.bits) {
      const interval = this.compute(arithmetic, ...this.operands.map((x) => enclose(x, arithmetic)));
      this.cached = { bits: arithmetic.bits, interval };
    }
    return this.cached.interval;
  }
}

function enclose(x: Real | Exact, arithmetic: Intervals): Interval {
  if (x instanceof Real) return x.enclose(arithmetic);
  if (!(x instanceof Surd)) return arithmetic.of(x);
  return [...partsOf(x)]
    .map(([radicand, q]) => arithmetic.multiply(arithmetic.of(q), arithmetic.sqrt(arithmetic.of(radicand))))
    .reduce((sum, term) => arithmetic.add(sum, term));
}

/** Tightens the bounds on x until `decide` has an answer. A surd is never a tie, so it is pursued further. */
function settle<T>(
  x: Real | Surd,
  budget: Budget,
  decide: (bounds: Interval, bits: bigint) => T | undefined,
): T {
  if (x instanceof Surd && !x.isReal) throw new NoValue("undefined", `${x} is not real`);
  for (let bits = 96; bits <= MAX_PRECISION; bits *= 3) {
    let bounds: Interval;
    try {
      bounds = enclose(x, new Intervals(bits, budget));
    } catch (error) {
      if (error === TOO_WIDE) continue;
      throw error;
    }
    const answer = decide(bounds, BigInt(bits));
    if (answer !== undefined) return answer;
    if (x instanceof Real && bitLength(bounds[1] - bounds[0]) < bits - TIE_BITS) break;
  }
  throw new NoValue("unsupported", "irrational values too close for bounds to separate");
}

/** -1 or 1. Bounds can never show that a number is 0. */
export function irrationalSign(x: Real | Surd, budget: Budget): number {
  const between = x instanceof Real && x.known.between;
  if (between && Q.sign(between[0]) >= 0) return 1;
  if (between && Q.sign(between[1]) <= 0) return -1;
  return settle(x, budget, ([lo, hi]) => (lo > 0n ? 1 : hi < 0n ? -1 : undefined));
}

/** The integer that x lies strictly between, with the next. */
export function irrationalFloor(x: Real | Surd, budget: Budget): bigint {
  const between = x instanceof Real && x.known.between;
  if (between && Q.floor(between[0]) + 1n === Q.ceiling(between[1])) return Q.floor(between[0]);
  return settle(x, budget, ([lo, hi], bits) => ((lo - 1n) >> bits === hi >> bits ? hi >> bits : undefined));
}

const SHOWN_PLACES = 12;

/** Rounded, for display only. */
export function approximate(x: Real, budget: Budget): string {
  const scaled = settle(x, budget, ([lo, hi], bits) =>
    (hi - lo) >> (bits - 64n) === 0n
      ? (lo * 10n ** BigInt(SHOWN_PLACES) + (1n << (bits - 1n))) >> bits
      : undefined,
  );
  const digits = `${abs(scaled)}`.padStart(SHOWN_PLACES + 1, "0");
  return `${scaled < 0n ? "-" : ""}${digits.slice(0, -SHOWN_PLACES)}.${digits.slice(-SHOWN_PLACES)}...`;
}
