/** b-files of the built-in sequences. */
import { exactIndex } from "@seqcheck/exact";
import { type BfileOptions, DEFAULT_SPAN, generate } from "../bfile/generate.ts";
import type { Method, Sequence } from "./sequences/registry.ts";
import { findMethod, findSequence, requireIndex, withinLimit } from "./sequences/term.ts";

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
