import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";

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
