import { symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch } from "../helpers.js";
import { bfile, check, entry, OBLONG, SQUARES, squares } from "../oeis.js";

const BOTH = ["A000290:1 holds", "A002378:1 holds"];
const record = { number: 290, data: squares(20).join(), offset: "0,3", formula: ["a(n) = n^2."] };

test.each([
  ["files named for their entries", { "d/A000290.seq": SQUARES, "d/sub/A002378.txt": OBLONG }],
  ["one file of several", { "d/all.txt": `${SQUARES}\n${OBLONG}` }],
  ["JSON and gzip", { "d/a.json": JSON.stringify([record]), "d/b.seq.gz": gzipSync(OBLONG) }],
  [
    "UTF-16 with CRLF",
    { "d/all.seq": Buffer.from(`\uFEFF${SQUARES}${OBLONG}`.replaceAll("\n", "\r\n"), "utf16le") },
  ],
  [
    "entries among strangers",
    {
      "d/all.seq": SQUARES + OBLONG,
      "d/package.json": '{"version":"1"}',
      "d/compose.yml": "version: 3\nservices: {}\n",
      "d/notes.txt": "Notes.",
      "d/report.json": "",
      "d/.git/A000001.seq": "not read",
      "d/node_modules/A000001.seq": "not read",
    },
  ],
])("a folder of %s is checked, and resolves its own references", async (_, files) => {
  scratch(files);
  expect(await check("d")).toMatchObject({ status: 0, stderr: "", verdicts: BOTH });
});

const EXPORT = {
  "oeisdata/seq/A000/A000290.seq": SQUARES,
  "oeisdata/seq/A002/A002378.seq": OBLONG,
  "oeisdata/files/A000/b000290.txt": bfile(squares(50)),
  "oeisdata/files/A000/a000290.txt": "An author's notes.",
};

test("the git export is read with its b-files: whole, in part, and as data", async () => {
  scratch(EXPORT);
  expect(await check("oeisdata")).toMatchObject({
    stderr: "",
    verdicts: BOTH,
    results: [{ tested: 50 }, { tested: 20 }],
  });
  expect((await check("oeisdata/seq/A000")).results).toMatchObject([{ tested: 50 }]);
  expect((await check("A002378", "--data", "oeisdata")).verdicts).toEqual(["A002378:1 holds"]);
});

test("b-files that Git LFS has not fetched get one warning", async () => {
  const pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n";
  scratch({
    ...EXPORT,
    "oeisdata/files/A000/b000290.txt": pointer,
    "oeisdata/files/A002/b002378.txt": pointer,
  });
  expect(await check("oeisdata")).toMatchObject({
    status: 0,
    verdicts: BOTH,
    stderr: expect.stringMatching(/^warning: .*LFS.*\n$/),
  });
});

test("a b-file beside an entry can refute what its first terms allow", async () => {
  scratch({ "A000290.seq": SQUARES, "b000290.txt": bfile(squares(50).with(41, 0n)) });
  const { results } = await check("A000290.seq", "b000290.txt");
  expect(results).toMatchObject([{ verdict: "refuted", counterexample: { at: { n: "41" } } }]);
});

test("a b-file that contradicts its entry is an error, and is not used", async () => {
  scratch({ "A000290.seq": SQUARES, "b000290.txt": bfile(squares(50).with(3, 8n)) });
  expect(await check("A000290.seq")).toMatchObject({
    status: 2,
    stderr: "error: b000290.txt: a(3) is 8 in the b-file, but 9 in A000290\n",
    results: [{ verdict: "holds", tested: 20 }],
  });
});

test("a b-file alone resolves an A-number", async () => {
  scratch({ "A002378.seq": OBLONG, "data/b000290.txt": bfile(squares(50)) });
  expect((await check("A002378.seq", "--data", "data")).verdicts).toEqual(["A002378:1 holds"]);
});

test("what cannot be read is reported, and the rest is checked", async () => {
  scratch({ "d/A000001.seq": "<html>Not found</html>", "d/all.seq": entry("A000002", "1,2,x") + SQUARES });
  const { status, verdicts, problems } = await check("d", "missing.seq");
  expect({ status, verdicts }).toEqual({ status: 2, verdicts: ["A000290:1 holds"] });
  expect(problems.map(({ file, line }) => [file, line])).toEqual([
    ["d/A000001.seq", undefined],
    ["d/all.seq", 2],
    ["missing.seq", undefined],
  ]);
});

test("a file is checked once, though paths overlap and links go round", async () => {
  scratch({ "d/A000290.seq": SQUARES });
  symlinkSync("..", "d/up");
  expect((await check("d", "d/A000290.seq")).verdicts).toEqual(["A000290:1 holds"]);
});

test.each([
  ["d", "no collection or OEIS entry is in this folder"],
  ["d/notes.txt", "this is no collection and no OEIS entry"],
  ["d/A999999.json", "no entry is here: this is the reply null"],
  ["d/b000290.txt", "a b-file has no formulas"],
])("%s has nothing to check, and does not pass", async (path, cause) => {
  scratch({ "d/notes.txt": "Notes.", "d/A999999.json": "null", "d/b000290.txt": bfile(squares(5)) });
  expect(await check(path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${path}: ${cause}`),
  });
});
