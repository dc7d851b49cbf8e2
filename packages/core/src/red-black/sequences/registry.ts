import { bitLength, MAX_BITS } from "@seqcheck/exact";
import { smallWeight } from "@seqcheck/formula";
import { ANY_ROOT, BLACK_ROOT, type Color, type Goal } from "../trees/tree.ts";
import { etaClosed, rbClosed, rbSmall, rClosed, rSmall, sClosed, sSmall, xiClosed } from "./closed.ts";
import { bestOfTable, reserve } from "./dp.ts";
import { rBits, rRecursive, rTriangle } from "./stepwise.ts";
import { ALL_PLACES, EVEN_PLACES, ODD_PLACES, weight } from "./weights.ts";

/** One way to compute a sequence. */
export interface Method {
  readonly name: string;
  readonly description: string;
  /** The largest index that it accepts, or the most bits that an index may have. */
  readonly limit: { readonly index: number } | { readonly bits: number };
  /** For an index from the offset to the limit; `term` checks that. */
  compute(n: bigint): bigint;
  /** What a formula's budget is charged for one term. */
  steps(n: bigint): number;
  /** The term at a safe integer; NaN where the term is not one too. */
  readonly small?: (n: number) => number;
  /** Told the last index of a run of terms before the first is computed. */
  readonly prepare?: (last: bigint) => void;
}

export interface Sequence {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly title: string;
  /** What a formula's reading says that the name is. */
  readonly about: string;
  /** The first index. */
  readonly offset: bigint;
  /** Our term n is the entry's term n + shift; `before` has the entry's earlier terms, from index 0. */
  readonly oeis?: { readonly id: string; readonly shift: number; readonly before?: readonly bigint[] };
  /** The first is the default. */
  readonly methods: readonly [Method, ...Method[]];
  /** The length of each row of a triangle, from row 0. Its methods read it by rows. */
  readonly rowLength?: (row: bigint) => bigint;
}

const closed = (description: string, compute: Method["compute"], small: Method["small"]): Method => ({
  name: "closed",
  description,
  limit: { bits: MAX_BITS },
  compute,
  steps: (n) => bitLength(n) / 32,
  small,
});

/** For a term of about as many bits as its index says. */
const exponential = (description: string, compute: Method["compute"]): Method => ({
  ...closed(description, compute, (i) => (i <= 53 ? Number(compute(BigInt(i))) : Number.NaN)),
  limit: { index: MAX_BITS },
  steps: (i) => Number(i) / 64,
});

const bitCount = (description: string, places: number): Method =>
  closed(
    description,
    (n) => weight(n, places),
    (n) => smallWeight(n, places),
  );

/** Quadratic in the bits: the limit is where they take some seconds. */
const stepwise = (name: string, description: string, compute: Method["compute"]): Method => ({
  name,
  description,
  limit: { bits: 250_000 },
  compute,
  steps: (n) => bitLength(n) * (1 + bitLength(n) / 2048),
});

/** Quadratic in the index: the limits are where it takes some seconds. */
const dp = (roots: readonly Color[], goal: Goal): Method => ({
  name: "dp",
  description: "the dynamic programme of Theorem 1",
  limit: { index: goal === "most" ? 100_000 : 30_000 },
  compute: (n) => BigInt(bestOfTable(Number(n), roots, goal)),
  // The table is shared, so a verdict would depend on what ran before it if filling it were charged.
  steps: () => 4,
  prepare: (last) => reserve(Number(last), goal),
});

const R_METHODS: Sequence["methods"] = [
  closed("the closed form of Theorem 4", rClosed, rSmall),
  stepwise("recursive", "the recursion of Theorem 2", rRecursive),
  stepwise("triangle", "the triangle of Theorem 3", rTriangle),
  stepwise("bits", "the sum over the bits of n that opens the proof of Theorem 4", rBits),
  dp(ANY_ROOT, "most"),
];

export const sequences: readonly Sequence[] = [
  {
    name: "r",
    aliases: [],
    title: "Most red nodes in a red-black tree on n keys whose root may be red",
    about: "the most red nodes in a red-black tree",
    offset: 0n,
    methods: R_METHODS,
  },
  {
    name: "xi",
    aliases: ["ξ"],
    title: "Most red nodes on 2^n - 1 keys: the first column of the triangle t",
    about: "the first column of the triangle t",
    offset: 0n,
    oeis: { id: "A000975", shift: 0 },
    methods: [exponential("ceiling(2*(2^n - 1)/3)", xiClosed)],
  },
  {
    name: "eta",
    aliases: ["η"],
    title: "What the right half of row n of the triangle t adds to the row above",
    about: "what the right half of a row of t adds",
    offset: 0n,
    oeis: { id: "A001045", shift: 1, before: [0n] },
    methods: [exponential("floor((2^(n+1) + 1)/3)", etaClosed)],
  },
  {
    name: "a",
    aliases: [],
    title: "Binary weight: the number of 1 bits of n",
    about: "the binary weight",
    offset: 0n,
    oeis: { id: "A000120", shift: 0 },
    methods: [bitCount("counts the bits", ALL_PLACES)],
  },
  {
    name: "e",
    aliases: [],
    title: "Even binary weight: the number of 1 bits of n at places 0, 2, 4, ...",
    about: "the number of 1 bits at even places",
    offset: 0n,
    oeis: { id: "A139351", shift: 0 },
    methods: [bitCount("counts the bits at even places", EVEN_PLACES)],
  },
  {
    name: "o",
    aliases: [],
    title: "Odd binary weight: the number of 1 bits of n at places 1, 3, 5, ...",
    about: "the number of 1 bits at odd places",
    offset: 0n,
    oeis: { id: "A139352", shift: 0 },
    methods: [bitCount("counts the bits at odd places", ODD_PLACES)],
  },
  {
    name: "s",
    aliases: [],
    title: "Fewest red nodes in a red-black tree on n keys",
    about: "the fewest red nodes in a red-black tree",
    offset: 0n,
    oeis: { id: "A048881", shift: 0 },
    methods: [closed("a(n+1) - 1", sClosed, sSmall), dp(ANY_ROOT, "fewest")],
  },
  {
    name: "rb",
    aliases: [],
    title: "Most red nodes in a red-black tree on n keys whose root is black",
    about: "the most red nodes under a black root",
    offset: 0n,
    methods: [
      closed("(2*n + a(n) + o(n))/3, less the number of digits of n in base 4", rbClosed, rbSmall),
      dp(BLACK_ROOT, "most"),
    ],
  },
  {
    name: "t",
    aliases: [],
    title: "Triangle t(i,j) = r(2^i + j - 2) for i >= 0 and 1 <= j <= 2^i, read by rows",
    about: "the triangle of values of r",
    offset: 0n,
    methods: R_METHODS,
    rowLength: (row) => 1n << row,
  },
];
