import { emptyScope, extendScope, parseFormula, termsBinding } from "@seqcheck/formula";
import { expect, test } from "vitest";
import { equivalences } from "../../../src/lines/prove/equivalences.ts";

/** The classes of equivalent lines, by their positions from 1. */
function classesOf(values, lines, offset = 0n) {
  const terms = { offset, values: values.map(BigInt) };
  const scope = extendScope(emptyScope, [termsBinding("a", terms), termsBinding("A000001", terms)]);
  const statements = lines.flatMap((line, i) =>
    parseFormula(line, { scope }).statements.map((proposition) => ({ id: `${i + 1}`, proposition })),
  );
  const found = equivalences(statements, terms, scope);
  return [...new Set([...found].map(([id, others]) => [id, ...others].sort().join("=")))];
}

const A000975 = [0, 1, 2, 5, 10, 21, 42, 85, 170, 341];
const A000120 = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3];

test("closed forms, recurrences and generating functions fall into one class", () => {
  const lines = [
    "a(n) = ceiling(2*(2^n - 1)/3)",
    "a(n) = a(n-1) + 2*a(n-2) + 1",
    "a(n) = [x^n] x/((1-x^2)*(1-2*x))",
    "a(0) = 0, a(2*n) = 2*a(2*n-1), a(2*n+1) = 2*a(2*n) + 1",
    "a(n+1) + a(n) = 2^(n+1) - 1",
  ];
  expect(classesOf(A000975, lines)).toEqual(["1=2=3=4=5"]);
});

test("so do formulas in the digits", () => {
  const lines = ["a(2*n) = a(n) for n > 0, a(2*n+1) = a(n) + 1", "a(n) = hammingweight(n)"];
  expect(classesOf(A000120, lines)).toEqual(["1=2"]);
});

test("formulas that part beyond the terms are not equivalent", () => {
  const lines = ["a(n) = n", "a(n) = n mod 1000", "a(n) = a(n-1) + 1", "a(n) = n + floor(n/2^40)"];
  expect(classesOf([1, 2, 3, 4, 5], lines, 1n)).toEqual(["1=3"]);
});

test("a line counts only if it fixes every term, rests on no data, and is true as a whole", () => {
  const lines = [
    "a(n) = n",
    "a(2*n) = 2*n",
    "a(n) = n for n < 100",
    "a(n) >= n",
    "a(n) = A000001(n)",
    "a(n) = n = min(n, 50)",
  ];
  expect(classesOf([0, 1, 2, 3, 4, 5], lines)).toEqual([]);
});
