import { type LabelledNode, labelled, summary } from "./labelled.ts";
import { FILLS, treeToSvg } from "./svg.ts";
import { measureTree, type Tree } from "./tree.ts";

/** The tree on its side: the root at the left, the keys ascending down the page. */
function toText(tree: Tree): string {
  const lines = [summary(tree)];
  const draw = (node: LabelledNode | null, above: string, own: string, below: string): void => {
    if (!node) return;
    draw(node.left, `${above}    `, `${above}┌── `, `${above}│   `);
    lines.push(`${own}${node.key} ${node.color}`);
    draw(node.right, `${below}│   `, `${below}└── `, `${below}    `);
  };
  draw(labelled(tree), "", "", "");
  return `${lines.join("\n")}\n`;
}

function toDot(tree: Tree): string {
  const lines = [`label="${summary(tree)}"`, "ordering=out", "node [style=filled, fontcolor=white]"];
  const draw = (node: LabelledNode | null): void => {
    if (!node) return;
    const { key, color, left, right } = node;
    lines.push(
      `${key} [class=${color}, shape=${color === "red" ? "circle" : "square"}, fillcolor="${FILLS[color]}"]`,
    );
    if (!left && !right) return;
    for (const child of [left, right]) {
      // An only child gets an unseen sibling, which keeps it on its own side.
      if (child) lines.push(`${key} -> ${child.key}`);
      else lines.push(`nil${key} [style=invis]`, `${key} -> nil${key} [style=invis]`);
      draw(child);
    }
  };
  draw(labelled(tree));
  return `digraph {\n  ${lines.join(";\n  ")};\n}\n`;
}

function toJson(tree: Tree): string {
  const { keys, red, black, blackHeight } = measureTree(tree);
  return `${JSON.stringify({ version: 1, keys, red, black, blackHeight, root: labelled(tree) })}\n`;
}

const FORMATS = { text: toText, svg: treeToSvg, dot: toDot, json: toJson };

export type TreeFormat = keyof typeof FORMATS;

export const formatTree = (tree: Tree, format: TreeFormat): string => FORMATS[format](tree);
