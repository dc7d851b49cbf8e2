/** Tests far beyond the dense range, for as long as that is cheap. */
import { Budget, bitLength, NoValue } from "@seqcheck/exact";
import { DENSE_SPAN } from "./effort.ts";
import type { Point } from "./region.ts";
import type { Outcome } from "./result.ts";
import type { Scan } from "./scan.ts";

const STEPS_PER_INDEX = 100_000;
const STEPS = 400_000;
const POINTS_PER_LEVEL = 3;

/** The same pseudo-random integers of 32 bits on every run, from Knuth's 64-bit congruential generator. */
export function seededIntegers(seed: bigint): () => bigint {
  let state = seed;
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return state >> 32n;
  };
}

function seeded(bits: number): bigint {
  const next = seededIntegers(BigInt(bits));
  let value = 1n;
  for (let have = 1; have < bits; have += 32) {
    const take = BigInt(Math.min(32, bits - have));
    value = (value << take) | (next() >> (32n - take));
  }
  return value;
}

const EXPONENTS = [11, 12, 15, 16, 20, 24, 31, 32, 40, 53, 63, 64, 127, 128];
const SEEDED_BITS = [18, 27, 45, 90, 200, 333, 400, 501, 664, 831, 1000];

/** Around powers of two, and seeded indices of up to 301 digits; the least first. */
const largeIndices = (): bigint[] =>
  [
    ...EXPONENTS.flatMap((k) => [-2n, -1n, 0n, 1n].map((step) => 2n ** BigInt(k) + step)),
    ...SEEDED_BITS.map(seeded),
  ].sort((a, b) => (a < b ? -1 : 1));

interface LargeScan {
  readonly tested: number;
  /** The largest index tested. */
  readonly reach: bigint;
  readonly failure?: Point;
}

/** It stops at the first index that has no value or costs too much. Indices up to `after` are left out. */
function scanLarge(scan: Scan, after: bigint): LargeScan {
  const { region, evaluator } = scan;
  let [tested, reach, spent] = [0, 0n, 0];
  try {
    for (const index of largeIndices()) {
      if (index <= after) continue;
      if (spent > STEPS) break;
      evaluator.budget = new Budget(STEPS_PER_INDEX);
      let visited = 0;
      for (const point of region.level(index - region.start)) {
        const truth = scan.truthAt(point);
        if (truth !== undefined) [tested, reach] = [tested + 1, index];
        if (truth === false) return { tested, reach, failure: point };
        if (++visited === POINTS_PER_LEVEL) break;
      }
      spent += evaluator.budget.spent;
    }
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
  }
  return { tested, reach };
}

/** What stands after the large indices too, of a statement in one free variable that passed its dense test. */
export function withLargeIndices(scan: Scan, dense: Outcome, to: bigint | undefined): Outcome {
  if (scan.extent.terms > 0 || scan.region.leading.length !== 1 || scan.task.reals) return dense;
  const { tested, reach, failure } = scanLarge(scan, to ?? scan.region.start + DENSE_SPAN);
  if (tested === 0) return dense;
  const size = reach < 10n ** 15n ? reach : `2^${bitLength(reach)}`;
  const extent = {
    tested: dense.tested + tested,
    range: `${dense.range}, and ${tested} larger, up to ${size}`,
  };
  return failure
    ? { verdict: "refuted", ...extent, counterexample: scan.explain(failure) }
    : { ...dense, ...extent };
}
