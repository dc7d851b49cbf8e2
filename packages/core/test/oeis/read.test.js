import { InputError, noticeIn, readEntries, toANumber } from "@seqcheck/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

// The terms are those of OEIS A000045.
const FIBONACCI = `%I A000045 M0692
%S A000045 0,1,1,2,3,
%T A000045 5,8,13,
%U A000045 21,34
%N A000045 Fibonacci numbers.
%F A000045 a(n) = a(n-1) + a(n-2).
%C A000045 Not a formula.
%F A000045 G.f.: x/(1 - x - x^2).
%K A000045 nonn,core
%O A000045 0,4
`;
const ENTRY = {
  id: "A000045",
  name: "Fibonacci numbers.",
  terms: { offset: 0n, values: [0n, 1n, 1n, 2n, 3n, 5n, 8n, 13n, 21n, 34n] },
  keywords: ["nonn", "core"],
  formulas: [{ text: "a(n) = a(n-1) + a(n-2)." }, { text: "G.f.: x/(1 - x - x^2)." }],
};
const RECORD = {
  number: 45,
  data: "0,1,1,2,3,5,8,13,21,34",
  name: ENTRY.name,
  comment: ['Says "formula": ["x"] in passing.'],
  formula: ENTRY.formulas.map(({ text }) => text),
  keyword: "nonn,core",
  offset: "0,4",
};

function faultOf(text) {
  try {
    readEntries(text, { file: "f" });
  } catch (error) {
    if (error instanceof InputError) return error.describe();
    throw error;
  }
}

/** Each formula stands on the line that is recorded for it. */
function expectLocated(text, entries) {
  const lines = text.split(/\r\n?|\n/);
  for (const { text, line } of entries.flatMap((entry) => entry.formulas)) {
    expect(lines[line - 1]).toContain(text);
  }
}

describe("the same entry", () => {
  const pretty = (json) => JSON.stringify(json, null, "\t");
  test.each(
    Object.entries({
      "in the internal format": FIBONACCI,
      "with CRLF and a byte-order mark": `\uFEFF${FIBONACCI.replaceAll("\n", "\r\n")}`,
      "with CR": FIBONACCI.replaceAll("\n", "\r"),
      "indented, with blank lines": FIBONACCI.replaceAll("%", "\n  %"),
      "with its terms out of order": FIBONACCI.replace(/(%S.*\n)(%T.*\n)/, "$2$1"),
      "without its number on each line": FIBONACCI.replaceAll(" A000045", ""),
      "as a text reply": `# Greetings\n\nSearch: id:a000045\nShowing 1-1 of 1\n\n${FIBONACCI}\n# Licence\n`,
      "as results": pretty({ count: 1, results: [RECORD] }),
      "as an array": pretty([RECORD]),
      "as a record": pretty(RECORD),
      "as JSON on one line": JSON.stringify([RECORD]),
    }),
  )("%s", (_, text) => {
    const entries = readEntries(text, { file: "seq/A000045.txt" });
    expect(entries).toMatchObject([ENTRY]);
    expectLocated(text, entries);
  });
});

test("signed terms come from the retired lines", () => {
  const [entry] = readEntries(
    "%S A033999 1,1,1,\n%T A033999 1\n%V A033999 1,-1,1,\n%W A033999 \u22121\n%O A033999 -2,1",
  );
  expect(entry.terms).toEqual({ offset: -2n, values: [1n, -1n, 1n, -1n] });
});

test("records without formulas do not shift the lines of the others", () => {
  const other = { ...RECORD, number: 46, formula: ["a(n) = 46."] };
  const text = JSON.stringify(
    [RECORD, { ...RECORD, formula: undefined }, { ...RECORD, formula: [] }, other],
    null,
    1,
  );
  const entries = readEntries(text);
  expect(entries.map(({ formulas }) => formulas.length)).toEqual([2, 0, 0, 1]);
  expectLocated(text, entries);
});

test.each([
  "null",
  "[]",
  '{"count": 0, "results": null}',
  "# Greetings\n\nSearch: id:a999999\nNo results.\n",
])("%j is a search that found nothing", (text) => expect(readEntries(text)).toEqual([]));

test("a reserved number has no terms", () => {
  const [entry] = readEntries("%I A400000\n%N A400000 allocated\n%K A400000 allocated\n");
  expect(entry.terms.values).toEqual([]);
});

test.each([
  [FIBONACCI.replace("13", "1.3E+1"), /^f:3: .*"1\.3E\+1" is not an integer/],
  [FIBONACCI.replace("8,", ","), /^f:3: .*a term is missing/],
  [FIBONACCI.replace(/%T.*\n/, ""), /^f:1: A000045 has no %T line/],
  [FIBONACCI.replace(/%[STU].*\n/g, ""), /^f:1: A000045 has no %S line/],
  [FIBONACCI.replace(/%O.*\n/, ""), /^f:1: A000045 has terms but no offset/],
  [`${FIBONACCI}%O A000045 1,3`, /^f:11: A000045 has a second %O line/],
  [FIBONACCI.replace("0,4", "zero"), /^f:10: the offset/],
  [FIBONACCI.replace(" + a(n-2)", "\n + a(n-2)"), /^f:7: .*join them/],
  [FIBONACCI.replace("%F A000045 G", "%F A000054 G"), /^f:8: A000054 has no %S line/],
  ['[{"number": 45,\n "data": "1,2', /^f:2:\d+: not valid JSON/],
  [JSON.stringify({ ...RECORD, data: [1, 2] }), /"data" of A000045 must be a string/],
  ['{"error": "no"}', /expected OEIS records/],
  ["<!DOCTYPE html><title>502</title>", /this is an HTML page/],
  ["", /this is empty/],
  ["0 0\n1 1\n", /expected OEIS entries/],
])("fault %# is named with its place", (text, message) => expect(faultOf(text)).toMatch(message));

test("a faulty entry costs only itself", () => {
  const errors = [];
  const text = FIBONACCI.replace("13", "?") + FIBONACCI.replaceAll("A000045", "A000046") + FIBONACCI;
  const entries = readEntries(text, { onError: (error) => errors.push(error.place.line) });
  expect(entries.map(({ id }) => id)).toEqual(["A000046", "A000045"]);
  expect(errors).toEqual([3]);
});

test("damaged text gives entries or an InputError", () => {
  const sources = fc.constantFrom(FIBONACCI, JSON.stringify({ results: [RECORD] }, null, 1));
  fc.assert(
    fc.property(sources, fc.nat(400), fc.nat(30), fc.string(), (text, at, cut, noise) => {
      expect(faultOf(text.slice(0, at) + noise + text.slice(at + cut)) ?? "f:").toMatch(/^f:/);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ["<html><h1>429 Too Many Requests</h1></html>", "a rate-limit notice"],
  ["You are crawling too fast. Please slow down.", "a rate-limit notice"],
  ['{"error": "rate limit exceeded"}', "a rate-limit notice"],
  ["\n<h1>Not found</h1>", "an HTML page"],
  ["version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n", "a Git LFS pointer"],
  [" \n", "empty"],
  [FIBONACCI.replace("Not a formula", "Grows too fast"), undefined],
  ["# grows too fast\n1 2\n", undefined],
])("notice %#", (text, notice) => expect(noticeIn(text)).toBe(notice));

test("A-numbers are written with six digits", () => {
  expect(["a45", "A000045", "A1234567", "A", "45", "A45.seq"].map(toANumber)).toEqual([
    "A000045",
    "A000045",
    "A1234567",
    undefined,
    undefined,
    undefined,
  ]);
});
