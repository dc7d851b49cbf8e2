/** Transforms of lists of terms (Bernstein and Sloane, Some canonical sequences of integers, 1995). */
import { type Budget, choose, L, numerator, stirlingSecond, zigzag } from "@seqcheck/exact";
import {
  at,
  binomial,
  binomialConvolution,
  cell,
  convolution,
  differences,
  dirichlet,
  inverseEuler,
  inverted,
  type List,
  lastOf,
  listOf,
  moebius,
  overDivisors,
  product,
  recurring,
  rowCount,
  sum,
  sums,
  upTo,
} from "./lists.ts";

export interface Transform {
  readonly name: string;
  /** Other names, in lower case. */
  readonly also?: readonly string[];
  /** A transform of one sequence gets it as both lists. */
  readonly apply: (x: List, y: List, budget: Budget) => List;
  /** It takes two sequences, or one and itself. */
  readonly isBinary?: true;
  /** Its input starts at index 1. */
  readonly isFromOne?: true;
  /** The first terms that it makes of 1, 2, 3, ...; of those and 1, 3, 5, ... if it takes two sequences. */
  readonly example: readonly number[];
}

/** The Hankel determinants beyond this order take more work than a line is allowed. */
const HANKEL_ORDER = 10;

export const TRANSFORMS: readonly Transform[] = [
  {
    name: "partial sums",
    also: ["partial sum", "psum transform", "cumulative sums"],
    apply: sums,
    example: [1, 3, 6, 10],
  },
  { name: "second partial sums", apply: (x) => sums(sums(x)), example: [1, 4, 10, 20] },
  {
    name: "partial products",
    apply: (x) => recurring(x.length, (n, y) => (y[n - 1] ?? 1n) * at(x, n)),
    example: [1, 2, 6, 24],
  },
  {
    name: "first differences",
    also: ["first difference", "differences"],
    apply: differences,
    example: [1, 1, 1],
  },
  { name: "second differences", apply: (x) => differences(differences(x)), example: [0, 0, 0] },
  {
    name: "absolute values",
    apply: (x) => x.map((value) => (value < 0n ? -value : value)),
    example: [1, 2, 3],
  },
  { name: "binomial transform", apply: (x) => binomial(x, 1n), example: [1, 3, 8, 20] },
  {
    name: "second binomial transform",
    also: ["double binomial transform", "2nd binomial transform"],
    apply: (x) => binomial(x, 2n),
    example: [1, 4, 15, 54],
  },
  {
    name: "third binomial transform",
    also: ["3rd binomial transform"],
    apply: (x) => binomial(x, 3n),
    example: [1, 5, 24, 112],
  },
  { name: "inverse binomial transform", apply: (x) => binomial(x, -1n), example: [1, 1, 0, 0] },
  { name: "moebius transform", apply: moebius, isFromOne: true, example: [1, 1, 2, 2, 4, 2] },
  {
    name: "inverse moebius transform",
    apply: (x) => x.map((_, i) => overDivisors(i, (d) => at(x, d))),
    isFromOne: true,
    example: [1, 3, 4, 7, 6, 12],
  },
  { name: "euler transform", apply: (x) => product(x, 1n), isFromOne: true, example: [1, 1, 3, 6, 13, 24] },
  {
    name: "inverse euler transform",
    also: ["euleri transform"],
    apply: inverseEuler,
    isFromOne: true,
    example: [1, 1, 1, 0, 0, -1],
  },
  { name: "weigh transform", apply: (x) => product(x, -1n), isFromOne: true, example: [1, 1, 2, 5, 8, 16] },
  { name: "invert transform", apply: (x) => inverted(x, 1n), isFromOne: true, example: [1, 1, 3, 8, 21] },
  {
    name: "inverti transform",
    also: ["inverse invert transform"],
    apply: (x) => inverted(x, -1n).map((value, i) => (i === 0 ? value : -value)),
    isFromOne: true,
    example: [1, 1, 1, 0, -1],
  },
  {
    name: "exponential transform",
    also: ["exp transform"],
    apply: (x, _, budget) =>
      recurring(x.length + 1, (n, y) =>
        n === 0 ? 1n : sum(n, (k) => choose(BigInt(n - 1), BigInt(k), budget) * at(x, k) * at(y, n - 1 - k)),
      ),
    isFromOne: true,
    example: [1, 1, 3, 10, 41],
  },
  {
    name: "stirling transform",
    apply: (x, _, budget) =>
      x.map((_, i) => sum(i + 1, (k) => stirlingSecond(BigInt(i + 1), BigInt(k + 1), budget) * at(x, k))),
    isFromOne: true,
    example: [1, 3, 10, 37],
  },
  {
    name: "boustrophedon transform",
    apply: (x, _, budget) =>
      binomialConvolution(
        x,
        x.map((_, n) => zigzag(BigInt(n), budget)),
        budget,
      ),
    example: [1, 3, 8, 21],
  },
  {
    name: "hankel transform",
    apply: (x, _, budget) =>
      listOf(Math.min(HANKEL_ORDER, Math.ceil(x.length / 2)), (n) =>
        numerator(
          L.determinant(
            x.slice(0, n + 1).map((_, i) => x.slice(i, i + n + 1)),
            budget,
          ),
        ),
      ),
    example: [1, -1, 0, 0],
  },
  {
    name: "ordinal transform",
    apply: (x) => x.map((value, n) => sum(n + 1, (k) => (x[k] === value ? 1n : 0n))),
    example: [1, 1, 1],
  },
  {
    name: "run length transform",
    apply: (x) =>
      listOf(2 ** Math.min(7, x.length - 1), (n) =>
        (n.toString(2).match(/1+/g) ?? []).reduce((all, run) => all * at(x, run.length), 1n),
      ),
    example: [1, 2, 2, 3, 2, 4],
  },
  { name: "convolution", apply: convolution, isBinary: true, example: [1, 5, 14, 30] },
  {
    name: "self-convolution",
    also: ["convolution square", "self convolution"],
    apply: convolution,
    example: [1, 4, 10, 20],
  },
  {
    name: "convolution inverse",
    apply: ([first, ...rest]) => (first === 1n ? inverted(rest, -1n) : []),
    example: [1, -2, 1, 0],
  },
  {
    name: "binomial convolution",
    also: ["exponential convolution"],
    apply: binomialConvolution,
    isBinary: true,
    example: [1, 5, 20, 68],
  },
  {
    name: "dirichlet convolution",
    apply: dirichlet,
    isBinary: true,
    isFromOne: true,
    example: [1, 5, 8, 17],
  },
  {
    name: "dirichlet inverse",
    apply: (x) =>
      recurring(x[0] === 1n ? x.length : 0, (i, y) =>
        i === 0 ? 1n : -overDivisors(i, (d, e) => at(y, d) * at(x, e)),
      ),
    isFromOne: true,
    example: [1, -2, -3, 0, -5, 6],
  },
  {
    name: "bisection",
    also: ["even bisection", "odd bisection"],
    apply: (x) => x.filter((_, i) => i % 2 === 0),
    example: [1, 3, 5],
  },
  {
    name: "row sums",
    also: ["row sum"],
    apply: (x) => listOf(rowCount(x), (n) => sum(n + 1, (k) => cell(x, n, k))),
    example: [1, 5, 15, 34],
  },
  {
    name: "alternating row sums",
    apply: (x) => listOf(rowCount(x), (n) => sum(n + 1, (k) => (k % 2 === 0 ? 1n : -1n) * cell(x, n, k))),
    example: [1, -1, 5, -2],
  },
  {
    name: "antidiagonal sums",
    also: ["diagonal sums"],
    apply: (x) => listOf(rowCount(x), (n) => sum(Math.floor(n / 2) + 1, (k) => cell(x, n - k, k))),
    example: [1, 2, 7, 12],
  },
  {
    name: "characteristic function",
    also: ["indicator function"],
    apply: (x) => upTo(x).map((n) => (x.includes(n) ? 1n : 0n)),
    example: [0, 1, 1, 1],
  },
  { name: "complement", apply: (x) => upTo(x).filter((n) => !x.includes(n)), example: [0] },
  {
    name: "union",
    apply: (x, y) =>
      [...new Set([...x, ...y])]
        .filter((n) => n <= lastOf(x) && n <= lastOf(y))
        .sort((m, n) => Number(m - n)),
    isBinary: true,
    example: [1, 2, 3, 4],
  },
  {
    name: "intersection",
    apply: (x, y) => x.filter((n) => y.includes(n)),
    isBinary: true,
    example: [1, 3, 5],
  },
];
