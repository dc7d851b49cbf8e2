import { Budget, showValue } from "@seqcheck/exact";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Evaluator,
  emptyScope,
  evaluateInteger,
  inline,
  parseExpr,
  parseFormula,
  toText,
} from "../../src/index.ts";
import { compute, computeTerms } from "./helpers.js";

test.each([
  ["1/3 + 1/6", "1/2"],
  ["0^0", "1"],
  ["-2^2", "-4"],
  ["2^-2", "1/4"],
  ["-7 mod 3", "2"],
  ["floor(-7/2) + ceiling(-7/2)", "-7"],
  ["0.25*4", "1"],
  ["floor(log_2(2^80 - 1))", "79"],
  ["ceiling(log_2(2^80 + 1))", "81"],
  ["floor(log(10^50 - 1)/log(10))", "49"],
  ["3^(10^30) mod 7", "4"],
  ["Sum_{k=3..1} k + Product_{k=3..1} k", "1"],
  ["Sum_{k=1/2..7/2} k", "6"],
  ["Sum_{d|12, d even} d", "24"],
  ["Sum_{i+j+k=4} 1", "15"],
  ["Max_{k=1..0} k", "-infinity"],
  ["max(1 - infinity, 3)", "3"],
  ["Sum_{k>=0} binomial(10, 2k)", "512"],
  ["Sum_{k>=1} floor(100/5^k)", "24"],
  ["[2 < 3 <= 3] + [3 | 7]", "1"],
])("%s is %s", (text, value) => expect(compute(text)).toBe(value));

test.each([
  ["1/0", "undefined"],
  ["0^-1", "undefined"],
  ["log(0)", "undefined"],
  ["infinity - infinity", "undefined"],
  ["(if 1 > 2 then 1)", "undefined"],
  ["f(1)", "unknown"],
  ["y", "unknown"],
  ["Sum_{k>=0} 2^k", "unsupported"],
  ["9^9^9^9", "limit"],
  ["Sum_{k=1..10^18} k", "limit"],
  ["(10^9)!", "limit"],
  ["floor(exp(10^10))", "limit"],
  ["Fibonacci(10^30)", "limit"],
  ["Bell(10^9)", "limit"],
  ["prime(10^30)", "limit"],
  ["[x^(10^9)] 1/(1-x)", "limit"],
  ["sigma((2^127-1)*(2^107-1))", "limit"],
])("%s is %s", (text, obstacle) => expect(compute(text)).toBe(obstacle));

describe("definitions", () => {
  test.each([
    ["f(n) = f(n-1) + f(n-2), f(0) = 0, f(1) = 1", "0 1 1 2 3 5 8"],
    ["f(0) = f(1) = 1, f(n+2) = f(n+1) + 2*f(n)", "1 1 3 5 11 21"],
    ["f(0) = 0, f(2n) = f(n), f(2n+1) = f(n) + 1", "0 1 1 2 1 2 2 3"],
    ["f(n) = 3n+1; f(2n) = n", "0 4 1 10 2"],
    ["f(n) = T(4,n), T(n,k) = T(n-1,k-1) + T(n-1,k), T(n,0) = T(n,n) = 1", "1 4 6 4 1"],
    ["f(0) = 1, g(0) = 0, f(n) = n - g(f(n-1)), g(n) = n - f(g(n-1))", "1 1 2 2 3 3 4 5 5 6"],
  ])("%s", (definitions, terms) => expect(computeTerms("f(n)", terms, 0, { definitions })).toBe(terms));

  test("a deep recursion needs no deep stack", () => {
    expect(compute("f(50000)", { definitions: "f(0) = 0, f(n) = f(n-1) + n" })).toBe("1250025000");
  });

  test("a recurrence has no terms before its initial values", () => {
    expect(compute("f(-1)", { definitions: "f(0) = 0, f(n) = f(n-1) + n" })).toBe("outside");
  });

  test.each(["f(n) = f(n+1)", "f(n) = f(n)", "f(n) = f(n/3)", "f(n) = f(n^2+2)"])(
    "%s never ends",
    (definitions) => {
      expect(compute("f(1)", { definitions, steps: 200_000 })).toBe("limit");
    },
  );

  test.each(["f(n^2) = 1", "f(n) = k", "f(n) < 1"])("%s is not a definition", (definitions) => {
    expect(() => compute("1", { definitions })).toThrow("not a definition");
  });
});

describe("abbreviations", () => {
  const expand = (text, where) => toText(inline(parseExpr(text), parseFormula(`0 = 0 where ${where}`).where));

  test("take their other variables from the place of use", () => {
    expect(expand("Sum_{i=0..k} b_{i-1}", "k = 2*n, b_i = floor(n/2^i)")).toBe(
      "Sum_{i=0..2*n} floor(n/2^(i - 1))",
    );
  });

  test("do not capture an argument", () => {
    expect(expand("f(k)", "f(n) = Sum_{k=1..n} k*n")).toBe("Sum_{k1=1..k} k1*k");
  });

  test("may not be circular", () => expect(() => expand("p", "p = q, q = p")).toThrow("itself"));
});

test("evaluateInteger reads an index, and refuses what is not one", () => {
  expect(evaluateInteger("2^100+5")).toBe((1n << 100n) + 5n);
  expect(() => evaluateInteger("1/2")).toThrow("expected an integer");
  expect(() => evaluateInteger("9^9^9^9")).toThrow("limit");
});

test("partial sums that are carried on agree with sums begun afresh", () => {
  const text = fc.constantFrom(
    "Sum_{k=1..n} 1/(k+m+9)",
    "Product_{k=m..n, k != m+2} (k+9)",
    "Sum_{k=0..n} Sum_{j=m..k} j",
    "Max_{k=1..n} (k*m mod 7)",
  );
  const index = fc.bigInt(-2n, 6n);
  fc.assert(
    fc.property(text, fc.array(fc.tuple(index, fc.bigInt(0n, 1n))), (sum, points) => {
      const [expr, evaluator] = [parseExpr(sum), new Evaluator(new Budget(1e6))];
      for (const [n, m] of points) {
        const value = evaluator.value(expr, emptyScope, new Map(Object.entries({ n, m })));
        expect(showValue(value)).toBe(compute(sum, { n, m }));
      }
    }),
  );
});
