export type Color = "red" | "black";

/** An internal node. The keys are 1 to n from left to right, so they are not stored. */
export interface TreeNode {
  readonly color: Color;
  readonly left: Tree;
  readonly right: Tree;
}

/** `null` is a leaf (NIL), which is black and holds no key. */
export type Tree = TreeNode | null;

/** Whether red nodes are to be as many or as few as they can. */
export type Goal = "most" | "fewest";

export const ANY_ROOT: readonly Color[] = ["red", "black"];
export const BLACK_ROOT: readonly Color[] = ["black"];

export const colorOf = (tree: Tree): Color => tree?.color ?? "black";

export interface TreeMeasures {
  readonly keys: number;
  readonly red: number;
  readonly black: number;
  /** The black nodes below the root on a path to a leaf, the leaf included. */
  readonly blackHeight: number;
  /** The internal nodes of each colour on each level, from the root down. */
  readonly levels: readonly Readonly<Record<Color, number>>[];
}

/** For a valid tree. */
export function measureTree(tree: Tree): TreeMeasures {
  const levels: Record<Color, number>[] = [];
  const total = { red: 0, black: 0 };
  const visit = (node: Tree, depth: number): void => {
    if (!node) return;
    levels[depth] ??= { red: 0, black: 0 };
    levels[depth][node.color]++;
    total[node.color]++;
    visit(node.left, depth + 1);
    visit(node.right, depth + 1);
  };
  visit(tree, 0);
  let blackHeight = 0;
  for (let node = tree; node; node = node.left) if (colorOf(node.left) === "black") blackHeight++;
  return { keys: total.red + total.black, ...total, blackHeight, levels };
}
