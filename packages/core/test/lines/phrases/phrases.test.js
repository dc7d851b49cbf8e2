import { Budget } from "@seqcheck/exact";
import { describe, expect, test } from "vitest";
import { PHRASE_KINDS } from "../../../src/lines/phrases/index.ts";
import { TRANSFORMS } from "../../../src/lines/phrases/transforms.ts";
import {
  CATALAN,
  check,
  entry,
  FIBONACCI,
  library,
  NATURALS,
  PARITY,
  PARTITIONS,
  PASCAL,
  POWERS,
  ROOT_TWO,
  range,
  SQUARES,
  TAU,
  verdicts,
} from "../entries.js";

test.each(TRANSFORMS)("$name", ({ apply, isBinary, example }) => {
  const [naturals, odd] = [range(12, (n) => n + 1), range(12, (n) => 2 * n + 1)];
  const made = apply(naturals, isBinary ? odd : naturals, new Budget(1e6));
  expect(made.slice(0, example.length)).toEqual(example.map(BigInt));
});

test.each(PHRASE_KINDS)("$name", ({ example: [id, sentence] }) => {
  expect(new Set(verdicts(library(id), `${sentence}.`))).toEqual(new Set(["holds"]));
});

test("a period of one term may have dots after it", () =>
  expect(verdicts(PARTITIONS, "Euler transform of period 1 sequence [1, ...].")).toEqual(["holds"]));

const cases = (rows) => rows.map(([subject, line]) => [line, subject]);

describe("these hold", () => {
  test.each(
    cases([
      [SQUARES, "Starting (1, 4, 9, 16, ...) = binomial transform of [1, 3, 2, 0, 0, 0, ...]."],
      [SQUARES, "First differences give the odd numbers (A005408)."],
      [SQUARES, "Convolution of A005408 and (1, 1, 1, 1, ...)."],
      [NATURALS, "Euler transform of length 1 sequence [2]."],
      [FIBONACCI, "Antidiagonal sums of triangle A007318."],
      [CATALAN, "The Hankel transform of this sequence is [1, 1, 1, 1, ...]."],
      [CATALAN, "Self-convolution of Catalan numbers."],
      [POWERS, "Equals A000079 + A000035 - A000035."],
      [PARITY, "Characteristic function of A005408."],
      [PASCAL, "Row sums are 2^n."],
      [PASCAL, "G.f. for the k-th column (without leading zeros): 1/(1-x)^(k+1)."],
      [PASCAL, "G.f. for row n: (1+x)^n."],
      [PASCAL, "Exponential Riordan array [exp(x), x]."],
      [ROOT_TWO, "Equals 2*cos(Pi/4)."],
    ]),
  )("%s", (line, subject) => expect(verdicts(subject, line)).toEqual(["holds"]));
});

describe("these do not, and are not refuted either", () => {
  test.each(
    cases([
      [SQUARES, "Partial sums of squares of A005408."],
      [SQUARES, "Partial sums of A005408, plus one."],
      [SQUARES, "Twice the partial sums of A005408."],
      [SQUARES, "Partial sums of A999999."],
      [SQUARES, "Numbers n such that n >= 0."],
      [TAU, "Periodic with period 2."],
      [PASCAL, "Riordan array (1/(1-x), x/(1+x))."],
      [PASCAL, "G.f. for column k: x^k/(1+x)^(k+1)."],
    ]),
  )("%s", (line, subject) => expect(verdicts(subject, line)).toEqual(["undecided"]));
});

test("a wrong digit of a constant is found", () => {
  const values = ROOT_TWO.terms.values.with(20, 7n);
  expect(check({ ...ROOT_TWO, terms: { offset: 1n, values } }, "Equals sqrt(2).")).toMatchObject([
    { verdict: "refuted", counterexample: { at: { n: "21" }, left: "7", right: "0" } },
  ]);
});

test("the offset of a constant counts the digits before its point", () => {
  const small = entry("A021016", -1, [8n, 3n, 3n, 3n, 3n, 3n], { keywords: ["cons"] });
  expect(verdicts(small, "Equals 1/12.", "Equals 5/6.")).toEqual(["holds", "refuted"]);
});
