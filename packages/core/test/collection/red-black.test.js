import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { checkCollection, collectionTerms, passes, readCollection } from "../../src/index.ts";

const text = readFileSync(new URL("../../collections/red-black.yaml", import.meta.url), "utf8");
const collection = readCollection(text);

let results;
beforeAll(() => {
  results = checkCollection(collection);
});

test("every claim gets the verdict that it expects", () => {
  expect(results.filter((result) => !passes(result, true))).toEqual([]);
});

test("each numbered equation of the paper is there", () => {
  const definitions = collection.sections.flatMap(({ blocks }) =>
    blocks.filter(({ kind }) => kind === "definition"),
  );
  const sources = [...collection.claims, ...definitions].map(({ source }) => source ?? "");
  const cited = sources.filter((source) => /^(Theorem \d, e|E)quations? /.test(source)).join();
  const numbers = Array.from({ length: 27 }, (_, i) => i + 1);
  expect(numbers.filter((number) => !cited.includes(`(${number})`))).toEqual([]);
});

test("the errata fail where working them by hand says", () => {
  const refuted = results.filter(({ verdict }) => verdict === "refuted");
  expect(
    Object.fromEntries(refuted.map(({ id, counterexample: { at, left, right } }) => [id, [at, left, right]])),
  ).toEqual({
    "height-bounds": [{ n: "1", j: "1" }, "1", "0"],
    "alpha-symmetry": [{ i: "5", j: "2" }, "1", "-infinity"],
    "observation-height": [{ n: "1" }, "1", "0"],
    "pruned-size": [{ n: "8" }, "2", "3"],
    "size-is-p": [{ n: "8" }, "3", "2"],
    "xi-5": [{ i: "2" }, "2", "3"],
    "xi-6": [{ i: "2" }, "2", "3"],
  });
});

test.each(["eq-12", "eq-13", "eq-14", "eq-15"])("%s holds in its case, and needs it", (id) => {
  expect(results.find((result) => result.id === id)).toMatchObject({ verdict: "holds", expected: "holds" });
  const edited = readCollection(text.replace(/, children\(i,j,\d,\d\) = a\(i,j,1\)$/gm, ""));
  const [result] = checkCollection({ ...edited, claims: edited.claims.filter((claim) => claim.id === id) });
  expect(result.verdict).toBe("refuted");
});

test("Theorem 4 is compared with every other implementation of r", () => {
  const { comparisons } = results.find(({ id }) => id === "theorem-4");
  expect(comparisons.map(({ method }) => method).sort()).toEqual([
    "bits",
    "built",
    "dp",
    "enumeration",
    "recursive",
    "triangle",
  ]);
  expect(comparisons.find(({ method }) => method === "dp").range).toBe("n = 1..2000");
  expect(comparisons.find(({ method }) => method === "bits").range).toContain("2^1000");
});

// Each row: a piece of Theorem 4, the same with one sign changed, and the least n at which that matters.
test.each([
  ["2n+a(n)", "2n-a(n)", "1", "1", "1/3"],
  ["+o(n)", "-o(n)", "2", "1", "1/3"],
  ["))-", "))+", "2", "1", "3"],
  ["+1}{2}", "-1}{2}", "1", "1", "2"],
])("Theorem 4 with %s as %s is refuted at n = %s", (piece, changed, n, left, right) => {
  const theorem = /^ +formula: r\(n\)=\\frac\{1\}\{3\}\(2n.*$/m;
  const edited = readCollection(text.replace(theorem, (line) => line.replace(piece, changed)));
  const [result] = checkCollection({
    ...edited,
    claims: edited.claims.filter(({ id }) => id === "theorem-4"),
  });
  expect(result).toMatchObject({ verdict: "refuted", counterexample: { at: { n }, left, right } });
});

test("each sequence with a page has terms, and all that an entry shows", () => {
  const pages = collection.sequences.filter(({ page }) => page);
  expect(pages.map(({ id }) => id).sort()).toEqual(["a", "e", "eta", "o", "r", "rb", "s", "t", "xi"]);
  for (const sequence of pages) {
    expect(collectionTerms(sequence, 50).values).toHaveLength(50);
    const parts = ["comments", "formulas", "examples", "programs", "crossrefs", "keywords"];
    expect(
      parts.filter((part) => sequence[part].length === 0),
      sequence.id,
    ).toEqual([]);
  }
});
