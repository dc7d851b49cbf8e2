/** floor(slope*n + intercept) for an irrational slope, and its differences. Floating point only narrows the search. */
import { Q, type Terms } from "@seqcheck/exact";
import {
  affine,
  asFactor,
  combination,
  definition,
  type Fit,
  type Kind,
  product,
  sum,
  upTo,
} from "../fit/index.ts";
import { linear, polynomial } from "./linear.ts";

const MAX_TERMS = 200;
const FEWEST_TERMS = 12;

interface Constant {
  readonly text: string;
  readonly value: number;
  /** The length of a description of it. */
  readonly bits: number;
}

function irrationals(): Constant[] {
  const radicands = upTo(100).filter((d) => d > 1 && upTo(9).every((k) => d % (k + 2) ** 2 !== 0));
  const others: [string, number][] = [
    ["Pi", Math.PI],
    ["e", Math.E],
    ["log(2)", Math.LN2],
    ["log(3)", Math.log(3)],
    ["log(10)", Math.LN10],
    ["log_2(3)", Math.log2(3)],
    ["log_2(10)", Math.log2(10)],
    ["2^(1/3)", Math.cbrt(2)],
    ["3^(1/3)", Math.cbrt(3)],
    ["sqrt(Pi)", Math.sqrt(Math.PI)],
    ["Pi^2", Math.PI ** 2],
    ["e^2", Math.E ** 2],
  ];
  return [
    ...radicands.map((d, i) => ({
      text: `sqrt(${d})`,
      value: Math.sqrt(d),
      bits: 2 * Math.log2(1 + Math.max(0, i - 1)),
    })),
    ...others.flatMap(([text, value], i) => {
      const bits = 2 + 2 * Math.log2(1 + i / 2);
      // With 1/(c - 1) come the complementary sequences, whose slope is c/(c - 1).
      return [
        { text, value, bits },
        { text: `1/${text}`, value: 1 / value, bits: bits + 1 },
        { text: `1/(${text} - 1)`, value: 1 / (value - 1), bits: bits + 2 },
      ];
    }),
  ];
}

/** The numbers (p + q*c)/r between two bounds. */
function slopesBetween(low: number, high: number): Constant[] {
  return irrationals().flatMap(({ text, value, bits }) =>
    [1, 2, 3, 4, 5, 6].flatMap((r) =>
      [1, -1, 2, -2, 3, -3, 4, 5].flatMap((q) => {
        const p = Math.ceil(low * r - q * value);
        const slope = (p + q * value) / r;
        if (slope > high) return [];
        return {
          get text() {
            return combination([
              [Q.ratio(BigInt(p), BigInt(r)), ""],
              [Q.ratio(BigInt(q), BigInt(r)), text],
            ]).replace(/\*1\//, "/");
          },
          value: slope,
          bits: bits + 1.5 * Math.log2(r * Math.abs(q)) + Math.log2(1 + Math.abs(p)) + Number(q < 0),
        };
      }),
    ),
  );
}

/** Writes floor((n + shift)*slope + half/2), as a function of a further shift. */
interface Line {
  write(further: number): string;
  readonly constant: number;
  readonly bits: number;
}

/** The simplest line whose floors, from `first` on, are `heights` less a constant. */
function lineThrough(first: number, heights: readonly number[]): Line | undefined {
  let [low, high] = [-Infinity, Infinity];
  for (const [j, y] of heights.entries()) {
    for (const [i, x] of heights.slice(0, j).entries())
      [low, high] = [Math.max(low, (y - x - 1) / (j - i)), Math.min(high, (y - x + 1) / (j - i))];
    if (low >= high) return undefined;
  }
  const lines = slopesBetween(low, high).flatMap((slope) =>
    [0, 1, -1, 2, 0.5, -0.5].flatMap((shift, rank) =>
      [0, 0.5].flatMap((half) => {
        const at = (i: number) => Math.floor((first + i + shift) * slope.value + half);
        const constant = (heights[0] as number) - at(0);
        if (heights.some((height, i) => height !== at(i) + constant)) return [];
        const write = (further: number) => {
          const index = Number.isInteger(shift)
            ? affine("n", shift + further)
            : sum(
                [
                  [1n, "n"],
                  [Q.ratio(BigInt(2 * (shift + further)), 2n), ""],
                ],
                "",
              );
          return `${half ? "round" : "floor"}(${product(index, slope.text).replace(/\*1\//, "/")})`;
        };
        return {
          write,
          constant,
          bits: slope.bits + Math.min(rank, 3) * 1.5 + 5 * half + Math.log2(1 + Math.abs(constant)),
        };
      }),
    ),
  );
  return lines.sort((a, b) => a.bits - b.bits)[0];
}

function fit(terms: Terms): Fit[] {
  const values = terms.values.slice(0, MAX_TERMS).map(Number);
  const first = Number(terms.offset);
  if (values.length < FEWEST_TERMS || ![first, ...values].every((x) => Math.abs(x) < 1e9)) return [];
  const line = lineThrough(first, values);
  if (line)
    return [
      {
        forms: [
          definition(
            terms,
            0,
            sum([
              [1n, line.write(0)],
              [BigInt(line.constant), ""],
            ]),
          ),
        ],
        parameters: 3,
        choice: 2 * line.bits,
      },
    ];
  // A Sturmian word: two letters, in the order of the steps of a Beatty sequence.
  const [small, large, third] = [...new Set(values)].sort((a, b) => a - b);
  if (small === undefined || large === undefined || third !== undefined) return [];
  let height = 0;
  const steps = lineThrough(first, [0, ...values.map((value) => (height += Number(value === large)))]);
  if (!steps) return [];
  const step = `${steps.write(1)} - ${steps.write(0)}`;
  const text = `${large - small === 1 ? step : `${large - small}*${asFactor(step)}`}${sum([
    [1n, "_"],
    [BigInt(small), ""],
  ]).slice(1)}`;
  return [{ forms: [definition(terms, 0, text)], parameters: 4, choice: 2 * steps.bits }];
}

export const beatty: Kind = {
  name: "Beatty sequence",
  example: "a(n) = floor(n*(1 + sqrt(5))/2) for n >= 1",
  unless: [polynomial, linear],
  fit,
};
