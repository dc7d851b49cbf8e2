import { InputError } from "@seqcheck/exact";
import { type HierarchyPointNode, hierarchy, tree as tidyTree } from "d3-hierarchy";
import { type LabelledNode, labelled, summary } from "./labelled.ts";
import { measureTree, type Tree } from "./tree.ts";

const MAX_DRAWN_KEYS = 100_000;

export const FILLS = { red: "#c62828", black: "#212121" } as const;

export interface SvgOptions {
  /** Write each key in its node; true unless given. Without keys the picture is smaller. */
  readonly keys?: boolean;
}

type Placed = HierarchyPointNode<LabelledNode | null>;

/** An only child gets an unseen sibling, which keeps it on its own side. */
const childrenOf = (node: LabelledNode | null) =>
  node?.left || node?.right ? [node.left, node.right] : null;

const round = (x: number): number => Math.round(10 * x) / 10;

/**
 * A picture in which red nodes are round and black nodes square. Its colours are attributes, which any
 * style sheet overrides through the classes `edges`, `red`, `black` and `keys` inside `.red-black-tree`.
 */
export function treeToSvg(tree: Tree, { keys: showKeys = true }: SvgOptions = {}): string {
  const { keys } = measureTree(tree);
  if (keys > MAX_DRAWN_KEYS) throw new InputError(`a picture may have at most ${MAX_DRAWN_KEYS} keys`);
  const radius = showKeys ? Math.max(12, 4 * String(keys).length + 2) : 6;
  const placed = tidyTree<LabelledNode | null>()
    .nodeSize([2.4 * radius, 3.6 * radius])
    .separation((x, y) => (x.parent === y.parent ? 1 : 1.15))(hierarchy(labelled(tree), childrenOf))
    .descendants()
    .filter((node): node is Placed & { data: LabelledNode } => node.data !== null);

  const margin = radius + 2;
  const left = placed.reduce((least, { x }) => Math.min(least, x), 0) - margin;
  const width = Math.ceil(placed.reduce((most, { x }) => Math.max(most, x), 0) + margin - left);
  const height = Math.ceil((placed.at(-1)?.y ?? 0) + 2 * margin);
  const x = (node: Placed, by = 0) => round(node.x - left + by);
  const y = (node: Placed, by = 0) => round(node.y + margin + by);
  const half = 0.9 * radius;

  const edges = placed.map((node) =>
    node.parent ? `M${x(node.parent)} ${y(node.parent)}L${x(node)} ${y(node)}` : "",
  );
  const reds = placed
    .filter(({ data }) => data.color === "red")
    .map((node) => `<circle cx="${x(node)}" cy="${y(node)}" r="${radius}"/>`);
  const side = round(2 * half);
  const blacks = placed
    .filter(({ data }) => data.color === "black")
    .map((node) => `<rect x="${x(node, -half)}" y="${y(node, -half)}" width="${side}" height="${side}"/>`);
  const labels = showKeys
    ? placed.map((node) => `<text x="${x(node)}" y="${y(node, 4)}">${node.data.key}</text>`)
    : [];

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="red-black-tree" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>A red-black tree on ${summary(tree)}. Red nodes are round, black nodes square.</title>`,
    `<path class="edges" fill="none" stroke="#888" stroke-width="1.5" d="${edges.join("")}"/>`,
    `<g class="red" fill="${FILLS.red}">${reds.join("")}</g>`,
    `<g class="black" fill="${FILLS.black}" stroke="#888">${blacks.join("")}</g>`,
    `<g class="keys" fill="#fff" font-family="sans-serif" font-size="12" text-anchor="middle">${labels.join("")}</g>`,
    "</svg>\n",
  ].join("\n");
}
