/**
 * The two kinds of integer that generated code computes with. JavaScript's operators work on both, so one
 * translation serves for both; what differs is here. A result is either exact or not returned at all.
 */
import { bitLength, floorDiv, floorLog, floorMod, NoValue, root } from "@seqcheck/exact";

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
  /** The next three need y ≠ 0. */
  floorDiv(x: T, y: T): T;
  exactDiv(x: T, y: T): T;
  mod(x: T, y: T): T;
  power(x: T, exponent: T): T;
  /** For x ≥ 0. */
  floorSqrt(x: T): T;
  /** For base ≥ 2 and x ≥ 1. */
  floorLog(base: T, x: T): T;
}

export interface Width<T = number | bigint> {
  readonly largest: bigint;
  /** What follows the digits of a literal. */
  readonly suffix: string;
  readonly operations: Operations<T>;
}

/** Rounding is monotonic, so a true result of 2^53 or more in size never rounds to one that passes. */
const fit = (x: number): number => (Math.abs(x) <= 9007199254740991 ? x : giveUp());

/**
 * Doubles that hold safe integers. A quotient x/y that is not an integer is at least 1/|y| from one, and
 * is rounded by at most |x/y| / 2^53, which is less: so its floor, and whether it is whole, are exact.
 */
export const MACHINE: Width<number> = {
  largest: 2n ** 53n - 1n,
  suffix: "",
  operations: {
    fit,
    narrow: (value) =>
      typeof value === "number" || typeof value === "bigint" ? fit(Number(value)) : giveUp(),
    floorDiv: (x, y) => Math.floor(x / y),
    exactDiv: (x, y) => (Number.isInteger(x / y) ? x / y : giveUp()),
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
  },
};

/** Up to this size an operation takes about one step of a budget, and a term little memory. */
const WIDE_BITS = 256;
const HIGHEST = 2n ** BigInt(WIDE_BITS);
const LOWEST = -HIGHEST;

const fitWide = (x: bigint): bigint => (x <= HIGHEST && x >= LOWEST ? x : giveUp());

export const WIDE: Width<bigint> = {
  largest: HIGHEST,
  suffix: "n",
  operations: {
    fit: fitWide,
    narrow: (value) =>
      typeof value === "number" || typeof value === "bigint" ? fitWide(BigInt(value)) : giveUp(),
    floorDiv,
    exactDiv: (x, y) => (x % y === 0n ? x / y : giveUp()),
    mod: floorMod,
    power(x, exponent) {
      if (x === -1n) return exponent & 1n ? -1n : 1n;
      if (x === 1n || (x === 0n && exponent > 0n)) return x;
      if (exponent < 0n || (bitLength(x) - 1) * Number(exponent) > WIDE_BITS) giveUp();
      return fitWide(x ** exponent);
    },
    floorSqrt: (x) => root(x, 2n),
    floorLog,
  },
};
