import { Budget, NoValue, showValue } from "@seqcheck/exact";
import { expect, test } from "vitest";
import { Memory } from "../../src/compile/memory.ts";
import { compiledScope, define, Evaluator, emptyScope, parseExpr, parseFormula } from "../../src/index.ts";

const scopeOf = (text) => define(parseFormula(text).statements, emptyScope);

/** The terms of a at these indices, each within the budget; or the obstacle that a term meets. */
function terms(scope, indices, steps = 1_000_000) {
  const evaluator = new Evaluator(new Budget(0));
  const term = parseExpr("a(n)", { scope });
  return indices.map((n) => {
    evaluator.budget = new Budget(steps);
    try {
      return showValue(evaluator.value(term, scope, new Map([["n", BigInt(n)]])));
    } catch (error) {
      if (error instanceof NoValue) return error.obstacle;
      throw error;
    }
  });
}

const upTo = (last) => Array.from({ length: last + 3 }, (_, i) => i - 2);

test.each([
  ["grows past both kinds of integer", "a(0) = 0, a(1) = 1, a(n) = a(n-1) + a(n-2)"],
  ["overflows only on the way", "a(1) = 2, a(n) = (a(n-1)^2 + 1) mod 4294967311"],
  ["has steps in its patterns", "a(0) = 0, a(2*n) = a(n), a(2*n+1) = a(n) + 1"],
  ["counts down", "a(5 - 2*n) = n^2 for n >= 0, a(n) = 7"],
  ["has a shift and a condition", "a(0) = 1, a(n+1) = a(n) + n for n >= 0"],
  ["indexes itself", "a(1) = a(2) = 1, a(n) = a(n - a(n-1)) + a(n - a(n-2))"],
  ["sums itself", "a(0) = 1, a(n) = (Sum_{k=0..n-1} a(k)) mod 1009"],
  ["is mutual", "a(0) = 1, b(0) = 0, a(n) = n - b(a(n-1)), b(n) = n - a(b(n-1))"],
  ["has fractions for terms", "a(1) = 1, a(n) = a(n-1) + 1/n"],
  ["has one term that is not compiled", "a(0) = floor(Pi), a(n) = a(n-1) + 1"],
  ["has a gap", "a(n) = floor(60/(n - 7))"],
  ["calls a triangle", "T(n,k) = n*k, a(n) = T(n, n+1)"],
])("a definition that %s keeps its terms, in any order", (_, text) => {
  const scope = scopeOf(text);
  for (const indices of [upTo(400), upTo(400).reverse()]) {
    expect(terms(compiledScope(scope), indices)).toEqual(terms(scope, indices));
  }
});

test("indices around 2^31, 2^32 and 2^53 keep their terms", () => {
  const scope = scopeOf("a(0) = 0, a(2*n) = 2*a(n) + n, a(2*n+1) = a(n) + a(n+1) for n >= 1, a(1) = 1");
  const indices = [31n, 32n, 53n].flatMap((bits) => upTo(2).map((step) => 2n ** bits + BigInt(step)));
  expect(terms(compiledScope(scope), indices)).toEqual(terms(scope, indices));
});

test("a definition that never ends meets the limit", () => {
  expect(terms(compiledScope(scopeOf("a(n) = a(n+1) + a(n+2)")), [0], 100_000)).toEqual(["limit"]);
});

test("the evaluator goes on from compiled terms, and does not start again", () => {
  const scope = compiledScope(scopeOf("a(0) = 0, a(n) = a(n-1) + 2^floor(n/10)"));
  expect(terms(scope, upTo(2999), 300).at(-1)).toBe(`${10n * (2n ** 300n - 1n) - 1n}`);
});

test("the memory never gives one index the term of another", () => {
  const memory = new Memory();
  const indices = [0, 2 ** 20, 2 ** 32, -(2 ** 20), 2 ** 52];
  for (const n of indices) memory.set(n, n + 1);
  expect(indices.map((n) => memory.get(n))).toEqual([1, undefined, undefined, undefined, 2 ** 52 + 1]);
});
