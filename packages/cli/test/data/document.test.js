import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";

const SLIP = String.raw`\[ \sum_{k=1}^n k = \frac{n(n+1)}{3} \]`;
const resultsOf = async (...args) =>
  JSON.parse((await seqcheck("check", ...args, "--format", "json")).stdout).results;

test("a slip in an included file is annotated on its line", async () => {
  scratch({ "paper/main.tex": String.raw`\input{parts/sums}`, "paper/parts/sums.tex": `So\n${SLIP}` });
  const { status, stdout } = await seqcheck("check", "paper/main.tex", "--format", "github");
  expect(status).toBe(1);
  expect(stdout).toContain("::error file=paper/parts/sums.tex,line=2");
});

test("a link does not lead out of the document's folder", async () => {
  scratch({ "paper/main.tex": String.raw`\input{link}`, "other.tex": SLIP });
  symlinkSync("../other.tex", "paper/link.tex");
  expect(await resultsOf("paper/main.tex")).toMatchObject([
    { reason: expect.stringContaining("outside the document's folder") },
  ]);
});

test("a document is checked when it is named, and not when it is met in a folder", async () => {
  scratch({
    "notes/a.md": "So $g(3) = 9$.",
    "notes/b.yaml": "version: 1\ntitle: B\nclaims:\n  - id: b\n    formula: 1 + 1 = 2\n",
  });
  expect(await resultsOf("notes")).toMatchObject([{ origin: "collection" }]);
  expect(await resultsOf("notes/a.md", "--define", "g(n) = n^2")).toMatchObject([
    { origin: "document", verdict: "proved", line: 1 },
  ]);
});
