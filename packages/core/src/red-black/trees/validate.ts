/** A tree that may break the rules. A leaf is `null`, or a node without children that states its colour. */
export type UncheckedTree = null | {
  readonly color: string;
  readonly left?: UncheckedTree;
  readonly right?: UncheckedTree;
};

export interface Violation {
  /** Numbered as in the paper and in Cormen et al. */
  readonly property: 1 | 2 | 3 | 4 | 5;
  /** The way from the root to the node at fault, such as `LRL`. */
  readonly path: string;
  readonly message: string;
}

const PROPERTIES = {
  1: "every node is red or black",
  2: "the root is black",
  3: "every leaf is black",
  4: "both children of a red node are black",
  5: "all paths from a node down to the leaves have equally many black nodes",
} as const;

interface Visit {
  readonly node: UncheckedTree;
  /** The black nodes above it. */
  readonly blacks: number;
  readonly depth: number;
  readonly parent?: Visit;
  readonly side?: "L" | "R";
}

function violation(property: Violation["property"], at: Visit): Violation {
  let path = "";
  for (let step: Visit | undefined = at; step?.side; step = step.parent) path = step.side + path;
  const place = path === "" ? "the root" : `node ${path}`;
  return { property, path, message: `property ${property} fails at ${place}: ${PROPERTIES[property]}` };
}

function commonAncestor(first: Visit, second: Visit): Visit {
  let [x, y] = [first, second];
  while (x !== y) {
    if (x.depth > y.depth) x = x.parent ?? y;
    else y = y.parent ?? x;
  }
  return x;
}

/**
 * The first red-black property that a tree breaks, if any. Property 2 is asked for only with `blackRoot`.
 * Uses no recursion, since a tree that is not valid may be as deep as it is large.
 */
export function validateTree(tree: UncheckedTree, { blackRoot = false } = {}): Violation | undefined {
  const pending: Visit[] = [{ node: tree, blacks: 0, depth: 0 }];
  let lastLeaf: Visit | undefined;
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { node, parent } = visit;
    const color = node ? node.color : "black";
    if (color !== "red" && color !== "black") return violation(1, visit);
    if (color === "red" && blackRoot && !parent) return violation(2, visit);
    if (node?.left === undefined && node?.right === undefined) {
      if (color === "red") return violation(3, visit);
      if (lastLeaf && lastLeaf.blacks !== visit.blacks) return violation(5, commonAncestor(lastLeaf, visit));
      lastLeaf = visit;
      continue;
    }
    if (color === "red" && parent?.node?.color === "red") return violation(4, parent);
    const blacks = visit.blacks + (color === "black" ? 1 : 0);
    const depth = visit.depth + 1;
    pending.push(
      { node: node.right ?? null, side: "R", blacks, depth, parent: visit },
      { node: node.left ?? null, side: "L", blacks, depth, parent: visit },
    );
  }
  return undefined;
}
