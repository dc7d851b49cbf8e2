import { describe, expect, test } from "vitest";
import { CONVENTION_KINDS, takeConventions } from "../../../src/lines/split/conventions.ts";
import { takeGlosses } from "../../../src/lines/split/glosses.ts";
import { kindOf, REMARK_KINDS } from "../../../src/lines/split/remarks.ts";
import { sourcesOf } from "../../../src/lines/split/sources.ts";
import { CATEGORIES, categoryOf, LABELS, withoutLabels } from "../../../src/lines/words/prose.ts";
import { VOCABULARY } from "../../../src/lines/words/vocabulary.ts";
import { SQUARES, withLines } from "../entries.js";

test.each(LABELS)("$name is a label", ({ example }) => {
  expect(withoutLabels(`${example} T(n,k) = 1`)).toBe("T(n,k) = 1");
});

test.each(CATEGORIES)("$name is a category", ({ name, example }) => {
  expect(categoryOf(example)).toBe(name);
});

test.each(REMARK_KINDS)("$name is a kind of remark", (kind) => {
  expect(kindOf(kind.example, kind.sides[0])).toBe(kind);
});

test.each(CONVENTION_KINDS)("$name is a convention", ({ example }) => {
  for (const line of [`a(n) = n (${example}).`, `a(n) = n, ${example}.`, `${example}: a(n) = n.`])
    expect(takeConventions(line)).toMatchObject({ text: "a(n) = n.", conventions: [{ words: example }] });
});

test.each(VOCABULARY)("$example is in the vocabulary", (term) => {
  const { text, glosses } = takeGlosses(`a(n) = f(n), where f(n) is ${term.example}.`);
  expect(text).toBe("a(n) = f(n).");
  expect(glosses.map((gloss) => gloss.term.example)).toEqual([term.example]);
});

test("a gloss with a word that is not understood stays in the line", () => {
  const line = "a(n) = f(n), where f(n) is the next Fibonacci number.";
  expect(takeGlosses(line)).toMatchObject({ text: line, glosses: [{ isWhole: false }] });
});

describe("conjectures", () => {
  const marks = (...lines) =>
    sourcesOf(withLines(SQUARES, lines))
      .slice(1)
      .map(({ isConjecture }) => isConjecture);

  test.each([
    "Conjecture: a(n) = n^2.",
    "Empirical g.f.: x.",
    "It appears that a(n) = n^2.",
    "a(n) = n^2 (conjectured).",
    "a(n) = n^2?",
  ])("%s", (line) => expect(marks(line, "a(n) = n*n.")).toEqual([true, false]));

  test("a heading marks its whole block, and no more", () => {
    const block = [
      "Conjectures from _Ada Other_, Mar 03 2004: (Start)",
      "a(n) = n^2.",
      "G.f.: x.",
      "(End)",
      "a(n) = n*n.",
    ];
    expect(marks(...block)).toEqual([true, true, true, true, false]);
  });
});
