import { expect, test } from "vitest";
import { ENTRY_RULES, lintEntries } from "../../src/index.ts";

const SQUARES = Array.from({ length: 20 }, (_, n) => BigInt(n * n));
const FAULTLESS = [`%S ${SQUARES}`, "%N The squares.", "%F a(n) = n^2.", "%K nonn,easy", "%O 0,3"];

/** The entry of the squares, with these lines in place of those that have their letters. */
function entryWith(text) {
  const lines = text.split("\n");
  const kept = FAULTLESS.filter((line) => !lines.some((other) => other[1] === line[1]));
  // A formula would fail on other terms too.
  const fitting = kept.filter((line) => line[1] !== "F" || !text.includes("%S"));
  return [...fitting, ...lines].map((line) => `${line.slice(0, 2)} A000290${line.slice(2)}`).join("\n");
}

const library = (id) =>
  id === "A000001"
    ? { id, name: "", terms: { offset: 0n, values: [] }, keywords: ["dead"], formulas: [] }
    : undefined;
const problemsOf = (text, bfile) =>
  [...lintEntries(entryWith(text), { library, bfileOf: () => bfile })].flatMap(({ problems }) => problems);

test.each(ENTRY_RULES)("the example of $name breaks that rule alone", ({ name, example }) => {
  const bfile = name === "b-file" ? { offset: 0n, values: SQUARES } : undefined;
  expect(problemsOf(example, bfile).map(({ rule }) => rule)).toEqual([name]);
});

test.each([
  "%C A faultless entry.",
  "%F The values of x in [0, 1) or (1, 2] are left out.",
  "%F 1) The first item. b) The second.",
  "%F G.f.: 1/(1 - x/(1 - 2*x/(1 - ... (a continued fraction).",
  "%F b(n) = (n +\n%F 1).",
  "%K sign",
  "%N Ones.\n%S 1,1,1,-1\n%K sign\n%O 0",
  "%N Ones, at first.\n%S 1,1,1,1\n%O 0,17",
  "%K nonn,mult",
])("%j is no fault", (text) => {
  expect(problemsOf(text)).toEqual([]);
});

test.each([
  ["%O 0", "warning", "the offset is 0,3"],
  ["%K nonn,sign", "error", "exclude each other"],
  ["%K nonn,full", "error", "needs fini"],
  ["%K nonn,eazy", "error", 'did you mean "easy"'],
  ["%K nonn,recycled", "warning", "A000290 is recycled"],
  ["%N Signs.\n%S 0,1,-4,9", "error", "a(2) = -4 is negative, so the keyword is sign, not nonn"],
  ["%F a(n) = n^2).", "error", "closes nothing"],
  ["%F b(n) = Sum_(d|n} d.", "error", "never closed"],
  ["%N The squares (of integers.", "error", "never closed"],
  ["%O zero", "error", "expected one or two integers"],
])("%j", (text, severity, words) => {
  expect(problemsOf(text)).toMatchObject([{ severity, message: expect.stringContaining(words) }]);
});

test("a b-file has the entry's offset, all its terms, and its sign", () => {
  const messages = (offset, values) => problemsOf("%C", { offset, values }).map(({ message }) => message);
  expect(messages(1n, SQUARES)).toEqual([expect.stringContaining("starts at index 1")]);
  expect(messages(0n, SQUARES.slice(0, 9))).toEqual([expect.stringContaining("fewer than the 20")]);
  expect(messages(0n, [...SQUARES, -1n])).toContainEqual(expect.stringContaining("a(20) = -1 is negative"));
});
