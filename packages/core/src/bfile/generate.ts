import { type Index, InputError } from "@seqcheck/exact";
import { bfilePieces, type TermSource } from "./write.ts";

/** A b-file with no stated end has this many terms after its first, or about so many. */
export const DEFAULT_SPAN = 10_000n;

export interface BfileOptions {
  /** The offset, unless given. */
  readonly from?: Index;
  /** Without it, the file has about 10,000 terms, and ends before any later one of over 1,000 digits. */
  readonly to?: Index;
  /** Told the index of the first term written that has over 1,000 digits. */
  readonly onLongTerm?: (index: bigint) => void;
}

/** Refuses a wrong range at once, and computes nothing until pieces are asked for. */
export function generate(
  source: TermSource,
  from: bigint,
  to: bigint,
  options: BfileOptions,
): Iterable<Uint8Array> {
  if (to < from) throw new InputError("the range is empty: its last index is before its first");
  let told = false;
  const keepLongTerm = (index: bigint): boolean => {
    if (options.to === undefined && index > from) return false;
    if (!told) options.onLongTerm?.(index);
    told = true;
    return true;
  };
  return bfilePieces(source, from, to, keepLongTerm);
}
