/**
 * Theorem 1's dynamic programme over size, black-height and the colour of the root.
 *
 * The black-height of a node counts the black nodes below it on a path to a leaf, the leaf included. So
 * the empty tree, a lone black leaf, has black-height 0; that is the only base case. Every black-height at
 * which a tree exists is tried: the paper's bounds on j would leave out the tree of one key.
 */
import type { Color, Goal } from "../trees/tree.ts";
import { cheapestPairs, NONE } from "./convolution.ts";

/** By size, the least cost of a tree with each root. A black node costs 1, or -1 if reds are to be fewest. */
type Layer = Readonly<Record<Color, Int32Array>>;

const BLACK_COST: Readonly<Record<Goal, number>> = { most: 1, fewest: -1 };

/** The layers for black-heights 0, 1, 2, ... and sizes up to `keys`. */
function fill(keys: number, goal: Goal): Layer[] {
  const none = new Int32Array(keys + 1).fill(NONE);
  let layer: Layer = { red: none, black: none.with(0, 0) };
  const layers: Layer[] = [];
  while (layer.black.some((cost) => cost !== NONE)) {
    layers.push(layer);
    const below = layer.black;
    // A red root has two black children of the black-height below: α1.
    const red = cheapestPairs(below);
    // Either child of a black root is such a black tree, or a red one of the same black-height: α1 to α4.
    const child = red.map((cost, size) => Math.min(cost, below[size] ?? NONE));
    const black = cheapestPairs(child).map((cost) => (cost === NONE ? NONE : cost + BLACK_COST[goal]));
    layer = { red, black };
  }
  return layers;
}

const tables: Record<Goal, Layer[]> = { most: [], fewest: [] };

/** Makes the table reach this size now. Without it the table doubles as larger sizes are asked for. */
export function reserve(keys: number, goal: Goal): Layer[] {
  const known = tables[goal][0]?.black.length ?? 0;
  if (keys >= known) tables[goal] = fill(Math.max(keys, 2 * known), goal);
  return tables[goal];
}

/** The paper's a(i, j, k): the most (or fewest) red nodes in such a tree, if there is one. */
export function tableEntry(keys: number, blackHeight: number, root: Color, goal: Goal): number | undefined {
  const cost = reserve(keys, goal)[blackHeight]?.[root][keys] ?? NONE;
  return cost === NONE ? undefined : keys - cost * BLACK_COST[goal];
}

/** The most red nodes under a black root whose children have these colours, with at most half of the keys on the left. */
export function bestWithChildren(
  keys: number,
  blackHeight: number,
  left: Color,
  right: Color,
): number | undefined {
  const child = (size: number, color: Color) =>
    tableEntry(size, color === "red" ? blackHeight : blackHeight - 1, color, "most") ?? -Infinity;
  let most = -Infinity;
  for (let size = 0; 2 * size <= keys; size++)
    most = Math.max(most, child(size, left) + child(keys - 1 - size, right));
  return most < 0 ? undefined : most;
}

/** The most (or fewest) red nodes at any black-height, with a root of one of these colours. */
export function bestOfTable(keys: number, roots: readonly Color[], goal: Goal): number {
  let least = NONE;
  for (const layer of reserve(keys, goal)) {
    for (const root of roots) least = Math.min(least, layer[root][keys] ?? NONE);
  }
  return keys - least * BLACK_COST[goal];
}
