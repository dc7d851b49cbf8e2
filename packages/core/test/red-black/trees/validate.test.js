import { expect, test } from "vitest";
import { validateTree } from "../../../src/index.ts";

const node =
  (color) =>
  (left = null, right = null) => ({ color, left, right });
const [red, black] = [node("red"), node("black")];

test.each([
  [1, "R", black(red(), node("green")())],
  [2, "", red()],
  [3, "LR", black(red(null, { color: "red" }), red())],
  [4, "L", black(red(red(), null), red())],
  [5, "", black(black(), null)],
  [5, "R", black(black(), red(black(), null))],
])("names property %i at %j", (property, path, tree) => {
  expect(validateTree(tree, { blackRoot: true })).toEqual({
    property,
    path,
    message: expect.stringContaining(`property ${property} fails`),
  });
});

test("a red root and written-out black leaves are allowed", () => {
  expect(validateTree(red({ color: "black" }, null))).toBeUndefined();
});

test("a very deep tree does not overflow the stack", () => {
  let tree = null;
  for (let depth = 0; depth < 50_000; depth++) tree = black(tree, null);
  expect(validateTree(tree).property).toBe(5);
});
