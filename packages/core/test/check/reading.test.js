import { expect, test } from "vitest";
import { checkFormula } from "../../src/index.ts";
import cases from "./wrong-verdicts.json" with { type: "json" };

test.each(cases)("$kind: $formula", ({ formula, truth }) => {
  const verdicts = checkFormula(formula).map(({ verdict }) => verdict);
  if (truth) expect(verdicts).not.toContain("refuted");
  else expect(verdicts.some((verdict) => verdict === "refuted" || verdict === "undecided")).toBe(true);
});

test.each([
  ["C(n,2) = n*(n-1)/2", {}, /for n >= 0; C is binomial$/],
  [
    "a(n) = 2*a(n-1)",
    { subject: { offset: 1n, values: [1n, 2n, 4n, 8n] } },
    /for n >= 2; a is given by 4 terms from index 1$/,
  ],
  ["f(n) >= n for n >= 0", { definitions: ["f(n) = n^2"] }, /; f is defined by f\(n\) = n\^2$/],
  ["log(n) < n for n >= 1", {}, /; log is natural$/],
])("the reading of %s has its whole domain and its names", (text, options, reading) => {
  expect(checkFormula(text, options)[0].readAs).toMatch(reading);
});

test("a formula refuted of the built-in a says so, and how to give another", () => {
  const [{ verdict, note }] = checkFormula("a_n = 2^n - 1");
  expect(verdict).toBe("refuted");
  expect(note).toMatch(/binary weight.*--terms.*--define/);
});
