import type { Budget } from "../failure/budget.ts";
import { spendOnProduct } from "../numbers/cost.ts";
import { abs, bitLength, min } from "../numbers/integer.ts";
import { kept } from "./kept.ts";

/** Factorials and rows of Pascal's triangle are kept to here, which takes up to 20 MB. */
const LAST_KEPT = 1024n;

/** first (first + step) ... with `count` factors, multiplied in balanced halves. */
export function progression(first: bigint, step: bigint, count: bigint, budget: Budget): bigint {
  spendOnProduct(budget, Number(count) * bitLength(abs(first) + abs(step * count)));
  budget.spend(Number(count));
  const product = (from: bigint, length: bigint): bigint => {
    if (length > 16n)
      return product(from, length / 2n) * product(from + step * (length / 2n), length - length / 2n);
    let result = 1n;
    for (let i = 0n; i < length; i++) result *= from + step * i;
    return result;
  };
  return product(first, count);
}

const smallFactorial = /* @__PURE__ */ kept<bigint>(
  function* () {
    for (let n = 1n, product = 1n; ; product *= n++) yield product;
  },
  (n) => n,
);

/** For n >= 0. */
export const factorial = (n: bigint, budget: Budget): bigint =>
  n <= LAST_KEPT ? smallFactorial(n, budget) : progression(1n, 1n, n, budget);

const pascal: bigint[][] = [];

/** The binomial coefficient, for 0 <= k <= n. */
export function choose(n: bigint, k: bigint, budget: Budget): bigint {
  const lower = min(k, n - k);
  if (n > LAST_KEPT) {
    const product = progression(n, -1n, lower, budget);
    spendOnProduct(budget, bitLength(product));
    return product / factorial(lower, budget);
  }
  budget.spend(2 + Number(lower) / 64);
  pascal[Number(n)] ??= [1n];
  const row = pascal[Number(n)] as bigint[];
  for (let j = BigInt(row.length); j <= lower; j++) row.push(((row.at(-1) as bigint) * (n - j + 1n)) / j);
  return row[Number(lower)] as bigint;
}
