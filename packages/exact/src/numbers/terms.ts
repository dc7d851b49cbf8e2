import { InputError } from "../failure/errors.ts";

/** Consecutive terms of a sequence: `values[0]` is the term at index `offset`. */
export interface Terms {
  readonly offset: bigint;
  readonly values: readonly bigint[];
}

export type Index = bigint | number;

export function exactIndex(n: Index): bigint {
  if (typeof n === "bigint") return n;
  if (!Number.isSafeInteger(n)) throw new InputError(`an index must be a bigint or a safe integer, not ${n}`);
  return BigInt(n);
}
