/** b-files of the built-in sequences. */
import { InputError } from "@seqcheck/formula";
import type { Method, Sequence } from "../sequences/registry.ts";
import {
  exactIndex,
  findMethod,
  findSequence,
  type Index,
  requireIndex,
  withinLimit,
} from "../sequences/term.ts";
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

/** A triangle ends with a whole row if one is in reach, and no method goes past its limit. */
function defaultEnd({ offset, rowLength }: Sequence, method: Method, from: bigint): bigint {
  let to = from + DEFAULT_SPAN;
  if (rowLength && from < DEFAULT_SPAN) {
    let end = offset - 1n;
    for (let row = 0n; end + rowLength(row) <= to; row++) end += rowLength(row);
    if (end >= from) to = end;
  }
  while (!withinLimit(method, to)) to--;
  return to;
}

/** The strict b-file of a built-in sequence, in pieces. A triangle is read by rows. */
export function sequenceBfile(
  name: string,
  options: BfileOptions & { method?: string } = {},
): Iterable<Uint8Array> {
  const sequence = findSequence(name);
  const method = findMethod(sequence, options.method);
  const from = exactIndex(options.from ?? sequence.offset);
  requireIndex(sequence, method, from);
  const to = options.to === undefined ? defaultEnd(sequence, method, from) : exactIndex(options.to);
  if (to >= from) {
    requireIndex(sequence, method, to);
    method.prepare?.(to);
  }
  return generate({ exact: method.compute, small: method.small }, from, to, options);
}
