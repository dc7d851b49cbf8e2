import { describe, expect, test } from "vitest";
import { emptyReplyIn, pageWarningFor, readEntries } from "../../src/oeis/index.ts";

const record = (number, data) => ({ number, data, name: "Powers.", offset: "0,3", formula: ["a(n) >= 0."] });
const [SQUARES, CUBES] = [record(290, "0,1,4"), record(578, "0,1,8")];
const lines = (...values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");
const faultsIn = (text) => {
  const faults = [];
  const ids = readEntries(text, { onError: ({ place }) => faults.push(place.line) }).map(({ id }) => id);
  return { ids, faults };
};

describe("JSON Lines", () => {
  test.each([
    ["bare", (value) => value],
    ["wrapped", (value) => ({ id: `A${value.number}`, fetched: "2026-01-01", record: value })],
    ["wrapped under data", (value) => ({ number: value.number, data: value })],
    ["as replies", (value) => ({ count: 1, results: [value] })],
  ])("%s", (_, wrap) => {
    expect(readEntries(lines(wrap(SQUARES), wrap(CUBES)))).toMatchObject([
      { id: "A000290", terms: { values: [0n, 1n, 4n] }, formulas: [{ line: 1 }] },
      { id: "A000578", terms: { values: [0n, 1n, 8n] }, formulas: [{ line: 2 }] },
    ]);
  });

  test("a line that is cut short costs only itself", () => {
    expect(faultsIn(`${lines(SQUARES)}{"number": 7, "da\n${lines(CUBES)}`)).toEqual({
      ids: ["A000290", "A000578"],
      faults: [2],
    });
  });
});

test.each([
  ['[\n{"number": 1,\n"data": oops}\n]', 3],
  ['[\n{"number": 1}\n{"number": 2}\n]', 3],
  ['[\n{"number": 1,\n"data": "1,2', 3],
])("a JSON syntax error has its line: %j", (text, line) => {
  expect(() => readEntries(text)).toThrow(
    expect.objectContaining({ place: expect.objectContaining({ line }) }),
  );
});

test.each([
  ["null\n", "null"],
  ['{"count": 9000, "results": null}', "Too many results"],
  ["# Greetings\n\nSearch: 1,2\nToo many results. Please narrow search.\n", "Too many results"],
  ['{"count": 0, "results": null}', "found nothing"],
])("a reply with no entry is named: %j", (text, words) => {
  expect(readEntries(text)).toEqual([]);
  expect(emptyReplyIn(text)).toContain(words);
});

test("one page of several is told from a whole reply", () => {
  expect(pageWarningFor("Search: 1,2\nShowing 1-10 of 37\n", 10)).toContain("10 of its 37");
  expect(pageWarningFor('{"count": 37, "results": []}', 10)).toContain("10 of its 37");
  expect(pageWarningFor("Search: 1,2\nShowing 1-7 of 7\n", 7)).toBeUndefined();
});

describe("the text of a page", () => {
  const expected = {
    name: "The squares: a(n) = n^2.",
    terms: { offset: 0n, values: [0n, 1n, 4n, 9n, 16n] },
    keywords: ["nonn", "easy"],
    formulas: [{ text: "a(n) = a(n-1) + 2*n - 1." }, { text: "G.f.: x*(1 + x)/(1 - x)^3." }],
  };
  const formulas = expected.formulas.map(({ text }) => text).join("\n");
  const sections = (gap) =>
    `OFFSET${gap}0,3\nCOMMENTS${gap}A000217 is related.\nFORMULA${gap}${formulas}\nPROG${gap}(PARI) a(n) = n^3\nKEYWORD${gap}nonn,easy\nSTATUS${gap}approved\n`;
  const MENU = "(list; graph; refs; listen; history; text; internal format)";

  test.each(["\n", "\t\n", "\t", " ", ": "])("a draft, with %j after each heading", (gap) => {
    const text = `NAME${gap}${expected.name}\nDATA${gap}0, 1, 4,\n9, 16\n${sections(gap)}`;
    expect(readEntries(text)).toMatchObject([{ id: "A000000", ...expected }]);
  });

  test.each([
    `login\nA000290\t\t${expected.name}\n(Formerly M3356 N1350)\t\t3301\n\t0, 1, 4, 9, 16 ${MENU}\n`,
    `A000290\n${expected.name}\n3301\n0, 1, 4, 9, 16\n${MENU}\n`,
  ])("a published entry: %#", (top) => {
    expect(readEntries(top + sections("\n"))).toMatchObject([{ id: "A000290", ...expected }]);
  });

  test("each formula has its line, and several entries may follow each other", () => {
    const page = (id) => `${id}\nSquares.\n0, 1, 4\nOFFSET\n0,3\nFORMULA\na(n) = n^2.\nSTATUS\napproved\n`;
    expect(readEntries(page("A000290") + page("A000291"))).toMatchObject([
      { id: "A000290", nameLine: 2, formulas: [{ line: 7 }] },
      { id: "A000291", nameLine: 11, formulas: [{ line: 16 }] },
    ]);
  });

  test("a history of edits is refused, since its terms may be old ones", () => {
    expect(() => readEntries("NAME\nSquares.\nDATA\n0, 1\nDATA\n0, 1, 4\nOFFSET\n0,3\n")).toThrow(
      "a second DATA",
    );
  });
});
