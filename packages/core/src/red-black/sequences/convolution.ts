/** Stands for "no such tree". Two of them add up without overflow. */
export const NONE = 2 ** 29;

const LONGEST_RUN = 4;
/** More than the two runs' extra lengths together, so that codes add without a carry. */
const STRIDE = 2 * LONGEST_RUN;

/** A row as runs of equal cost, each coded as `STRIDE * start + (length - 1)`. */
function runsOf(row: Int32Array): { codes: Int32Array; costs: Int32Array } {
  const codes: number[] = [];
  const costs: number[] = [];
  for (let start = 0, length = 1; start < row.length; start += length) {
    const cost = row[start] ?? NONE;
    for (length = 1; length < LONGEST_RUN && row[start + length] === cost; ) length++;
    if (cost === NONE) continue;
    codes.push(STRIDE * start + length - 1);
    costs.push(cost);
  }
  return { codes: Int32Array.from(codes), costs: Int32Array.from(costs) };
}

/** For each sum of two codes, the least sum of their costs. */
function pairRuns(codes: Int32Array, costs: Int32Array, end: number): Int32Array {
  const least = new Int32Array(end).fill(NONE);
  for (let p = 0; p < codes.length; p++) {
    const code = codes[p] as number;
    const cost = costs[p] as number;
    for (let q = p; q < codes.length; q++) {
      const at = code + (codes[q] as number);
      if (at >= end) break;
      const sum = cost + (costs[q] as number);
      if (sum < (least[at] as number)) least[at] = sum;
    }
  }
  return least;
}

/**
 * For each size i, the least of `row[t] + row[i - 1 - t]` over all t: the cheapest two subtrees for a root.
 * Every split is covered and nothing is assumed of the row. Where neighbouring sizes cost the same, a
 * pair of runs stands for up to 16 splits at once.
 */
export function cheapestPairs(row: Int32Array): Int32Array {
  const { codes, costs } = runsOf(row);
  const least = pairRuns(codes, costs, STRIDE * row.length);
  const result = new Int32Array(row.length).fill(NONE);
  for (let code = 0; code < least.length; code++) {
    const cost = least[code] as number;
    if (cost === NONE) continue;
    const first = Math.floor(code / STRIDE) + 1;
    const last = Math.min(first + (code % STRIDE), row.length - 1);
    for (let size = first; size <= last; size++) result[size] = Math.min(result[size] as number, cost);
  }
  return result;
}
