import { Budget, MINUS_INFINITY } from "@seqcheck/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import { attainableCounts } from "../../../src/red-black/sequences/attainable.ts";
import { cheapestPairs, NONE } from "../../../src/red-black/sequences/convolution.ts";
import { bestWithChildren, tableEntry } from "../../../src/red-black/sequences/dp.ts";
import { implementations, r, rb, s } from "../../../src/red-black/sequences/index.ts";
import { allTrees } from "../../../src/red-black/trees/enumerate.ts";
import { colorOf } from "../../../src/red-black/trees/tree.ts";

const range = (from, to) => Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => Number(from) + i);

test("pairing runs is the same as trying every split, for any row", () => {
  const run = fc.tuple(
    fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constant(NONE)),
    fc.integer({ min: 1, max: 10 }),
  );
  fc.assert(
    fc.property(fc.array(run), (runs) => {
      const row = runs.flatMap(([cost, length]) => new Array(length).fill(cost));
      const pair = (x, y) => (x === NONE || y === NONE ? NONE : x + y);
      const plain = row.map((_, i) =>
        Math.min(NONE, ...row.slice(0, i).map((cost, t) => pair(cost, row[i - 1 - t]))),
      );
      expect([...cheapestPairs(Int32Array.from(row))]).toEqual(plain);
    }),
    { numRuns: 500 },
  );
});

test("the table is that of Theorem 1 as printed", () => {
  const a = (i, j, k) => tableEntry(i, j, k === 0 ? "red" : "black", "most") ?? -Infinity;
  for (const i of range(1, 200)) {
    for (const j of range(1, 9)) {
      const best = (f) => Math.max(...range(0, i >> 1).map((t) => f(t, i - t - 1)));
      const alpha1 = best((t, u) => a(t, j - 1, 1) + a(u, j - 1, 1));
      const alpha2 = best((t, u) => a(t, j, 0) + a(u, j, 0));
      const alpha3 = best((t, u) => a(t, j - 1, 1) + a(u, j, 0));
      expect([a(i, j, 0), a(i, j, 1)]).toEqual([1 + alpha1, Math.max(alpha1, alpha2, alpha3)]);
    }
  }
});

test.each(range(0, 14))("the tables for %i keys agree with the enumeration", (keys) => {
  const counts = (trees) => [...new Set(trees.map(({ red }) => red))].sort((x, y) => x - y);
  for (const root of ["red", "black"]) {
    const trees = allTrees(keys).filter(({ tree }) => colorOf(tree) === root);
    expect(attainableCounts(keys, [root])).toEqual(counts(trees));
    for (const j of range(-1, 5)) {
      const reds = counts(trees.filter(({ blackHeight }) => blackHeight === j));
      expect([tableEntry(keys, j, root, "fewest"), tableEntry(keys, j, root, "most")]).toEqual([
        reds[0],
        reds.at(-1),
      ]);
    }
  }
});

test("the best tree with children of given colours is that of the enumeration", () => {
  const listed = implementations.find(({ name, method }) => name === "children" && method === "enumeration");
  const colors = ["red", "black"];
  for (const i of range(0, 13)) {
    for (const j of range(0, 4)) {
      for (const [k, l] of [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ]) {
        const best = bestWithChildren(i, j, colors[k], colors[l]);
        const expected = listed.apply([i, j, k, l].map(BigInt), new Budget(1e6));
        expect(best === undefined ? MINUS_INFINITY : BigInt(best)).toBe(expected);
      }
    }
  }
});

test("every count between the fewest and the most occurs", () => {
  for (const keys of range(0, 300)) {
    expect(attainableCounts(keys, ["red", "black"])).toEqual(range(s(keys), r(keys)));
    expect(attainableCounts(keys, ["black"]).at(-1)).toBe(Number(rb(keys)));
  }
});
