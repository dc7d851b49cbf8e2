/** The ground truth: every relaxed red-black tree of a small size, from the red-black properties alone. */
import { ANY_ROOT, colorOf, type Tree } from "./tree.ts";

/** There are tens of thousands of trees of this size, and each further key about doubles them. */
export const MAX_ENUMERATED_KEYS = 18;

export interface Specimen {
  readonly tree: Tree;
  readonly red: number;
  readonly blackHeight: number;
}

const bySize: Specimen[][] = [[{ tree: null, red: 0, blackHeight: 0 }]];

/** The black-height of a parent of this tree. */
const heightAbove = ({ tree, blackHeight }: Specimen): number =>
  blackHeight + (colorOf(tree) === "black" ? 1 : 0);

/** The subtrees of a valid tree are valid, so it is enough to try each root on each pair of smaller trees. */
function treesOfSize(keys: number): Specimen[] {
  const found: Specimen[] = [];
  for (let size = 0; size < keys; size++) {
    for (const left of allTrees(size)) {
      const blackHeight = heightAbove(left);
      for (const right of allTrees(keys - 1 - size)) {
        // Property 5: all paths down have equally many black nodes.
        if (heightAbove(right) !== blackHeight) continue;
        for (const color of ANY_ROOT) {
          // Property 4: a red node has black children.
          if (color === "red" && (colorOf(left.tree) === "red" || colorOf(right.tree) === "red")) continue;
          const red = left.red + right.red + (color === "red" ? 1 : 0);
          found.push({ tree: { color, left: left.tree, right: right.tree }, red, blackHeight });
        }
      }
    }
  }
  return found;
}

/** For 0 ≤ keys ≤ MAX_ENUMERATED_KEYS. The trees share their subtrees. */
export function allTrees(keys: number): readonly Specimen[] {
  bySize[keys] ??= treesOfSize(keys);
  return bySize[keys];
}
