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

test.each([
  [["a(n) = n*(274 + 85*n^2 + n^4)/60", "--from", "1"], lines([6, 21, 56], 1)],
  [["a(n) = 6/n for n >= 1"], lines([6, 3, 2], 1)],
  [["a(-1) = 1, a(0) = 0, a(n) = a(n-1) + a(n-2)"], lines([1, 0, 1, 1, 2], -1)],
  [["G.f.: 1/(1-2*x)"], lines([1, 2, 4, 8])],
  [["a(n) = -f(n)^40", "--define", "f(n) = r(n) + 1"], lines([-1, -(2 ** 40), -(2 ** 40), -(3n ** 40n)])],
])("--formula %j", async (args, stdout) => {
  expect(await seqcheck("bfile", "--to", "3", "--formula", ...args)).toEqual({
    status: 0,
    stdout,
    stderr: "",
  });
});

test("--data gives a formula other sequences, as far as their terms go", async () => {
  scratch({ "data/b000040.txt": lines([2, 3, 5], 1) });
  const args = ["bfile", "--formula", "a(n) = A000040(n)^2", "--data", "data", "--to"];
  expect((await seqcheck(...args, "3")).stdout).toBe(lines([4, 9, 25], 1));
  expect(await seqcheck(...args, "4")).toMatchObject({ status: 2, stderr: expect.stringContaining("a(4)") });
});

test("a formula's file ends by itself before terms of over 1,000 digits", async () => {
  const { stdout } = await seqcheck("bfile", "--formula", "a(n) = 10^n");
  expect(stdout.endsWith(`\n999 ${10n ** 999n}\n`)).toBe(true);
});

test.each([
  [["--formula", "a(n) = n/2"], "a(1) = 1/2 is not an integer"],
  [["--formula", "a(n) = floor(1/(n-9999))"], "cannot compute a(9999): division by zero"],
  [["--formula", "a(n) = (n"], "^"],
  [["r", "--formula", "a(n) = n"], "not both"],
  [[], "name a sequence"],
])("bfile %j leaves no file", async (args, message) => {
  scratch();
  expect(await seqcheck("bfile", ...args, "-o", "b.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(".")).toEqual([]);
});

test("--by lists an array by antidiagonals", async () => {
  const { stdout } = await seqcheck(
    "bfile",
    "--formula",
    "A(n,k) = n^k",
    "--by",
    "antidiagonals",
    "--to",
    "5",
  );
  expect(stdout).toBe(lines([1, 0, 1, 0, 1, 1]));
});

const SQUARES =
  "%I A900290\n%S A900290 0,1,4,9,16,25\n%N A900290 The squares.\n%F A900290 a(n) = n^2.\n%K A900290 nonn\n%O A900290 0,3\n";
const COLLECTION = 'version: 1\ntitle: Cubes\nsequences:\n  c: { formula: "c(n) = n^3" }\n';

test.each([
  ["A900290", lines([49, 64], 7), "note: A900290 is computed by A900290:1 (a(n) = n^2)"],
  ["c", lines([343, 512], 7), "note: c is computed by its definition"],
  ["A900291", "", "error: --data has no entry A900291"],
  ["d", "", 'error: --data has no collection with a sequence named "d"'],
])("bfile %s --data", async (name, stdout, message) => {
  scratch({ "data/A900290.seq": SQUARES, "data/cubes.yaml": COLLECTION });
  expect(await seqcheck("bfile", name, "--data", "data", "--from", "7", "--to", "8")).toEqual({
    status: stdout ? 0 : 2,
    stdout,
    stderr: expect.stringContaining(message),
  });
});

test("an entry is not extended if its b-file contradicts it", async () => {
  scratch({ "data/A900290.seq": SQUARES, "data/b900290.txt": lines([0, 1, 5]) });
  expect(await seqcheck("bfile", "A900290", "--data", "data")).toMatchObject({ status: 2, stdout: "" });
});
