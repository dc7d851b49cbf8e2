/**
 * How far to expand a power series. Doubling as the terms are asked for would do up to eight times the work of one
 * expansion to the end; but that one should not be begun before the first terms have shown that it is worth it.
 */
import { NoValue } from "@seqcheck/exact";
import { ADVISED_DIGITS } from "../bfile/write.ts";
import type { Span } from "./listing.ts";

/** Each stage is so many times as long as the one before, which thus adds little to its cost. */
const RATIO = 8;
/** The coefficients of one series may take 1 GB. */
const MOST_BITS = 2 ** 33;
/** Before this index the sizes of the terms say too little about those far beyond the next stage. */
const SETTLED_GROWTH = 200;
const ADVISED_BITS = ADVISED_DIGITS * Math.log2(10);
/** Falling short of the last term would double the width, so the estimate of it is raised by this factor. */
const MARGIN = 1.12;

/** The last index of the stage that begins at n. `bitsNear` gives the size of the terms just before an index. */
export function stageEnd(n: number, span: Span, bitsNear: (n: number) => number): number {
  const bits = Math.max(1, bitsNear(n));
  // The sizes are taken to grow as this power of the index.
  const growth = Math.min(3, Math.max(0.1, Math.log2(bits / Math.max(1, bitsNear(n >> 1)))));
  const longTerm = MARGIN * n * Math.max(1, ADVISED_BITS / bits) ** (1 / growth);
  const goal = Math.min(Number(span.to), span.isOpen ? longTerm : Infinity);
  // An estimate from afar is not to be trusted, so it is made again from a third of the way.
  let end = goal < span.to && goal > 4 * n ? goal / 3 : goal;
  while (end > 1.5 * RATIO * n) end /= RATIO;
  const reach = n < SETTLED_GROWTH ? end : goal;
  if ((reach * bits * (reach / n) ** growth) / (growth + 1) > MOST_BITS)
    throw new NoValue("limit", `the series to x^${span.to} would take more than ${MOST_BITS / 2 ** 33} GB`);
  return Math.ceil(end);
}
