import { expect, test } from "vitest";
import { checkFormula, formulaTerms } from "../../../src/index.ts";

test.each([
  ["A000120", [0, 1, 1, 2, 1, 2, 2, 3]],
  ["A000975", [0, 1, 2, 5, 10, 21, 42, 85]],
  ["A001045", [0, 1, 1, 3, 5, 11, 21, 43]],
  ["A048881", [0, 0, 1, 0, 1, 1, 2, 0]],
])("%s has the entry's own indices", (id, terms) => {
  expect([...formulaTerms(`a(n) = ${id}(n)`, 0n, 7n)]).toEqual(terms.map(BigInt));
});

test("a shifted entry enters proofs", () => {
  expect(checkFormula("A001045(n) = (2^n - (-1)^n)/3 for n >= 0")).toMatchObject([{ verdict: "proved" }]);
});
