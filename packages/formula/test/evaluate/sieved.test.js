import { Budget } from "@seqcheck/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Evaluator, emptyScope, parseExpr } from "../../src/index.ts";

function coefficients(text, count, steps = Infinity) {
  const evaluator = new Evaluator(new Budget(steps));
  const expr = parseExpr(`[x^n] (${text})`);
  const at = (n) => evaluator.value(expr, emptyScope, new Map([["n", BigInt(n)]]));
  at(count - 1);
  return Array.from({ length: count }, (_, n) => at(n));
}

const exponent = fc.constantFrom("k", "2*k", "3*k-1", "k^2", "k*(k+1)/2");
const number = fc.constantFrom("1", "(-1)", "2", "k", "(-1)^k", "(1/2)", "(1/k)");
const monomial = fc.tuple(number, exponent).map(([c, m]) => `${c}*x^(${m})`);
const unit = fc.oneof(
  monomial.map((m) => `(1 - ${m})`),
  fc.tuple(monomial, monomial).map(([a, b]) => `(1 + ${a} - ${b})`),
  monomial.map((m) => `exp(${m})`),
  monomial.map((m) => `sqrt(1 + ${m})`),
  monomial.map((m) => `(1 + log(1 + ${m}))`),
  monomial.map((m) => `((2 + ${m})/2)`),
);
const factor = fc
  .tuple(unit, fc.constantFrom("1", "2", "(-1)", "k", "(-3)", "(1/2)", "0"), fc.constantFrom("*", "/"), unit)
  .map(([f, y, op, g]) => `${f}^${y}${op}${g}`);

/** A loop with an end is evaluated one term at a time. */
test.each([
  ["Sum", fc.tuple(monomial, factor).map(([m, f]) => `${m}*${f}`)],
  ["Product", factor],
  [
    "Sum",
    fc
      .tuple(monomial, fc.constantFrom("*", "/"), fc.constantFrom("k", "2*k-3", "3-k"), factor, unit)
      .map(([m, op, last, f, g]) => `${m}${op}(${g}*Product_{j=1..${last}} (${f.replace(/\bk\b/g, "j")}))`),
  ],
])("an infinite %s of sparse series has the coefficients of a long finite one", (op, body) => {
  fc.assert(
    fc.property(body, fc.constantFrom("", ", k odd"), (text, filter) => {
      expect(coefficients(`${op}_{k>=1${filter}} (${text})`, 14)).toEqual(
        coefficients(`${op}_{k=1..14${filter}} (${text})`, 14),
      );
    }),
    { numRuns: 40 },
  );
});

test.each([
  ["Product_{k>=1} 1/(1-x^k)", 1000, 24061467864032622473692149727991n],
  ["x*Product_{k>=1} (1-x^k)^24", 1000, -30328412970240000n],
  ["Product_{k>=0} (1+x^k)", 100, 2n * 444793n],
  ["Sum_{k>=0} x^(k^2)/Product_{j=1..k} (1-x^j)^2", 1000, 24061467864032622473692149727991n],
  ["Sum_{k>=1} x^k/(1-x^k)^2", 5040, 19344n],
])("%s reaches x^%i in few steps", (text, n, value) => {
  expect(coefficients(text, n + 1, 2_000_000).at(-1)).toBe(value);
});
