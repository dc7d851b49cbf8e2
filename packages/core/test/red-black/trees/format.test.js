import { expect, test } from "vitest";
import { buildTree, formatTree, r, treeToSvg, validateTree } from "../../../src/index.ts";

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).map(Number));

test("text shows the tree on its side", () => {
  expect(formatTree(buildTree(6), "text")).toBe(
    [
      "6 keys: 4 red, 2 black; black-height 2",
      "    ┌── 1 red",
      "┌── 2 black",
      "│   └── 3 red",
      "4 red",
      "│   ┌── 5 red",
      "└── 6 black\n",
    ].join("\n"),
  );
});

test("JSON is a search tree that the validator accepts", () => {
  const { root, ...counts } = JSON.parse(formatTree(buildTree(20), "json"));
  const keys = (node) => (node ? [...keys(node.left), node.key, ...keys(node.right)] : []);
  expect(keys(root)).toEqual(Array.from({ length: 20 }, (_, i) => i + 1));
  expect(validateTree(root)).toBeUndefined();
  expect(counts).toEqual({ version: 1, keys: 20, red: 12, black: 8, blackHeight: 3 });
});

test("dot has each edge, left before right, and a shape for each colour", () => {
  const dot = formatTree(buildTree(6), "dot");
  expect(all(dot, /(\d+) -> (\d+)/g).join(" ")).toBe("4,2 2,1 2,3 4,6 6,5");
  expect(all(dot, /(\d+) \[class=black, shape=square/g)).toEqual([[2], [6]]);
});

test.each([0, 1, 2, 12, 100])("in the picture of %i keys, nodes are apart, in order and in view", (keys) => {
  const svg = treeToSvg(buildTree(keys));
  const [[width, height]] = all(svg, /viewBox="0 0 (\d+) (\d+)"/g);
  const labels = all(svg, /<text x="([\d.]+)" y="([\d.]+)">(\d+)/g);
  const circles = all(svg, /<circle cx="([\d.]+)" cy="([\d.]+)" r="(\d+)"/g);
  expect([labels.length, circles.length, all(svg, /<rect/g).length]).toEqual([
    keys,
    Number(r(keys)),
    keys - Number(r(keys)),
  ]);
  for (const [x, y, radius] of circles) expect(Math.min(x, y, width - x, height - y)).toBeGreaterThan(radius);
  for (const [x, y, key] of labels) {
    const later = labels.filter((other) => other[1] === y && other[2] > key);
    expect(later.filter(([otherX]) => otherX < x + 2 * circles[0][2])).toEqual([]);
  }
});

test("a picture can leave out the keys", () => {
  expect(treeToSvg(buildTree(5), { keys: false })).not.toContain("<text");
});
