import { Budget } from "@seqcheck/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import { define, Evaluator, emptyScope, parseExpr, parseFormula, resolveLocals } from "../../src/index.ts";
import { meaning, reading, tex, valueAt } from "./helpers.js";

const BOX = Array.from({ length: 41 }, (_, i) => i - 20);
const divides = (d, n) => (d === 0 ? n === 0 : n % d === 0);

/** Limits for j and k, each with the same condition in JavaScript. m and n have values outside the sum. */
const RANGES = [
  ["j = 0..n, k = j..m", (j, k, m, n) => 0 <= j && j <= n && j <= k && k <= m],
  ["k = 0..j, j = m..n", (j, k, m, n) => m <= j && j <= n && 0 <= k && k <= j],
  ["m <= j < k <= n", (j, k, m, n) => m <= j && j < k && k <= n],
  ["n > j >= k > m", (j, k, m, n) => n > j && j >= k && k > m],
  ["m/2 < j < n/3, m/3 <= k <= n/2", (j, k, m, n) => m < 2 * j && 3 * j < n && m <= 3 * k && 2 * k <= n],
  ["1 <= j, k <= n", (j, k, _, n) => 1 <= j && j <= n && 1 <= k && k <= n],
  ["j + k = n", (j, k, _, n) => j >= 0 && k >= 0 && j + k === n],
  ["j + 2k = n", (j, k, _, n) => j >= 0 && k >= 0 && j + 2 * k === n],
  ["j + k < n", (j, k, _, n) => j >= 0 && k >= 0 && j + k < n],
  ["j, k >= 1, j + k <= n", (j, k, _, n) => j >= 1 && k >= 1 && j + k <= n],
  ["j = -3..3, j + k = n", (j, k, _, n) => Math.abs(j) <= 3 && k >= 0 && j + k === n],
  ["j >= -2, k >= -1, j + k = n", (j, k, _, n) => j >= -2 && k >= -1 && j + k === n],
  ["|j| <= n, m <= 2k + 1 < j", (j, k, m, n) => Math.abs(j) <= n && m <= 2 * k + 1 && 2 * k + 1 < j],
  ["j = 1..n, k | j", (j, k, _, n) => 1 <= j && j <= n && k >= 1 && divides(k, j)],
  ["j = 1..n, k^2 | j", (j, k, _, n) => 1 <= j && j <= n && k >= 1 && divides(k * k, j)],
  ["j + k < n, m < k", (j, k, m, n) => j >= 0 && m < k && j + k < n],
  ["j*k = 12", (j, k) => j >= 1 && j * k === 12],
  ["j = 0..n, 0 <= k <= j - k", (j, k, _, n) => 0 <= j && j <= n && 0 <= k && 2 * k <= j],
];
const FILTERS = [
  ["j is odd", (j) => j % 2 !== 0],
  ["m | k", (_, k, m) => divides(m, k)],
  ["j != k", (j, k) => j !== k],
  ["m < k^2", (_, k, m) => m < k * k],
  ["k <= 3", (_, k) => k <= 3],
  ["n > 2", (_j, _k, _m, n) => n > 2],
  ["j == k (mod 3)", (j, k) => divides(3, j - k)],
  ["(k < 2 or j > 4)", (j, k) => k < 2 || j > 4],
];

test("a sum visits the points that a plain loop over a box finds", () => {
  const small = fc.integer({ min: -5, max: 9 });
  const filters = fc.shuffledSubarray(FILTERS, { maxLength: 2 });
  fc.assert(
    fc.property(fc.constantFrom(...RANGES), filters, small, small, (range, chosen, m, n) => {
      const parts = [range, ...chosen];
      const text = `f(m, n) = Sum_{${parts.map(([words]) => words).join(", ")}} (1000 + j^3 + 7*k)`;
      const points = BOX.flatMap((j) => BOX.map((k) => [j, k]));
      const inside = points.filter(([j, k]) => parts.every(([, holds]) => holds(j, k, m, n)));
      const total = inside.reduce((sum, [j, k]) => sum + 1000 + j ** 3 + 7 * k, 0);
      const [, sum] = parseFormula(text).statements[0].claim.operands;
      expect(valueAt(sum, { m, n }), text).toBe(BigInt(total));
    }),
    { numRuns: 600 },
  );
});

test.each([
  ["Sum_{d|n} Sum_{k=1..n, d|k} 1", "Sum_{d|n} Sum_{k=1..n, d divides k} 1"],
  ["Sum_{k=1..n, d|k} 1", "Sum_{k=1..n} Sum_{d|k} 1"],
  ["Sum_{k=0..n} Sum_{0<=j<=k<=n} 1", "Sum_{k=0..n} Sum_{j=0..k, k <= n} 1"],
  ["Sum_{j: n | a(j)} x^j", "Sum_{j in Z, n divides a(j)} x^j"],
  ["Sum_{k in Z, k <= n} x^(-k)", "Sum_{k=-infinity..n} x^(-k)"],
  ["Sum_{n=0..n} n", "Sum_{n=0..n} n"],
  ["Sum_{0<=k<x} 1", "Sum_{k=0..ceiling(x) - 1} 1"],
  ["Sum_k C(n,k)", "Sum_{k in Z} C(n, k)"],
  [tex`\prod_{p \mid n} p`, "Product_{p|n, p is prime} p"],
  [tex`\prod_p p`, "Product_{p>=2, p is prime} p"],
  ["Product_{p^e || n} (e+1)", "Product_{p|n, p is prime} (valuation(n, p) + 1)"],
  [tex`\sum_{(k,n)=1, 1 \le k \le n} k`, "Sum_{k=1..n, gcd(k, n) = 1} k"],
  [tex`\sum^n_{i,j=1} i`, "Sum_{i=1..n} Sum_{j=1..n} i"],
  [tex`\sum_{k \in [n]} k`, "Sum_{k=1..n} k"],
  [tex`\#\{1 \le k \le n : k \text{ odd}\}`, "Sum_{k=1..n, k is odd} 1"],
  ["sum(k, k=1..n) - 1", "Sum_{k=1..n} k - 1"],
  ["Product_{k=1..n} k * Sum_{j=1..n} j", "(Product_{k=1..n} k)*Sum_{j=1..n} j"],
])("%s is %s", (text, meant) => expect(meaning(text)).toBe(meant));

test("the parameter of a local function is no variable outside it", () => {
  expect(reading("y = Sum_{r>=1, s>=1} x^c(r,s), where c(r,s) = r*s")).toMatch("Sum_{r>=1} Sum_{s>=1}");
});

test.each([
  "If n = Product p_i^e_i then a(n) = Product (e_i + 1)",
  "a(n) = Product_{i=1..r} (e(i) + 1) if n = Product_{i=1..r} p(i)^e(i)",
  tex`a(n) = (e_1 + 1) \cdots (e_k + 1), \text{ where } n = p_1^{e_1} \cdots p_k^{e_k}`,
])("%s runs over the primes of n", (text) => {
  expect(reading(text)).toBe("a(n) = Product_{p|n, p is prime} (valuation(n, p) + 1)");
});

test("a strict bound is rounded once its letter stands for a fraction", () => {
  const [{ claim }] = resolveLocals(parseFormula("y = Sum_{m<k<3m} k, where m = n/2"), emptyScope).statements;
  expect(valueAt(claim.operands[1], { n: 3 })).toBe(2n + 3n + 4n);
  const scope = define(parseFormula("f(m) = Sum_{m<k<3m} k").statements, emptyScope);
  expect(new Evaluator(new Budget(1e4)).value(parseExpr("f(3/2)"), scope)).toBe(2n + 3n + 4n);
});
