import type { Budget } from "../failure/budget.ts";
import { spendOnProduct } from "../numbers/cost.ts";
import { abs, bitLength, min } from "../numbers/integer.ts";
import { kept } from "./kept.ts";

/** Factorials and rows of Pascal's triangle are kept to here, which takes up to 20 MB. */
const LAST_KEPT = 1024n;

/** In balanced halves, which is much quicker than from left to right. */
function productOf(first: bigint, step: bigint, count: bigint): bigint {
  const half = count / 2n;
  if (count > 16n) return productOf(first, step, half) * productOf(first + step * half, step, count - half);
  let result = 1n;
  for (let i = 0n; i < count; i++) result *= first + step * i;
  return result;
}

function spendOnProgression(budget: Budget, count: bigint, largest: bigint): void {
  spendOnProduct(budget, Number(count) * bitLength(largest));
  budget.spend(Number(count));
}

/** first (first + step) ... with `count` factors. */
export function progression(first: bigint, step: bigint, count: bigint, budget: Budget): bigint {
  spendOnProgression(budget, count, abs(first) + abs(step * count));
  return productOf(first, step, count);
}

const smallFactorial = /* @__PURE__ */ kept<bigint>(
  function* () {
    for (let n = 1n, product = 1n; ; product *= n++) yield product;
  },
  (n) => n,
);

/** Past the tables, so many of the latest results are kept, for a neighbour to start from. */
const NEIGHBOURS = 8;
/** A neighbour serves if it is at most so many steps away. */
const NEAR = 8n;

type Neighbour = readonly [parts: readonly bigint[], value: bigint];

/** to!/from!, as a numerator and a denominator. */
const factorialRatio = (to: bigint, from: bigint): [bigint, bigint] =>
  to < from ? [1n, productOf(to + 1n, 1n, from - to)] : [productOf(from + 1n, 1n, to - from), 1n];

/**
 * The function that takes [n, j, k, ...] to n!/(j! k! ...). Where a recent call had nearly the same arguments, it
 * goes on from that result by a few small factors.
 */
function fromNeighbours(afresh: (parts: readonly bigint[]) => bigint): (parts: readonly bigint[]) => bigint {
  const latest: Neighbour[] = [];
  return (parts) => {
    const position = latest.findIndex(([old]) => old.every((n, i) => abs(n - (parts[i] as bigint)) <= NEAR));
    const [neighbour] = position < 0 ? [] : latest.splice(position, 1);
    let [top, bottom] = [1n, 1n];
    neighbour?.[0].forEach((old, i) => {
      const [num, den] =
        i === 0 ? factorialRatio(parts[i] as bigint, old) : factorialRatio(old, parts[i] as bigint);
      [top, bottom] = [top * num, bottom * den];
    });
    const product = neighbour ? neighbour[1] * top : afresh(parts);
    const value = bottom === 1n ? product : product / bottom;
    if (latest.unshift([parts, value]) > NEIGHBOURS) latest.pop();
    return value;
  };
}

const largeFactorial = /* @__PURE__ */ fromNeighbours(([n = 0n]) => productOf(1n, 1n, n));
const largeBinomial = /* @__PURE__ */ fromNeighbours(
  ([n = 0n, k = 0n]) => productOf(n, -1n, k) / productOf(1n, 1n, k),
);

/** For n >= 0. */
export function factorial(n: bigint, budget: Budget): bigint {
  if (n <= LAST_KEPT) return smallFactorial(n, budget);
  spendOnProgression(budget, n, n);
  return largeFactorial([n]);
}

const pascal: bigint[][] = [];

/** The binomial coefficient, for 0 <= k <= n. */
export function choose(n: bigint, k: bigint, budget: Budget): bigint {
  const lower = min(k, n - k);
  if (n > LAST_KEPT) {
    spendOnProgression(budget, 2n * lower, n);
    return lower <= NEAR
      ? productOf(n, -1n, lower) / smallFactorial(lower, budget)
      : largeBinomial([n, lower, n - lower]);
  }
  budget.spend(2 + Number(lower) / 64);
  pascal[Number(n)] ??= [1n];
  const row = pascal[Number(n)] as bigint[];
  for (let j = BigInt(row.length); j <= lower; j++) row.push(((row.at(-1) as bigint) * (n - j + 1n)) / j);
  return row[Number(lower)] as bigint;
}
