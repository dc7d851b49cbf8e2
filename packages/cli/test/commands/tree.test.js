import { expect, test } from "vitest";
import { seqcheck } from "../helpers.js";

test.each([
  [[], 5, "red"],
  [["--black-root"], 4, "black"],
  [["--fewest"], 0, "black"],
])("tree 7 %j has %i red nodes", async (flags, red, color) => {
  const { stdout } = await seqcheck("tree", "7", ...flags, "--format", "json");
  expect(JSON.parse(stdout)).toMatchObject({ keys: 7, red, root: { color } });
});

test.each([
  ["text", /^3 keys: 2 red, 1 black/],
  ["svg", /^<svg /],
  ["dot", /^digraph /],
])("draws as %s", async (format, start) => {
  expect((await seqcheck("tree", "2^2-1", "--format", format)).stdout).toMatch(start);
});

test.each([
  ["-1", "must be 0, 1, 2"],
  ["2^5000", "at most 1000000 keys"],
])("tree %s is refused", async (keys, message) => {
  expect(await seqcheck("tree", keys)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
