import type { Budget } from "../failure/budget.ts";
import { abs, bitLength, greatest, roughLog2 } from "../numbers/integer.ts";
import { Intervals, TOO_WIDE } from "../numbers/interval.ts";
import { ratio } from "../numbers/rational.ts";
import { enclose, Real } from "../numbers/real.ts";
import type { Scalar } from "./value.ts";

/** Estimates the limit of a sequence of partial sums from its first members. Nothing here is proved. */

/** Levin's transformation loses about three bits for each term that it uses. */
const BITS = 320;
const MAX_ORDER = 24;
/** So many partial sums are needed, to see how their differences fall. */
const FEWEST_SUMS = 5;
/** Terms may follow one formula at even indices and another at odd ones, so every second sum is tried, and so on. */
const STRIDES = [1, 2, 3, 4];
/** A transformation needs so many sums. */
const FEWEST_TRANSFORMED = 8;
/** The error is taken to be so many times the spread of the last estimates. */
const CAUTION = 8n;
/** An estimate with fewer correct bits than this is of no use. */
const USEFUL_BITS = 30;
/** Terms of one sign must fall faster than k to this power, and alternating ones than k to that. */
const LEAST_DECAY = { steady: 1.25, alternating: 0.25 };

type Estimate = readonly [value: bigint, error: bigint];

/** Levin's u-transformation of the sums from `first` to `last` (Weniger, Comput. Phys. Rep. 10 (1989), 7.3-5). */
function levin(sums: readonly bigint[], first: number, last: number): bigint | undefined {
  const order = BigInt(last - first);
  let [top, bottom, binomial] = [0n, 0n, 1n];
  for (let j = 0n; j <= order; binomial = (-binomial * (order - j)) / ++j) {
    const n = first + Number(j);
    const sum = sums[n] as bigint;
    const term = sum - (sums[n - 1] as bigint);
    if (term === 0n) return undefined;
    const weight = ((binomial * BigInt(n) ** (order - 2n)) << BigInt(2 * BITS)) / term;
    top += weight * sum;
    bottom += weight;
  }
  return bottom === 0n ? undefined : top / bottom;
}

/** From three transformations, of which each leaves out a sum that the one before it uses. */
function transformed(sums: readonly bigint[]): Estimate | undefined {
  const last = sums.length - 1;
  const first = Math.max(2, last - MAX_ORDER);
  const best = levin(sums, first, last);
  const [later, earlier] = [levin(sums, first + 1, last), levin(sums, first, last - 1)];
  if (best === undefined || later === undefined || earlier === undefined) return undefined;
  return [best, greatest([abs(later - best), abs(earlier - best)])];
}

/** Wynn's epsilon algorithm (Weniger, 4.2-1), which is exact for a sum of a few geometric series. */
function epsilon(sums: readonly bigint[]): Estimate | undefined {
  let best: Estimate | undefined;
  let [before, column] = [sums.map(() => 0n), sums.slice(-MAX_ORDER)];
  for (let order = 1; column.length > 3; order++) {
    const gaps = column.slice(1).map((x, i) => x - (column[i] as bigint));
    if (gaps.includes(0n)) break;
    [before, column] = [
      column,
      gaps.map((gap, i) => (before[i + 1] as bigint) + (1n << BigInt(2 * BITS)) / gap),
    ];
    const [a = 0n, b = 0n, c = 0n] = column.slice(-3);
    const spread = greatest([abs(c - a), abs(c - b)]);
    if (order % 2 === 0 && (!best || spread < best[1])) best = [c, spread];
  }
  return best;
}

/** Whether the terms seem to fall fast enough for the series to converge: Levin would sum a divergent one too. */
function isFalling(terms: readonly bigint[]): boolean {
  const largest = (from: number) => greatest(terms.slice(from, from + Math.ceil(terms.length / 4)).map(abs));
  const [middle, late] = [Math.floor(terms.length / 3), Math.floor((3 * terms.length) / 4)];
  const alternates = terms
    .slice(middle + 1)
    .every((term, i) => term < 0n !== (terms[middle + i] as bigint) < 0n);
  const drop = roughLog2(largest(middle) + 1n) - roughLog2(largest(late) + 1n);
  const isSpent = largest(late) < 2n ** 32n && terms.some((term) => abs(term) > 2n ** 128n);
  return (
    isSpent ||
    drop > LEAST_DECAY[alternates ? "alternating" : "steady"] * Math.log2((late + 1) / (middle + 1))
  );
}

/** Partial sums, or partial products, in fixed point. */
export class PartialSums {
  private readonly sums: bigint[] = [];

  constructor(private readonly operation: "add" | "multiply") {}

  get length(): number {
    return this.sums.length;
  }

  /** Whether the last few changed nothing that an estimate could show, though earlier ones did. */
  get hasSettled(): boolean {
    const [first = 0n] = this.sums;
    const last = this.sums.at(-1) ?? 0n;
    const isNear = (sum: bigint) => bitLength(sum - last) < BITS / 3;
    return this.length >= FEWEST_TRANSFORMED && !isNear(first) && this.sums.slice(-4).every(isNear);
  }

  /** Adds to the last sum, or multiplies it. False if the number has no tight bounds at this precision. */
  push(x: Scalar, budget: Budget): boolean {
    const arithmetic = new Intervals(BITS, budget);
    const last = this.sums.at(-1);
    try {
      const { interval } = enclose(x, arithmetic);
      if (bitLength(interval[1] - interval[0]) > BITS / 3) return false;
      this.sums.push(
        last === undefined ? interval[0] : arithmetic[this.operation]([last, last], interval)[0],
      );
      return true;
    } catch (error) {
      if (error === TOO_WIDE) return false;
      throw error;
    }
  }

  /** Nothing, unless the sums plainly approach a limit and give it to 9 digits. */
  limit(budget: Budget): Real | undefined {
    const { sums } = this;
    const terms = sums.slice(1).map((sum, i) => sum - (sums[i] as bigint));
    if (sums.length < FEWEST_SUMS || !(this.hasSettled || isFalling(terms))) return undefined;
    const latest = greatest(terms.slice(-Math.max(1, terms.length >> 3)).map(abs));
    let best: Estimate = [sums.at(-1) as bigint, latest * BigInt(sums.length)];
    const size = bitLength(greatest(sums.map(abs)));
    const isUseful = () => Math.max(bitLength(CAUTION * best[1]), BITS / 2) <= size - USEFUL_BITS;
    for (const stride of this.hasSettled ? [] : STRIDES) {
      const some = sums.filter((_, i) => i % stride === 0);
      if (some.length < FEWEST_TRANSFORMED) break;
      budget.spend(100 * MAX_ORDER);
      for (const next of [transformed(some), epsilon(some)]) if (next && next[1] < best[1]) best = next;
      if (isUseful()) break;
    }
    if (!isUseful()) return undefined;
    const [value, spread] = best;
    // No estimate claims more than half of the bits that it was computed with.
    const error = CAUTION * spread + (greatest([abs(value), 1n << BigInt(BITS)]) >> BigInt(BITS / 2));
    const bound = (n: bigint, I: Intervals) => I.of(ratio(n, 1n << BigInt(BITS)));
    return new Real([], (I) => [bound(value - error, I)[0], bound(value + error, I)[1]], {
      isEstimate: true,
    });
  }
}
