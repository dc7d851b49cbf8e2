/** Theorem 1's recursion on whole sets: every number of red nodes that some tree has. */
import type { Color } from "../trees/tree.ts";

/** A set of counts, as ascending intervals with both ends included. */
type Counts = readonly (readonly [number, number])[];

/** By size, then black-height. `child` is what may hang from a black node of that black-height. */
const cells: Readonly<Record<Color | "child", Counts>>[][] = [];

function union(intervals: Counts): Counts {
  const merged: [number, number][] = [];
  for (const [low, high] of intervals.toSorted((x, y) => x[0] - y[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

/** The counts of a root, which itself adds `own`, over two subtrees. */
function join(keys: number, own: number, subtree: (keys: number) => Counts): Counts {
  const highestFrom = new Map<number, number>();
  for (let left = 0; 2 * left < keys; left++) {
    for (const x of subtree(left)) {
      for (const y of subtree(keys - 1 - left)) {
        const low = own + x[0] + y[0];
        highestFrom.set(low, Math.max(own + x[1] + y[1], highestFrom.get(low) ?? 0));
      }
    }
  }
  return union([...highestFrom]);
}

function cellsOfSize(keys: number): (typeof cells)[number] {
  const empty: Counts = keys === 0 ? [[0, 0]] : [];
  const row: (typeof cells)[number] = [{ red: [], black: empty, child: [] }];
  // A tree of black-height j has at least 2^j - 1 keys, and may be a child at black-height j + 1.
  for (let j = 1; 2 ** (j - 1) - 1 <= keys; j++) {
    const red = join(keys, 1, (size) => cells[size]?.[j - 1]?.black ?? []);
    const black = join(keys, 0, (size) => cells[size]?.[j]?.child ?? []);
    row.push({ red, black, child: union([...red, ...(row[j - 1]?.black ?? [])]) });
  }
  return row;
}

/** The numbers of red nodes, ascending, in trees on this many keys with a root of one of these colours. */
export function attainableCounts(keys: number, roots: readonly Color[]): number[] {
  while (cells.length <= keys) cells.push(cellsOfSize(cells.length));
  const intervals = union((cells[keys] ?? []).flatMap((cell) => roots.flatMap((root) => cell[root])));
  return intervals.flatMap(([low, high]) => Array.from({ length: high - low + 1 }, (_, i) => low + i));
}
