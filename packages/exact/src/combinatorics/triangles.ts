import type { Budget } from "../failure/budget.ts";

/** A term is kept if the terms that lead to it take at most about this many bits. */
const KEPT_BITS = 2 ** 29;

/**
 * The triangle with T(0, 0) = 1 and T(n, k) = left(n, k) T(n-1, k-1) + above(n, k) T(n-1, k), for n, k >= 0. A term
 * needs only the first n - k + 1 terms of each column up to its own, so those near either edge are cheap.
 */
function triangle(left: (n: number, k: number) => number, above: (n: number, k: number) => number) {
  const columns: bigint[][] = [];

  /** Makes column k, whose first term is T(k, k), reach row k + depth. */
  function extend(column: bigint[], previous: readonly bigint[], k: number, depth: number): bigint[] {
    for (let i = column.length; i <= depth; i++) {
      const term =
        BigInt(left(k + i, k)) * (previous[i] ?? 0n) + BigInt(above(k + i, k)) * (column[i - 1] ?? 0n);
      column.push(k + i === 0 ? 1n : term);
    }
    return column;
  }

  return (row: bigint, index: bigint, budget: Budget): bigint => {
    if (index > row) return 0n;
    const [k, depth] = [Number(index), Number(row - index)];
    const bits = 64 + depth * Math.log2(k + depth + 1);
    const cells = (k + 1) * (depth + 1);
    const cost = cells * (1 + bits / 2048);
    if (cells * (bits + 256) > KEPT_BITS) {
      budget.spend(cost);
      let column: bigint[] = [];
      for (let j = 0; j <= k; j++) column = extend([], column, j, depth);
      return column[depth] as bigint;
    }
    budget.afford(cost);
    budget.spend(3 + bits / 1024);
    let first = k;
    while (first >= 0 && (columns[first]?.length ?? 0) <= depth) first--;
    for (let j = first + 1; j <= k; j++)
      columns[j] = extend(columns[j] ?? [], columns[j - 1] ?? [], j, depth);
    return columns[k]?.[depth] as bigint;
  };
}

/** Signed. */
export const stirlingFirst = /* @__PURE__ */ triangle(
  () => 1,
  (n) => 1 - n,
);
export const stirlingSecond = /* @__PURE__ */ triangle(
  () => 1,
  (_, k) => k,
);
/** The permutations of n things with k ascents. */
export const eulerian = /* @__PURE__ */ triangle(
  (n, k) => n - k,
  (_, k) => k + 1,
);
