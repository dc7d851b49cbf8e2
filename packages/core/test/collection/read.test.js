import { readFileSync } from "node:fs";
import { toText } from "@seqcheck/formula";
import { describe, expect, test } from "vitest";
import { checkCollection, collectionTerms, passes, readCollection } from "../../src/index.ts";
import { FIBONACCI, mistake, read } from "./helpers.js";

const example = readFileSync(new URL("example.yaml", import.meta.url), "utf8");
const termsOf = (body, count, options) => collectionTerms(read(body, options).sequences[0], count);

test("the example reads, and its claims pass", () => {
  const collection = readCollection(example);
  expect(collection.sequences).toMatchObject([
    {
      id: "F",
      offset: 0n,
      oeis: { id: "A000045", shift: 0n },
      formulas: ["cassini", "lucas", "fibonacci-gf"],
    },
    { id: "L", name: "Lucas numbers", formulas: ["lucas"], line: 10 },
  ]);
  expect(collection.claims[0]).toMatchObject({
    text: "F(n-1)*F(n+1) - F(n)^2 = (-1)^n for n >= 1",
    line: 18,
  });
  expect(checkCollection(collection).map((result) => passes(result))).toEqual([true, true, true]);
});

test.each([
  ["a byte-order mark", `\uFEFF${example}`],
  ["CRLF", example.replaceAll("\n", "\r\n")],
  ["CR", example.replaceAll("\n", "\r")],
  ["trailing spaces", example.replaceAll("\n", "  \n")],
  ["comments", example.replace("offset: 0", "offset: 0 # as in the OEIS")],
  ["no-break spaces", example.replace(/^ +(- )?|: /gm, (gap) => gap.replaceAll(" ", "\u00a0"))],
  ["no last newline", example.trimEnd()],
])("a file with %s reads like a clean one", (_, text) => {
  expect(checkCollection(readCollection(text))).toEqual(checkCollection(readCollection(example)));
});

describe("the terms of a sequence", () => {
  test.each([
    ["formula: S(n) = n^2", 0n, [0n, 1n, 4n, 9n]],
    ["formula: a(n) = n^2\n    offset: 2", 2n, [4n, 9n, 16n, 25n]],
    ["formula: S(1) = 1, S(n) = n*S(n-1)", 1n, [1n, 2n, 6n, 24n]],
    ['formula: "G.f.: 1/(1 - 3*x)"', 0n, [1n, 3n, 9n, 27n]],
    ["terms: 5, -6, 7\n    offset: -1", -1n, [5n, -6n, 7n]],
    ["terms: [9007199254740993, 2]", 0n, [9007199254740993n, 2n]],
    ["builtin: r\n    method: dp", 0n, [0n, 1n, 1n, 2n]],
    ["builtin: t\n    triangle: { length: 2^i, column: 1 }", 0n, [0n, 1n, 1n, 2n]],
    ["formula: S(n,k) = 10*n + k\n    triangle: { length: i, row: 1, column: 1 }", 0n, [11n, 21n, 22n, 31n]],
  ])("%s", (entry, offset, values) => {
    expect(termsOf(`sequences:\n  S:\n    ${entry}`, 4)).toEqual({ offset, values });
  });

  test("come from a b-file, whose mistakes are placed in it", () => {
    const body = "sequences:\n  S:\n    bfile: b.txt";
    expect(termsOf(body, 9, { readFile: () => "3 5\n4 8\n" })).toEqual({ offset: 3n, values: [5n, 8n] });
    expect(mistake(() => read(body, { readFile: () => "3 5\n5 8\n" }))).toMatchObject({
      file: "b.txt",
      line: 2,
    });
    const readFile = () => {
      throw new Error("no such file");
    };
    expect(mistake(() => read(body, { readFile }))).toMatchObject({ file: "test.yaml", at: "b.txt" });
  });

  test("may use definitions and later sequences", () => {
    const body = `definitions: g(n) = 2*T(n)
sequences:
  S: { formula: S(n) = g(n) + 1 }
  T: { terms: "1 2 3" }`;
    expect(termsOf(body, 9).values).toEqual([3n, 5n, 7n]);
  });

  test("stop before one of over 1,000 digits", () => {
    expect(termsOf("sequences:\n  S: { formula: S(n) = 10^n }", 5000).values).toHaveLength(1000);
  });

  test("must be integers", () => {
    expect(() => termsOf("sequences:\n  S: { formula: S(n) = n/2 }", 5)).toThrow(
      "S(1) is 1/2, not an integer",
    );
  });
});

describe("what a claim inherits", () => {
  const { claims } = read(`${FIBONACCI}where: [m = n + 1, unused = 0]
sections:
  - id: one
    title: One
    for: n >= 1
    to: 30
    where: k = m + 1
    content:
      - { id: inherits, formula: F(k) = F(m) + F(n) }
      - { id: overrides, formula: F(k) >= 0, for: n >= 5, where: k = 2*n, to: 9, large: true }
      - { id: mixed, formula: F(0) = 0; F(m) > 0 }
      - { id: series, formula: "G.f.: x/(1 - x - x^2)" }`);
  const [inherits, overrides, mixed, series] = claims;

  test("the range, and the notation that it uses", () => {
    expect(toText(inherits)).toBe("F(k) = F(m) + F(n) for n >= 1, where m = n + 1, k = m + 1");
    expect(inherits).toMatchObject({ to: 30n, large: false, section: "one" });
  });

  test("its own settings come first", () => {
    expect(toText(overrides)).toBe("F(k) >= 0 for n >= 5, where k = 2*n");
    expect(overrides).toMatchObject({ to: 9n, large: true });
  });

  test("a range governs only statements with its variables", () => {
    expect(mixed.statements.map(({ domain }) => domain && toText(domain))).toEqual([undefined, "n >= 1"]);
    expect(series).toMatchObject({ text: "G.f.: x/(1 - x - x^2)", about: "F" });
  });
});

test("blocks keep their order, and a correction is a claim but no block", () => {
  const { sections, claims } = read(`claims:
  - Some *prose*.
  - figure: picture
  - define: f(n) = n
  - id: wrong
    formula: f(n) = 1
    erratum: { explanation: No., correction: { formula: f(n) = n } }`);
  expect(sections[0].blocks.map(({ kind }) => kind)).toEqual(["prose", "figure", "definition", "claim"]);
  expect(claims).toMatchObject([
    { id: "wrong", expected: "refuted", erratum: { correction: "wrong-corrected", affects: [] } },
    { id: "wrong-corrected", expected: "holds" },
  ]);
});

test.each([
  ["A. Author and B. Author", "A. Author and B. Author"],
  ["[A]", "A"],
  ["[A, B, C]", "A, B and C"],
])("authors: %s", (written, authors) => {
  expect(read(`source: { title: T, authors: ${written} }`).source.authors).toBe(authors);
});

test("a sequence in two variables has no page until it has a layout", () => {
  const pascal = "sequences:\n  T:\n    formula: T(n,k) = binomial(n,k)\n";
  expect(read(pascal).sequences[0].page).toBe(false);
  expect(read(`${pascal}    triangle: { length: i + 1 }`).sequences[0].page).toBe(true);
  expect(() => read(`${pascal}    page: true`)).toThrow('its page needs "triangle"');
});
