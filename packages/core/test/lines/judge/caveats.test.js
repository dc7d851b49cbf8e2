import { describe, expect, test } from "vitest";
import { check, SQUARES, verdicts } from "../entries.js";

const FALSE = "a(n) = n";
const inBlock = (...lines) => ["From _Ada Other_, Mar 03 2004: (Start)", ...lines, "(End)"];
const verdictOnFalse = (...lines) =>
  check(SQUARES, ...inBlock(...lines)).find(({ formula }) => /^a\(n\) = n(?![\^*])/.test(formula)).verdict;

describe("a failure is in doubt only for a reason that bears on the line", () => {
  test.each([
    ["When n is idempotent:", `${FALSE}.`],
    ["Suppose that n is idempotent.", `${FALSE}.`],
    ["In what follows the offset is 3.", `${FALSE}.`],
    ["Let n be a number with two digits.", `${FALSE}.`],
    [`${FALSE}`, "for idempotent n."],
    [`${FALSE},`, "a(n) = n^2 for n < 2."],
    [`${FALSE}. Here n must be idempotent.`],
  ])("undecided: %s %s", (...lines) => expect(verdictOnFalse(...lines)).toBe("undecided"));

  test.each([
    ["a(n) = n^2.", `${FALSE}.`],
    ["If n is even, a(n) = 4*a(n/2).", `${FALSE}.`],
    ["Let m = n - 1. Then a(n) = m^2 + 2m + 1.", `${FALSE}.`],
    ["Conjectures:", `${FALSE}.`],
    [`${FALSE},`, "a(n) = n^2."],
    [`${FALSE} (Euler's identity).`],
    [`${FALSE}. See the links for a proof.`],
  ])("refuted: %s %s", (...lines) => expect(verdictOnFalse(...lines)).toBe("refuted"));
});

test("a heading that denies the line below leaves it undecided", () => {
  expect(verdicts(SQUARES, "The following is wrong:", "a(n) = n^2.").at(-1)).toBe("undecided");
});

test("a formula may run on into the next line", () => {
  expect(verdicts(SQUARES, "a(n) = n^2 - n +", "n.")[0]).toBe("holds");
  expect(verdicts(SQUARES, "a(n) = n^2", "+ 1.")[0]).toBe("undecided");
});

test("a(n) in an entry for a fraction is the listed term, once another line has shown it", () => {
  const numerators = { ...SQUARES, keywords: ["frac"] };
  expect(verdicts(numerators, `${FALSE}.`)).toEqual(["undecided"]);
  expect(verdicts(numerators, `${FALSE}.`, "a(n) = n^2.")).toEqual(["refuted", "holds"]);
});

test("the last side of a chain stands, though the words before it are not read", () => {
  expect(verdicts(SQUARES, "a(n) = area of a square = n^2.")).toEqual(["holds", "undecided"]);
  expect(verdicts(SQUARES, "a(n) = least k such that k + 1 = n^2.")).toEqual(["undecided"]);
});

test.each([
  "a(n) = n^2 +- 1.",
  "a(n) = n^2 + 1/3. Round off to the nearest integer.",
  "a(n) = 1*n + 2*(n-1) + 3*(n-2) + ... + (n+1-k)*k, where k = floor((n+1)/2).",
])("%s is not refuted", (line) => expect(verdicts(SQUARES, line)).toEqual(["undecided"]));

test("a term that is divided by may be the fraction of which it is the numerator", () => {
  const lines = ["a(n) = n^2.", "a(n+1) = 1 + 1/a(n) for n >= 1."];
  expect(verdicts({ ...SQUARES, keywords: ["frac"] }, ...lines)).toEqual(["holds", "undecided"]);
  expect(verdicts(SQUARES, ...lines)).toEqual(["holds", "refuted"]);
});
