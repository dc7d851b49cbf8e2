import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";

const lines = (terms, offset = 0) => terms.map((term, i) => `${offset + i} ${term}\n`).join("");

test.each(["closed", "recursive", "triangle", "bits", "dp"])(
  "method %s gives the first terms of r",
  async (method) => {
    const { stdout } = await seqcheck("bfile", "r", "--from", "0", "--to", "15", "--method", method);
    expect(stdout).toBe(lines([0, 1, 1, 2, 2, 3, 4, 5, 4, 5, 6, 7, 7, 8, 9, 10]));
  },
);

test("the JSON has the terms of the text, however many pieces they take", async () => {
  const range = ["r", "--from", "2^3", "--to", "20000"];
  const { offset, terms } = JSON.parse((await seqcheck("bfile", ...range, "--format", "json")).stdout);
  expect(lines(terms, Number(offset))).toBe((await seqcheck("bfile", ...range)).stdout);
});

test("-o writes a file that passes lint", async () => {
  scratch();
  expect(await seqcheck("bfile", "xi", "-o", "b000975.txt")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(await seqcheck("lint", "b000975.txt")).toMatchObject({
    status: 0,
    stdout: "b000975.txt: strict: 3323 terms\n",
  });
});

test("warns once of terms over 1,000 digits that were asked for", async () => {
  const { status, stderr } = await seqcheck("bfile", "xi", "--from", "3320", "--to", "3330");
  expect([status, stderr]).toEqual([
    0,
    "warning: term 3323 has over 1,000 digits, the most that the OEIS advises\n",
  ]);
});

test.each([
  [["r", "--from", "5", "--to", "4"], "the range is empty"],
  [["r", "--to", "ten"], "--to: "],
  [["r", "--to", "10^6", "--method", "dp"], "has the limit"],
])("bfile %j is refused, and the old file stays", async (args, message) => {
  scratch({ "b.txt": "old" });
  expect(await seqcheck("bfile", ...args, "-o", "b.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync("."), readFileSync("b.txt", "utf8")]).toEqual([["b.txt"], "old"]);
});

test("names a file that cannot be written", async () => {
  scratch();
  const { status, stderr } = await seqcheck("bfile", "r", "-o", "no/b.txt");
  expect([status, stderr]).toEqual([2, "error: no/b.txt: cannot write: no such file or directory\n"]);
});
