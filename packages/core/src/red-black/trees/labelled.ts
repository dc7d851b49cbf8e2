import { type Color, measureTree, type Tree } from "./tree.ts";

/** A node with its key, as the formats show it. */
export interface LabelledNode {
  readonly key: number;
  readonly color: Color;
  readonly left: LabelledNode | null;
  readonly right: LabelledNode | null;
}

/** Gives the nodes the keys 1 to n, from left to right. */
export function labelled(tree: Tree): LabelledNode | null {
  let count = 0;
  const label = (node: Tree): LabelledNode | null => {
    if (!node) return null;
    const left = label(node.left);
    return { key: ++count, color: node.color, left, right: label(node.right) };
  };
  return label(tree);
}

export function summary(tree: Tree): string {
  const { keys, red, black, blackHeight } = measureTree(tree);
  return `${keys} ${keys === 1 ? "key" : "keys"}: ${red} red, ${black} black; black-height ${blackHeight}`;
}
