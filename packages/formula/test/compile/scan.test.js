import { expect, test } from "vitest";
import { compileScan, emptyScope, parseFormula } from "../../src/index.ts";
import { STEPS } from "./helpers.js";

const scan = (text, from, to) =>
  compileScan(parseFormula(text).statements[0], "n", emptyScope, STEPS)(from, to);

test("runs to the end, and counts only the domain", () => {
  expect(scan("n^2 == 1 (mod 8) for n odd", 0n, 100n)).toMatchObject({ next: 101n, tested: 50, last: 99n });
});

test.each([
  ["is false", "n^2 + n + 41 is prime", 40n],
  ["has no value", "(n - 9)/(n - 9) = 1", 9n],
  ["is not compiled", "n < 5 or n > Pi", 5n],
])("stops where the claim %s", (_, text, next) => {
  expect(scan(text, 0n, 100n)).toMatchObject({ next, tested: Number(next), last: next - 1n });
});

test.each([31n, 32n, 52n])("finds a failure at 2^%i", (bits) => {
  expect(scan(`floor(n/2^${bits}) = 0`, 2n ** bits - 9n, 2n ** bits + 9n).next).toBe(2n ** bits);
});

test("is not misled where doubles would round both sides to the same", () => {
  expect(scan("n^2 + 1 = n^2", 2n ** 31n, 2n ** 32n)).toMatchObject({ next: 2n ** 31n, tested: 0 });
});

test("leaves indices from 2^53 on to the evaluator", () => {
  expect(scan("n < n + 1", 2n ** 53n - 3n, 2n ** 53n + 3n)).toMatchObject({ next: 2n ** 53n, tested: 3 });
  expect(scan("n < n + 1", 2n ** 53n + 1n, 2n ** 54n)).toMatchObject({ next: 2n ** 53n + 1n, tested: 0 });
});
