import { checkEntry } from "@seqcheck/core";
import { expect, test } from "vitest";

const values = Array.from({ length: 30 }, (_, i) => BigInt((i + 1) ** 2));

const check = (text, name = "The squares.") =>
  checkEntry({ id: "A000290", name, terms: { offset: 1n, values }, keywords: [], formulas: [{ text }] });

test.each([
  ["a(n) = (n+1)^2. - _Ada Other_, Mar 03 2004", "a(n) = n^2"],
  ["G.f.: (1 + x)/(1 - x)^3.", "G.f.: x*(1 + x)/(1 - x)^3"],
  [
    "a(n) = 2*binomial(n,2) + n. a(n) = a(n-1) + 2n + 1.",
    "a(n) = 2*binomial(n,2) + n. a(n) = a(n-1) + 2n - 1",
  ],
  ["a(n) = SUM[k=0..n] (2k+1).", "a(n) = SUM[k=0..n-1] (2k+1)"],
])("%s", (text, repair) => {
  const result = check(text).find(({ verdict }) => verdict === "refuted");
  expect(result.repair).toBe(repair);
  expect(text).toContain(result.repairOf ?? result.formula);
  expect(new Set(check(repair).map(({ verdict }) => verdict))).toEqual(new Set(["holds"]));
});

test("a line with a stray bracket stays undecided, and has a repair", () => {
  expect(check("a(n) = Sum_{k=1..n} (2*k-1)). - _Ada Other_, Mar 03 2004")).toMatchObject([
    { verdict: "undecided", repair: "a(n) = Sum_{k=1..n} (2*k-1)", hint: "a bracket has no partner" },
  ]);
});

test("a name is mended too", () => {
  expect(check("", "a(n) = n^3.")[0]).toMatchObject({
    id: "A000290:name",
    verdict: "refuted",
    repair: "a(n) = n^2",
  });
});
