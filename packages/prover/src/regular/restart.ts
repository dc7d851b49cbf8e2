/** The base, and what each track holds, are first guesses. These are thrown to begin again with better ones. */
import { floorLog } from "@seqcheck/exact";
import { outside } from "../common/outside.ts";

const MAX_BASE = 64;
const MAX_SCALE = 12;

export class Rebase {
  constructor(readonly base: bigint) {}
}

/**
 * A variable v needs another track. With scale 0 a track holds v itself; with scale s, base^(s*v).
 * The factor multiplies s, or becomes it.
 */
export class Rescale {
  constructor(
    readonly track: number,
    private readonly factor: number,
  ) {}

  after(scale: number): number {
    const next = Math.max(1, scale) * this.factor;
    return next === scale || next > MAX_SCALE ? mixedUse() : next;
  }
}

export const mixedUse = (): never => outside("a variable that serves both as an index and as an exponent");

const BASES = /* @__PURE__ */ Array.from({ length: MAX_BASE - 1 }, (_, i) => BigInt(i + 2));

/** The least base of which n >= 2 is a power, unless it is too large to work in. */
export const baseOf = (n: bigint): bigint | undefined =>
  BASES.find((base) => n % base === 0n && base ** floorLog(base, n) === n);

/** The m for which n = base^m, for n >= 2. Where there is none, it asks for a base that has one. */
export function exponentIn(base: bigint, n: bigint): number {
  const needed = baseOf(n) ?? outside(`digits or powers in a base above ${MAX_BASE}`);
  if (needed !== base) throw new Rebase(needed);
  return Number(floorLog(base, n));
}
