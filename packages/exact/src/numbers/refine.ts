import type { Assumption, Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { abs, bitLength } from "./integer.ts";
import { type Interval, Intervals, TOO_WIDE } from "./interval.ts";
import * as Q from "./rational.ts";
import { type Enclosure, enclose, Real } from "./real.ts";
import { Surd } from "./surd.ts";

/**
 * Signs and floors of irrational numbers, by tightening their bounds. Bounds can never show that two numbers are
 * equal. Where they fail to separate them at a precision far beyond that of every number involved, that is a tie:
 * the numbers are taken to be equal, and the budget records the assumption.
 */

/** The first precision settles nearly every question, and the second a tie among numbers of modest size. */
const FIRST_PRECISION = 96;
const SECOND_PRECISION = 320;
/** Enough for a b-file of 100,000 digits of a constant. */
const MAX_PRECISION = 2 ** 20;
/** A tie is so many bits tight, and more by a multiple of the scale: tanh(1000) is 1 to twice that of exp(1000). */
const TIE_BITS = 200;
const TIE_SCALES = 4;
/** An estimate cannot be tightened, so a tie with one needs only 8 digits. */
const ESTIMATE_BITS = 27;

const TIE: Assumption = {
  note: "irrational numbers that agree to more than 60 digits were taken to be equal",
  isRisky: true,
};
const ESTIMATED_TIE: Assumption = {
  note: "numbers that agree as far as an estimate goes, to at least 8 digits, were taken to be equal",
  isRisky: true,
  isRough: true,
};

/** What bounds say, if they settle a question; and what to answer at a tie. */
interface Question<T> {
  decide(bounds: Interval, bits: bigint): T | undefined;
  atTie?(bounds: Interval, bits: bigint): T;
  /** An estimate's error may be measured against the operands of its last operation, and not against 1. */
  readonly isRelative?: boolean;
}

function isTie(x: Real, { interval, scale }: Enclosure, arithmetic: Intervals, isRelative = false): boolean {
  const width = bitLength(interval[1] - interval[0]);
  const { bits } = arithmetic;
  if (!x.isEstimate) return width < bits - TIE_BITS - TIE_SCALES * scale;
  const sizes = isRelative
    ? x.operands.map((operand) => bitLength(enclose(operand, arithmetic).interval[1]))
    : [];
  return bits >= SECOND_PRECISION && width < Math.max(bits, ...sizes) - ESTIMATE_BITS;
}

/** A surd is never a tie, so it is pursued for as long as the budget lasts. */
function refine<T>(x: Real | Surd, budget: Budget, { decide, atTie, isRelative }: Question<T>): T {
  if (x instanceof Surd && !x.isReal) throw new NoValue("undefined", `${x} is not real`);
  const isEstimate = x instanceof Real && x.isEstimate;
  const most = isEstimate ? SECOND_PRECISION : MAX_PRECISION;
  // Bounds that are 2^w units apart will be so at any precision, and need w bits to show an integer part.
  for (let bits = FIRST_PRECISION, width = 0; bits <= most; bits = Math.max(SECOND_PRECISION, 2 * bits)) {
    if (bits < width) continue;
    const arithmetic = new Intervals(bits, budget);
    let enclosure: Enclosure;
    try {
      enclosure = enclose(x, arithmetic);
    } catch (error) {
      if (error === TOO_WIDE) continue;
      throw error;
    }
    const answer = decide(enclosure.interval, BigInt(bits));
    if (answer !== undefined) return answer;
    if (!isRelative) width = bitLength(enclosure.interval[1] - enclosure.interval[0]);
    if (atTie && x instanceof Real && isTie(x, enclosure, arithmetic, isRelative)) {
      budget.assume([isEstimate ? ESTIMATED_TIE : TIE]);
      return atTie(enclosure.interval, BigInt(bits));
    }
  }
  throw new NoValue("unsupported", "irrational values too close for bounds to separate");
}

/** -1 or 1; or 0 at a tie. */
export function irrationalSign(x: Real | Surd, budget: Budget): number {
  const between = x instanceof Real && x.known.between;
  if (between && Q.sign(between[0]) >= 0) return 1;
  if (between && Q.sign(between[1]) <= 0) return -1;
  return refine(x, budget, {
    decide: ([lo, hi]) => (lo > 0n ? 1 : hi < 0n ? -1 : undefined),
    atTie: () => 0,
    isRelative: true,
  });
}

export function irrationalFloor(x: Real | Surd, budget: Budget): bigint {
  const between = x instanceof Real && x.known.between;
  if (between && Q.floor(between[0]) + 1n === Q.ceiling(between[1])) return Q.floor(between[0]);
  return refine(x, budget, {
    decide: ([lo, hi], bits) => (lo >> bits === hi >> bits ? hi >> bits : undefined),
    atTie: ([, hi], bits) => hi >> bits,
  });
}

/** Rounded, for display only. */
export function approximate(x: Real, budget: Budget): string {
  const places = x.isEstimate ? 7 : 12;
  const unit = 10n ** BigInt(places);
  const scaled = refine(x, budget, {
    decide: ([lo, hi], bits) =>
      ((hi - lo) * unit) >> (bits - 2n) === 0n ? (lo * unit + (1n << (bits - 1n))) >> bits : undefined,
  });
  const digits = `${abs(scaled)}`.padStart(places + 1, "0");
  return `${scaled < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}...`;
}
