import { expect, test } from "vitest";
import { measureTree, validateTree } from "../../../src/index.ts";
import { allTrees } from "../../../src/red-black/trees/enumerate.ts";

function* colouredTrees(keys) {
  if (keys === 0) yield null;
  for (let size = 0; size < keys; size++) {
    for (const left of colouredTrees(size)) {
      for (const right of colouredTrees(keys - 1 - size)) {
        for (const color of ["red", "black"]) yield { color, left, right };
      }
    }
  }
}

test("the black-rooted trees are counted by A001137", () => {
  const count = (keys) => allTrees(keys).filter(({ tree }) => tree.color === "black").length;
  expect(Array.from({ length: 12 }, (_, i) => count(i + 1))).toEqual([
    1, 2, 2, 4, 8, 16, 33, 56, 90, 164, 330, 688,
  ]);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])("on %i keys, they are all the coloured trees that are valid", (keys) => {
  const valid = [...colouredTrees(keys)].filter((tree) => !validateTree(tree));
  const described = (trees) => trees.map((tree) => JSON.stringify(tree)).sort();
  expect(described(allTrees(keys).map(({ tree }) => tree))).toEqual(described(valid));
  for (const { tree, red, blackHeight } of allTrees(keys))
    expect(measureTree(tree)).toMatchObject({ red, blackHeight });
});
