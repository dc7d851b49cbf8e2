import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  buildTree,
  InputError,
  MAX_TREE_KEYS,
  measureTree,
  r,
  rb,
  s,
  validateTree,
} from "../../../src/index.ts";

describe.each([
  ["r", r, {}],
  ["rb", rb, { blackRoot: true }],
  ["s", s, { fewest: true }],
  ["s with a black root", s, { fewest: true, blackRoot: true }],
])("the tree for %s is valid and attains its bound", (_, bound, options) => {
  function check(keys) {
    const tree = buildTree(keys, options);
    expect(validateTree(tree, options)).toBeUndefined();
    expect(measureTree(tree)).toMatchObject({ keys, red: Number(bound(keys)) });
  }

  test("at every small size", () => {
    for (let keys = 0; keys <= 300; keys++) check(keys);
  });

  test("up to 100,000 keys", () => {
    const examples = [[65_535], [65_536], [100_000]];
    fc.assert(fc.property(fc.nat(100_000), check), { numRuns: 12, examples });
  });
});

test("the maximal tree is complete", () => {
  for (let keys = 1; keys <= 200; keys++) {
    const inLevelOrder = [buildTree(keys)];
    for (const node of inLevelOrder) if (node) inLevelOrder.push(node.left, node.right);
    expect(inLevelOrder.indexOf(null)).toBe(keys);
  }
});

test("black-height counts the leaf and not the root", () => {
  expect([0, 1, 3, 7, 15].map((keys) => measureTree(buildTree(keys)).blackHeight)).toEqual([0, 1, 1, 2, 2]);
  expect(measureTree(buildTree(15, { fewest: true })).blackHeight).toBe(4);
});

test.each([-1, 1.5, Number.NaN, MAX_TREE_KEYS + 1])("refuses %d keys", (keys) => {
  expect(() => buildTree(keys)).toThrow(InputError);
});
