import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";
import { check, entry, OBLONG, SQUARES, squares } from "../oeis.js";

const STRIPPED = `# OEIS Sequence Data\nA000290 ,${squares(20)},\nA000578 ,0,1,8,27,64,125,216,\nA001481 ,-36,49,64,\n`;
const NAMES = "# OEIS Sequence Names\nA000290 The squares.\nA000578 The cubes.\n";

const find = async (...args) =>
  JSON.parse((await seqcheck("find", "--format", "json", ...args)).stdout).matches;

test.each([
  [["d"]],
  [["d/stripped.gz"]],
  [["d/stripped.gz", "d/names.gz"]],
  [["elsewhere/titles", "elsewhere/terms"]],
])("find searches the bulk files at %s", async (paths) => {
  scratch({
    "d/stripped.gz": gzipSync(STRIPPED),
    "d/names.gz": gzipSync(NAMES),
    "elsewhere/terms": STRIPPED.replaceAll("\n", "\r\n"),
    "elsewhere/titles": NAMES,
  });
  expect(await find("36,49,64", ...paths.flatMap((path) => ["--data", path]))).toMatchObject([
    { id: "A000290", name: "The squares.", indices: ["6"], offsetGuessed: true },
  ]);
});

test("an entry is preferred to its line of a bulk file", async () => {
  scratch({ stripped: STRIPPED, "A000290.seq": SQUARES });
  const matches = await find("36,49,64", "--data", "stripped", "--data", "A000290.seq");
  expect(matches).toEqual([
    { id: "A000290", name: "The sequence A000290.", file: "A000290.seq", indices: ["6"] },
  ]);
});

test("a bulk file resolves cross-references, and has nothing of its own to check", async () => {
  scratch({ stripped: STRIPPED, "A002378.seq": OBLONG });
  expect((await check("A002378.seq", "--data", "stripped")).verdicts).toEqual(["A002378:1 holds"]);
  expect(await check("stripped")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("give it as --data"),
  });
});

test("a cited entry that its name shows to be dead is said to be", async () => {
  scratch({
    stripped: STRIPPED,
    names: NAMES.replace("The squares.", "Duplicate of A000001."),
    "A000002.seq": entry("A000002", squares(20), "a(n) = A000290(n)."),
  });
  expect((await check("A000002.seq", "--data", "stripped")).stderr).toContain("warning: A000290 is dead");
});
