/**
 * The two kinds of integer that generated code computes with. JavaScript's operators work on both, so one
 * translation serves for both; what differs is here. A result is either exact or not returned at all.
 */
import {
  type Budget,
  floorDiv,
  floorLog,
  floorMod,
  gcd,
  MAX_BITS,
  NoValue,
  power,
  root,
  sizeOf,
  spendOnGcd,
  spendOnProduct,
} from "@seqcheck/exact";
import { smallGcd } from "./shortcuts.ts";

const BEYOND_REACH = /* @__PURE__ */ new NoValue("unsupported", "beyond the reach of compiled code");

/** Leaves the present index to a wider integer, or to the evaluator. */
export function giveUp(): never {
  throw BEYOND_REACH;
}

/** The functions that generated code may call. Every argument is an integer that fits. */
interface Operations<T> {
  /** The result of one `+`, `-` or `*`, if it fits. */
  fit(x: T): T;
  /** What a sequence or a function returned, if that is an integer that fits. */
  narrow(value: unknown): T;
  /** The next four need y ≠ 0. */
  floorDiv(x: T, y: T): T;
  exactDiv(x: T, y: T): T;
  mod(x: T, y: T): T;
  gcd(x: T, y: T): T;
  power(x: T, exponent: T): T;
  /** For x ≥ 0. */
  floorSqrt(x: T): T;
  /** For base ≥ 2 and x ≥ 1. */
  floorLog(base: T, x: T): T;
}

/** Holds the budget of the present call. */
export interface Meter {
  budget: Budget;
}

export interface Width<T = number | bigint> {
  readonly largest?: bigint;
  /** What follows the digits of a literal. */
  readonly suffix: string;
  operations(meter: Meter): Operations<T>;
}

export const LARGEST_SMALL = 2n ** 53n - 1n;

/** Rounding is monotonic, so a true result of 2^53 or more in size never rounds to one that passes. */
const fit = (x: number): number => (Math.abs(x) <= 9007199254740991 ? x : giveUp());

/**
 * Doubles that hold safe integers. A quotient x/y that is not an integer is at least 1/|y| from one, and
 * is rounded by at most |x/y| / 2^53, which is less: so its floor, and whether it is whole, are exact.
 */
const ON_DOUBLES: Operations<number> = {
  fit,
  narrow: (value) => (typeof value === "number" || typeof value === "bigint" ? fit(Number(value)) : giveUp()),
  floorDiv: (x, y) => Math.floor(x / y),
  exactDiv: (x, y) => (Number.isInteger(x / y) ? x / y : giveUp()),
  gcd: smallGcd,
  mod: (x, y) => x - fit(y * Math.floor(x / y)),
  power(x, exponent) {
    if (x === -1) return exponent & 1 ? -1 : 1;
    if (exponent < 0 || exponent > 53) return x === 1 || (x === 0 && exponent > 0) ? x : giveUp();
    // The language does not promise that `**` is exact.
    let result = 1;
    for (let rest = exponent, square = x; rest > 0; rest >>= 1, square *= square) {
      if (rest & 1) result *= square;
    }
    return fit(result);
  },
  floorSqrt(x) {
    const guess = Math.round(Math.sqrt(x));
    return guess * guess > x ? guess - 1 : guess;
  },
  floorLog(base, x) {
    if (base === 2) return x < 2 ** 32 ? 31 - Math.clz32(x) : 63 - Math.clz32(x / 2 ** 32);
    let exponent = 0;
    for (let power = base; power <= x; power *= base) exponent++;
    return exponent;
  },
};

export const MACHINE: Width<number> = { largest: LARGEST_SMALL, suffix: "", operations: () => ON_DOUBLES };

/** Up to this size an operation takes about one step of a budget. */
const FREE_BITS = 256;

/** 2^256, 2^512, 2^1024, ... and their negatives, as far as they have been needed. Comparing with one takes no time. */
const ABOVE = [1n << BigInt(FREE_BITS)];
const BELOW = [-(1n << BigInt(FREE_BITS))];

/** Pays for the operation that made x, as if it were a product. */
function paidFor(x: bigint, budget: Budget): bigint {
  let bits = FREE_BITS;
  for (let i = 0; x > (ABOVE[i] as bigint) || x < (BELOW[i] as bigint); bits *= 2) {
    if (bits >= MAX_BITS) giveUp();
    ABOVE[++i] ??= 1n << BigInt(2 * bits);
    BELOW[i] ??= -(ABOVE[i] as bigint);
  }
  if (bits > FREE_BITS) spendOnProduct(budget, bits / 2, bits / 8);
  return x;
}

/** Integers of any size that the evaluator allows. */
export const WIDE: Width<bigint> = {
  suffix: "n",
  operations: (meter) => ({
    fit: (x) => paidFor(x, meter.budget),
    narrow: (value) =>
      typeof value === "bigint" ? value : typeof value === "number" ? BigInt(value) : giveUp(),
    floorDiv,
    exactDiv(x, y) {
      const quotient = x / y;
      return quotient * y === x ? quotient : giveUp();
    },
    mod: floorMod,
    gcd(x, y) {
      spendOnGcd(meter.budget, sizeOf(x), sizeOf(y));
      return gcd(x, y);
    },
    power(x, exponent) {
      if (exponent < 0n && x !== 1n && x !== -1n) giveUp();
      return power(x, exponent, meter.budget) as bigint;
    },
    floorSqrt: (x) => root(paidFor(x, meter.budget), 2n),
    floorLog: (base, x) => floorLog(base, paidFor(x, meter.budget)),
  }),
};
