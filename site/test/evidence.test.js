// The sentences of a verdict, as the pages typeset them.
import { builtinScope, checkFormula } from "@seqcheck/core";
import { expect, test } from "vitest";
import { sentencesOf } from "../lib/evidence.ts";
import { withMathematics } from "../lib/phrase.ts";
import { phraseToHtml } from "../lib/typeset.ts";

const latexIn = (phrase) => phrase.flatMap(({ latex }) => latex ?? []);
const phrasesOf = (result, wanted) =>
  sentencesOf(result, builtinScope).flatMap(({ kind, phrase }) => (kind === wanted ? [phrase] : []));
const check = (formula) => checkFormula(formula, { to: 20n })[0];
const result = (fields) => ({ id: "x", formula: "n = n", origin: "formula", tested: 0, ...fields });

test.each([
  ["Fails at n = 1, k = -2: left side", ["n = 1", "k = -2"]],
  ["Tested: n = 0..1000, and 67 larger, up to 2^1000.", ["n = 0, \\ldots, 1000", "2^{1000}"]],
  ["On n = 1, 3, ... it is 0 (n = 1..2), modulo 2^k.", ["n = 1, 3, \\ldots", "n = 1, 2", "2^{k}"]],
  ["Proved for integers n >= 0 and k < 2.", ["n \\ge 0", "k < 2"]],
  ["The rest (n = 1, 3, 5) was evaluated.", ["n = 1, 3, 5"]],
  ["Sum_{k = 0..n} 2^k + 1, 3*2^n, f(2^n), x = 0.5 and m + n = 3 are no such things.", []],
])("the mathematics of %s", (text, latex) => {
  expect(latexIn(withMathematics(text))).toEqual(latex);
});

test("a counterexample's index and sides are typeset", () => {
  const [phrase] = phrasesOf(check("n/3 = -sqrt(n + 1) for n >= 1"), "counterexample");
  expect(latexIn(phrase).slice(0, 2)).toEqual(["n = 1", "\\frac{1}{3}"]);
});

test("a reading is shown just where it adds to what was typed", () => {
  const [reading] = phrasesOf(check("a(n) = 2^n - 1"), "readAs");
  expect(latexIn(reading)[0]).toContain("n \\ge 0");
  expect(phraseToHtml(reading)).toContain("a is ");
  expect(phrasesOf(check("n^2 >= n for n >= 0"), "readAs")).toEqual([]);
});

test("what a proof rests on is typeset", () => {
  const [basis] = phrasesOf(checkFormula("r(4*n + 3) = r(n) + 2*n + 2 for n >= 0")[0], "restsOn");
  expect(latexIn(basis)[0]).toContain("\\lfloor");
});

test("every equation of a certificate is typeset, in order", () => {
  const certificate = {
    method: "holonomic",
    explanation: "By induction.",
    restsOn: [],
    lemmas: [{ subject: "F(n, k) = k^2", equation: "F(n, k) = G(n, k)", certificate: "G(n, k) = k/n" }],
    inductions: [
      { subject: "d(n) = n^3", recurrence: "d(n + 1) = 0", initialValues: ["d(0) = 0", "d(1) = 0"] },
    ],
  };
  const steps = phrasesOf(result({ verdict: "proved", certificate }), "step").flat();
  expect(steps.filter(({ latex }) => latex).map(({ code }) => code)).toEqual([
    ...Object.values(certificate.lemmas[0]),
    ...Object.values(certificate.inductions[0]).flat(),
  ]);
});

test("a repair stands under the original, and neither becomes markup", () => {
  const lines = phrasesOf(result({ verdict: "refuted", formula: "n<b-1", repair: "n<b+1" }), "repair").map(
    phraseToHtml,
  );
  expect(lines).toEqual([
    expect.stringContaining("<code>n&#60;b</code><del><code>-</code></del><code>1</code>"),
    expect.stringContaining("<code>n&#60;b</code><ins><code>+</code></ins><code>1</code>"),
  ]);
});
