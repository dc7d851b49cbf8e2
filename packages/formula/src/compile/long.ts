/**
 * Standard functions from machine integers to long ones. Factorials and binomial coefficients come from the last
 * that was computed at the same place in a formula: along a sum or a range the arguments move by little, so that
 * takes one short product and one short division.
 */
import { type Budget, choose, factorial, sizeOf } from "@seqcheck/exact";
import { longDivisorSigma } from "./arithmetic.ts";

/** Nothing leaves the arguments to the function's own record. */
type LongShortcut = (budget: Budget, ...args: number[]) => bigint | undefined;

/** Arguments this close to the last are reached by steps. */
const NEAR = 32;

/** The product of the integers above `from` and up to `to`, times `first`. It stays in doubles while it can. */
function rising(first: bigint, from: number, to: number): bigint {
  let [product, pending] = [first, 1];
  for (let i = from + 1; i <= to; i++) {
    if (pending * i > Number.MAX_SAFE_INTEGER) [product, pending] = [product * BigInt(pending), 1];
    pending *= i;
  }
  return pending === 1 ? product : product * BigInt(pending);
}

function rescaled(value: bigint, num: bigint, den: bigint, budget: Budget): bigint {
  budget.spendBits(sizeOf(value));
  return den === 1n ? value * num : (value * num) / den;
}

function steppedFactorial(): LongShortcut {
  let [last, value] = [0, 1n];
  return (budget, n) => {
    if (n < 0) return undefined;
    value =
      Math.abs(n - last) <= NEAR
        ? rescaled(value, rising(1n, last, n), rising(1n, n, last), budget)
        : factorial(BigInt(n), budget);
    last = n;
    return value;
  };
}

function steppedBinomial(): LongShortcut {
  let [top, left, value] = [0, 0, 1n];
  return (budget, n, k) => {
    if (k < 0 || k > n) return undefined;
    const right = top - left;
    if (Math.abs(n - top) + Math.abs(k - left) > NEAR) value = choose(BigInt(n), BigInt(k), budget);
    else {
      const num = rising(rising(rising(1n, top, n), k, left), n - k, right);
      const den = rising(rising(rising(1n, n, top), left, k), right, n - k);
      value = rescaled(value, num, den, budget);
    }
    top = n;
    left = k;
    return value;
  };
}

function steppedCatalan(): LongShortcut {
  const binomial = steppedBinomial();
  return (budget, n) => {
    const central = Number.isSafeInteger(2 * n) ? binomial(budget, 2 * n, n) : undefined;
    return central && central / BigInt(n + 1);
  };
}

/** By name and number of arguments. Each call makes a function with a memory of its own. */
export const LONG_SHORTCUTS: ReadonlyMap<string, () => LongShortcut> = new Map([
  ["factorial/1", steppedFactorial],
  ["binomial/2", steppedBinomial],
  ["Catalan/1", steppedCatalan],
  ["DivisorSigma/2", () => longDivisorSigma],
]);
