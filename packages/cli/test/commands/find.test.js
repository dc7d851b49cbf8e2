import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";
import { bfile, entry, SQUARES, squares } from "../oeis.js";

async function found(...args) {
  const { stdout } = await seqcheck("find", "--format", "json", ...args);
  return JSON.parse(stdout).matches.map(({ id, indices }) => `${id} ${indices[0]}`);
}

test("finds terms of a built-in sequence, however they are separated", async () => {
  // r(8..13), from the paper's table.
  expect(await found("4,5,6,7,7,8")).toContain("r 8");
  expect(await found("4,", "5", "6", "7,", "7,", "8,", "...")).toEqual(await found("4,5,6,7,7,8"));
  expect(await found(String((2n ** 201n - 2n) / 3n))).toContain("xi 200");
});

test("searches entries with their b-files, b-files alone, and collections", async () => {
  scratch({
    "d/A000290.seq": SQUARES,
    "d/b000290.txt": bfile(squares(50)),
    "d/b000001.txt": "5 1600\n6 1681\n",
    "d/c.yaml":
      "version: 1\ntitle: T\nsequences:\n  q:\n    name: Shifted squares\n    formula: q(n) = (n+10)^2\n",
    "mine.csv": "n,a(n)\n1,1600\n2,1681\n",
  });
  expect(await found("1600,1681", "--data", "d")).toEqual(["A000001 5", "q 30", "A000290 40"]);
  expect(await found("1600,1681", "--data", "mine.csv")).toEqual(["a 1"]);
});

test("takes terms that start with a minus sign", async () => {
  scratch({ "e.seq": entry("A181983", "0,1,-2,3,-4,5") });
  expect(await seqcheck("find", "-2,3,-4", "--data", "e.seq")).toEqual({
    status: 0,
    stdout: "A181983  at n = 2\n         The sequence A181983.\n",
    stderr: "",
  });
});

test("says how far it looked, and how much it left out", async () => {
  expect(await seqcheck("find", "7,0,7,0")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("first 10,000 terms"),
  });
  expect((await seqcheck("find", "1", "--limit", "1")).stdout).toMatch(/^\S.*\n.*\n\.\.\. and \d+ more/);
});

test.each([
  ["1,2,x", '"x"'],
  ["1,2 --dat x", "unknown option '--dat'"],
  ["1,2 --data nowhere", "no such file"],
])("find %s is a mistake", async (line, cause) => {
  expect(await seqcheck("find", ...line.split(" "))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
