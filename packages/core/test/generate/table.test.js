import { expect, test } from "vitest";
import { formulaTerm } from "../../src/index.ts";
import { bfile, binomial } from "./helpers.js";

const PASCAL = "1 1 1 1 2 1 1 3 3 1";
const STIRLING = "1 1 1 1 3 1 1 7 6 1";

test.each([
  ["T(n,k) = binomial(n,k)", 0n, PASCAL],
  ["Triangle read by rows: T(n,k) = binomial(n,k), 0 <= k <= n.", 0n, PASCAL],
  ["T(n,0) = 1, T(n,n) = 1, T(n,k) = T(n-1,k-1) + T(n-1,k) for 0 < k < n", 0n, PASCAL],
  ["T(0,0) = 1, T(n,k) = T(n-1,k-1) + T(n-1,k)", 0n, PASCAL, "taken as 0 outside"],
  ["G.f.: 1/(1 - x - x*y)", 0n, PASCAL, "coefficient of x^n*y^k"],
  ["T(n,k) = Stirling2(n,k) for 1 <= k <= n", 1n, STIRLING],
  ["T(1,1) = 1, T(n,k) = k*T(n-1,k) + T(n-1,k-1)", 1n, STIRLING, "taken as 0 outside"],
  ["E.g.f.: exp(y*(exp(x) - 1))", 0n, "1 0 1 0 1 1 0 1 3 1", "x^n*y^k/n!"],
  ["T(n,0) = 1, T(n,k) = T(n,k-1) + T(n-1,k)", 0n, "1 1 1 1 2 2 1 3 5 5", "taken as 0 outside"],
  ["T(n,0) = 1, T(0,k) = 1, T(n,k) = T(n,k-1) + T(n-1,k)", 0n, "1 1 2 1 3 6 1 4 10 20"],
  ["T(n,k) = n mod k", 1n, "0 0 0 0 1 0 0 0 1 0", "start at 1"],
  ["T(n,k) = k for -n <= k <= n", 0n, "0 -1 0 1 -2 -1 0 1 2 -3"],
  ["T(n,k) = binomial(n-k,k) for 0 <= 2*k <= n", 0n, "1 1 1 1 1 2 1 3 1 1"],
  ["T(n,k) = k for n >= 1, k | n, k > 0", 1n, "1 1 2 1 3 1 2 4 1 5"],
  ["Square array read by antidiagonals: A(n,k) = 10*n + k", 0n, "0 1 10 2 11 20 3 12 21 30"],
  [
    "Array read by ascending antidiagonals: A(n,k) = 10*n + k for n >= 1, k >= 2",
    1n,
    "12 22 13 32 23 14 42 33 24 15",
  ],
])("%s", (text, offset, terms, note) => {
  const notes = note ? [expect.stringContaining(note)] : [];
  expect(bfile(text, { to: offset + 9n })).toMatchObject({ offset, terms, notes });
});

test("by default a table ends with a whole row, and any part of it has the same indices", () => {
  const { values } = bfile("T(n,k) = binomial(n,k)");
  expect([values.length, values.at(-3)]).toEqual([(140 * 141) / 2, binomial(139n, 2n)]);
  expect(bfile("T(n,k) = binomial(n,k)", { from: 500, to: 520 }).values).toEqual(values.slice(500, 521));
});

test("one term is had by its row and column, or by its index", () => {
  const text = "T(0,0) = 1, T(n,k) = T(n-1,k-1) + T(n-1,k)";
  expect([formulaTerm(text, [100, 40]), formulaTerm(text, 12)]).toEqual([binomial(100n, 40n), 6n]);
});

test.each([
  ["T(n,k) = (n+1)/(k+1)", {}, "T(2, 1) = 3/2 is not an integer"],
  ["T(n,k) = 1", { to: 1e8 }, "index 10000000 at most"],
  ["a(n) = n", { by: "rows" }, "only a table"],
  ["T(n,k) = 1 for 0 <= k <= n", { by: "antidiagonals" }, "not that of an array"],
  ["Triangle read by rows: T(n,k) = 1", { by: "antidiagonals" }, "read by rows, not by antidiagonals"],
  ["T(n,k) = 1 for 0 <= k <= n <= 2", { to: 6 }, "no term after row 2"],
])("%s with %j is refused", (text, options, message) => {
  expect(() => bfile(text, options)).toThrow(message);
});
