import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";
import { bfile, entry, SQUARES, searchPath, serve, squares } from "../oeis.js";

const LOOSE = "\ufeffn\ta(n)\r\n1\t5\r\n2 \u22127 # checked twice";
const MENDED = "# n a(n)\n1 5\n# checked twice\n2 -7\n";

test("lists each departure with its line, and leaves the file alone", async () => {
  scratch({ "b000001.txt": LOOSE });
  const { status, stdout } = await seqcheck("lint", "b000001.txt");
  expect(status).toBe(1);
  expect(stdout).toContain("b000001.txt:3: fixable: the last line is not ended\n");
  expect(stdout).toContain("not strict: 2 terms, 7 problems that --fix can mend");
  expect(readFileSync("b000001.txt", "utf8")).toBe(LOOSE);
});

test("--fix mends in place, and gzip stays gzip", async () => {
  scratch({ "b000001.txt": LOOSE, "b000002.txt.gz": gzipSync(LOOSE) });
  expect((await seqcheck("lint", "--fix", "b000001.txt", "b000002.txt.gz")).status).toBe(0);
  expect(readFileSync("b000001.txt", "utf8")).toBe(MENDED);
  expect(String(gunzipSync(readFileSync("b000002.txt.gz")))).toBe(MENDED);
  expect(readdirSync(".")).toHaveLength(2);
});

test("--fix leaves what needs a person, and fails", async () => {
  scratch({ "b000001.txt": "1\t5\n3 ?\n", "notes.txt": "Dear editor\r\n" });
  const { status, stdout } = await seqcheck("lint", "--fix", "b000001.txt", "notes.txt");
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining("b000001.txt:2: error: index 3 follows 1: a gap"),
  ]);
  expect(readFileSync("b000001.txt", "utf8")).toBe("1 5\n3 ?\n");
  expect(readFileSync("notes.txt", "utf8")).toBe("Dear editor\r\n");
});

test("an unreadable file gives status 2, and the others are still checked", async () => {
  scratch({ "b000001.txt": "0 1\n", "cut.gz": gzipSync("0 1\n".repeat(99)).subarray(0, 20) });
  const { status, stdout } = await seqcheck("lint", "none.txt", "cut.gz", "b000001.txt", "--format", "json");
  expect(status).toBe(2);
  expect(JSON.parse(stdout).files).toMatchObject([
    { file: "none.txt", passed: false, error: "cannot read: no such file or directory" },
    { file: "cut.gz", passed: false, error: "cannot read: this gzip file is cut short" },
    { file: "b000001.txt", passed: true, terms: 1, problems: [] },
  ]);
});

test("a fault that repeats is counted, unless every one is asked for", async () => {
  scratch({ "b000001.txt": Array.from({ length: 500 }, (_, n) => `${2 * n} 1\n`).join("") });
  const lines = async (...args) =>
    (await seqcheck("lint", "b000001.txt", ...args)).stdout.trimEnd().split("\n");
  expect(await lines()).toHaveLength(5);
  expect((await lines())[3]).toContain("496 more times, through line 500");
  expect(await lines("--verbose")).toHaveLength(500);
});

const DRAFT = `NAME
a(n) = n^2 + 7.
DATA
7, 8, 11, 16, 23, 32, 43, 56, 71, -88
OFFSET
0,4
FORMULA
a(n) = (n^2 + 7.
KEYWORD
nonn,eazy
`;

test("a draft's faults are listed at their lines", async () => {
  scratch({ "draft.txt": DRAFT });
  const { status, stdout } = await seqcheck("lint", "draft.txt", "--format", "json");
  const faults = JSON.parse(stdout).files[0].problems.map(({ rule, line }) => `${line} ${rule}`);
  expect([status, faults]).toEqual([1, ["2 formula", "6 offset", "8 bracket", "10 keyword", "10 sign"]]);
});

test("an entry's b-file is found, compared with it, and held to the strict format", async () => {
  scratch({
    "A000290.seq": SQUARES.replace("0,2\n", "0,3\n"),
    "b000290.txt": bfile(squares(30).with(3, 8n)).trim(),
  });
  const { stdout } = await seqcheck("lint", "A000290.seq");
  expect(stdout).toContain("A000290.seq:2: error: a(3) is 8 in the b-file, but 9 in A000290");
  expect(stdout).toContain("b000290.txt:30: fixable: the last line is not ended");
});

test("an entry is named by its number, and what it cites is looked up", async () => {
  const citing = `${SQUARES.replace("0,2\n", "0,3\n")}%Y A000290 Cf. A000017.\n`;
  scratch({ "dead.seq": entry("A000017", "1,2").replace("nonn", "dead") });
  const server = await serve({ [searchPath("A000290")]: citing });
  expect((await seqcheck("lint", "A290", ...server.args)).stdout).toContain("1 cited entry not looked at");
  expect(await seqcheck("lint", "A290", "--data", "dead.seq", ...server.args)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("warning: A000017 is dead"),
  });
});

test("a Git LFS pointer is named, and not mended", async () => {
  scratch({ "b000001.txt": "version https://git-lfs.github.com/spec/v1\nsize 1\n" });
  expect(await seqcheck("lint", "--fix", "b000001.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a Git LFS pointer"),
  });
});
