/** The base, and what each track holds, are first guesses. These are thrown to begin again with better ones. */
import { bitLength, root } from "../../numbers/integer.ts";
import { outside } from "../outside.ts";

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

const MAX_SCALE = 12;

export const mixedUse = (): never => outside("a variable that serves both as an index and as an exponent");

/** The m for which n = base^m, for n >= 2. Where there is none, it asks for the least base that has one. */
export function exponentIn(base: bigint, n: bigint): number {
  if (bitLength(n) > 64) outside("a base of more than 64 bits");
  let exponent = BigInt(bitLength(n));
  while (root(n, exponent) ** exponent !== n) exponent--;
  if (root(n, exponent) !== base) throw new Rebase(root(n, exponent));
  return Number(exponent);
}
