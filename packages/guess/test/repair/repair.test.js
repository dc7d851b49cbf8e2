import { checkFormula } from "@seqcheck/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { REPAIR_RULES } from "../../src/index.ts";
import { applyChanges } from "../../src/spelling/index.ts";
import { listed, termsOf } from "../helpers.js";

const subject = termsOf("Fibonacci(n)", 0, 60);
const LUCAS = { id: "A000032", name: "", terms: termsOf("Lucas(n)", 0, 40), keywords: [], formulas: [] };
const OTHER = { ...LUCAS, id: "A000023", terms: termsOf("n! + 1", 0, 20) };
const library = (id) => [LUCAS, OTHER].find((entry) => entry.id === id);

const check = (text, options) => checkFormula(text, { subject, library, prove: false, ...options });
const refuted = (text, options) => check(text, options).find(({ verdict }) => verdict === "refuted");

const [BRACKET, ...OTHER_RULES] = REPAIR_RULES;

test.each(OTHER_RULES)("$name", (rule) => {
  const [wrong, right] = rule.example;
  const edits = vi.spyOn(rule, "edits");
  onTestFinished(() => edits.mockRestore());
  expect(refuted(wrong).repair).toBe(right);
  expect(edits.mock.results[0].value.map(({ changes }) => applyChanges(wrong, changes))).toContain(right);
  expect(new Set(check(right).map(({ verdict }) => verdict))).toEqual(new Set(["holds"]));
});

test.each([
  BRACKET.example,
  ["a(n) = Sum_{k=0..n-1} binomial(n-k-1, k))", "a(n) = Sum_{k=0..n-1} binomial(n-k-1, k)"],
  ["a(n) = Sum_{k=0..n-1) binomial(n-k-1, k)", "a(n) = Sum_{k=0..n-1} binomial(n-k-1, k)"],
  ["a(n) = a(n+1) + a(n-2))/2", "a(n) = (a(n+1) + a(n-2))/2"],
])("an unbalanced bracket: %s", (wrong, right) => {
  expect(() => check(wrong)).toThrow(`it holds as: ${right}`);
});

test.each([
  [String.raw`\sum_{k=0}^{n-1} \binom{n}{k} = 2^n`, String.raw`\sum_{k=0}^{n} \binom{n}{k} = 2^n`],
  [String.raw`\sum_{k=0}^n 2^k = 2^n - 1`, String.raw`\sum_{k=0}^n 2^k = 2^{n+1} - 1`],
  [String.raw`\sum_{k=1}^n k^3 = \frac{n^2(n+1)^2}{2}`, String.raw`\sum_{k=1}^n k^3 = \frac{n^2(n+1)^2}{4}`],
  [String.raw`\sum_{n\ge 0} n x^n = \frac{x}{(1-x)^3}`, String.raw`\sum_{n\ge 0} n x^n = \frac{x}{(1-x)^2}`],
  ["a(n) = (a(n+1) + a(n-2)) / 8", "a(n) = (a(n+1) + a(n-2)) / 2"],
  ["a(n)=Fibonacci(n+7)", "a(n)=Fibonacci(n)"],
  ["a(n + 1) = (Lucas(n) + a(n - 1))/2", "a(n + 1) = (Lucas(n) + a(n))/2"],
])("the author's spelling is kept: %s", (wrong, right) => {
  expect(refuted(wrong).repair).toBe(right);
});

test("two slips in one chain are mended in turn", () => {
  expect(refuted("a(2*n) = a(n)*Lucas(n+1) = a(n+1)^2 + a(n-1)^2")).toMatchObject({
    repair: "a(2*n) = a(n)*Lucas(n) = a(n+1)^2 - a(n-1)^2",
    hint: expect.stringMatching(/sign.*, and .*off by 1/),
  });
});

test("a relation between two sequences at one index is not taken for one that says nothing", () => {
  expect(refuted("a(n) = n - A000032(n)", { subject: termsOf("n + Lucas(n)", 0, 30) }).repair).toBe(
    "a(n) = n + A000032(n)",
  );
});

test("a multiplicative rule and a Dirichlet series", () => {
  const sigma = { subject: termsOf("sigma(n)", 1, 60) };
  expect(refuted("Multiplicative with a(p^e) = (p^e-1)/(p-1)", sigma).repair).toMatch("(p^(e+1)-1)/(p-1)");
  expect(refuted("Dirichlet g.f.: zeta(s)*zeta(s+1)", sigma).repair).toMatch("zeta(s)*zeta(s-1)");
});

test("a shifted exponential generating function is said of its coefficients", () => {
  const options = { subject: termsOf("Bell(n-1)", 1, 20) };
  expect(refuted("E.g.f.: exp(exp(x) - 1)", options).repair).toBe("a(n+1) = n! * [x^n] exp(exp(x) - 1)");
});

describe("no repair is offered", () => {
  test.each([
    ["for an unrelated formula", "a(n) = 2^n", subject],
    ["that says nothing", "a(n) = a(n-1)", subject],
    ["on too few terms", "a(n) = 2*n", listed("1,3,5,7")],
    ["on terms that hardly vary", "a(n) = floor(n/12)", listed("0,0,0,0,0,0,0,0,0,0,0,1,1,1,1,1,1,1,1,1,1")],
    ["that hides a late exception", "a(n) = n^2", termsOf("n^2 + [n = 20]", 0, 60)],
    ["that weakens an inequality at will", "a(n) < 3*a(n-2) - a(n-3) for n >= 10", termsOf("2^n", 0, 40)],
  ])("%s", (_, text, terms) => {
    expect(refuted(text, { subject: terms })).not.toHaveProperty("repair");
  });
});

test("an A-number is only tried if it is at hand", () => {
  const asked = [];
  const options = { isAtHand: () => false, library: (id) => asked.push(id) && library(id) };
  expect(refuted("a(2*n) = a(n)*A000023(n)", options)).not.toHaveProperty("repair");
  expect(new Set(asked)).toEqual(new Set(["A000023"]));
});
