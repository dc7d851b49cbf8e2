/** What can be counted on the trees that `buildTree` makes. Levels count from 1 at the root, as in the paper. */
import { NoValue } from "@seqcheck/exact";
import { buildTree } from "../trees/build.ts";
import { measureTree, type Tree } from "../trees/tree.ts";
import { validateTree } from "../trees/validate.ts";

const maximal = (keys: number) => measureTree(buildTree(keys));

function atLevel<T>(items: readonly T[], level = 0): T {
  const item = items[level - 1];
  if (item === undefined) throw new NoValue("outside", `the tree has no level ${level}`);
  return item;
}

const leftSpine = (tree: Tree): number[] =>
  tree ? [Number(tree.color === "red"), ...leftSpine(tree.left)] : [];

/** Numbered as in a heap, the nodes of a complete tree are 1 to n. */
const isComplete = (tree: Tree, keys: number, at = 1): boolean =>
  !tree || (at <= keys && isComplete(tree.left, keys, 2 * at) && isComplete(tree.right, keys, 2 * at + 1));

/** The paper's observation (3): without the last two levels, and the black nodes of the level above them. */
function pruned(keys: number): Tree {
  const whole = buildTree(keys);
  const last = measureTree(whole).levels.length - 2;
  const prune = (tree: Tree, level: number): Tree =>
    !tree || level > last || (level === last && tree.color === "black")
      ? null
      : { color: tree.color, left: prune(tree.left, level + 1), right: prune(tree.right, level + 1) };
  return prune(whole, 1);
}

type Measurement = [signature: string, description: string, (keys: number, level?: number) => number];

export const TREE_MEASUREMENTS: readonly Measurement[] = [
  ["r(n)", "the red nodes of the maximal tree", (n) => maximal(n).red],
  ["rb(n)", "the red nodes of a built tree", (n) => measureTree(buildTree(n, { blackRoot: true })).red],
  ["s(n)", "the red nodes of a built tree", (n) => measureTree(buildTree(n, { fewest: true })).red],
  [
    "valid(n)",
    "1 if the maximal tree is a relaxed red-black tree",
    (n) => Number(!validateTree(buildTree(n))),
  ],
  ["complete(n)", "1 if the maximal tree is complete", (n) => Number(isComplete(buildTree(n), n))],
  ["levels(n)", "the levels of the maximal tree", (n) => maximal(n).levels.length],
  ["black_height(n)", "the black-height of the maximal tree", (n) => maximal(n).blackHeight],
  ["reds(n,l)", "the red nodes on level l of the maximal tree", (n, l) => atLevel(maximal(n).levels, l).red],
  ["blacks(n,l)", "the black nodes on that level", (n, l) => atLevel(maximal(n).levels, l).black],
  [
    "spine(n,l)",
    "1 if the first node of that level is red, else 0",
    (n, l) => atLevel(leftSpine(buildTree(n)), l),
  ],
  ["pruned_keys(n)", "the keys that observation (3) leaves", (n) => measureTree(pruned(n)).keys],
  ["pruned_reds(n)", "the red nodes that observation (3) leaves", (n) => measureTree(pruned(n)).red],
  [
    "pruned_valid(n)",
    "1 if what observation (3) leaves is a complete, relaxed red-black tree",
    (n) => {
      const tree = pruned(n);
      return Number(!validateTree(tree) && isComplete(tree, measureTree(tree).keys));
    },
  ],
];
