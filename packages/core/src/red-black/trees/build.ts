/** Trees that attain r(n), rb(n) and s(n), each built in O(n). */
import { InputError } from "@seqcheck/exact";
import type { Tree } from "./tree.ts";

export const MAX_TREE_KEYS = 1_000_000;

export interface TreeOptions {
  /** The fewest red nodes rather than the most. */
  readonly fewest?: boolean;
  /** Require a black root, as textbooks do. A tree with the fewest red nodes has one anyway. */
  readonly blackRoot?: boolean;
}

/**
 * The paper's maximal tree: complete, with its nodes numbered 1 to n as in a heap. With p = floor(n/4),
 * the nodes p + 1 to 2p + 1 are black, those after them are red, and 1 to p are the maximal tree on p keys.
 */
function mostRed(keys: number, blackRoot: boolean): Tree {
  const black = new Uint8Array(keys + 1);
  for (let n = keys; n >= (blackRoot ? 1 : 2); n >>= 2) black.fill(1, (n >> 2) + 1, 2 * (n >> 2) + 2);
  const subtree = (at: number): Tree =>
    at > keys
      ? null
      : { color: black[at] ? "black" : "red", left: subtree(2 * at), right: subtree(2 * at + 1) };
  return subtree(1);
}

/** From the n + 1 leaves up, pairs each level under black nodes. Only an odd one out needs a red node. */
function fewestRed(keys: number): Tree {
  let level: Tree[] = new Array(keys + 1).fill(null);
  while (level.length > 1) {
    const below = level;
    const at = (index: number): Tree => below[index] ?? null;
    const odd = below.length % 2;
    level = Array.from({ length: below.length >> 1 }, (_, i) => ({
      color: "black",
      left: odd && i === 0 ? { color: "red", left: at(0), right: at(1) } : at(2 * i + odd),
      right: at(2 * i + odd + 1),
    }));
  }
  return level[0] ?? null;
}

/** A red-black tree on this many keys with the most, or the fewest, red nodes. */
export function buildTree(keys: number, { fewest = false, blackRoot = false }: TreeOptions = {}): Tree {
  if (keys > MAX_TREE_KEYS) throw new InputError(`a tree may have at most ${MAX_TREE_KEYS} keys`);
  if (!Number.isInteger(keys) || keys < 0) throw new InputError("the number of keys must be 0, 1, 2, ...");
  return fewest ? fewestRed(keys) : mostRed(keys, blackRoot);
}
