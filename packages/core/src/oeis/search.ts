import type { Terms } from "@seqcheck/exact";

/** A sequence that contains the terms sought. */
export interface TermMatch<T> {
  readonly sequence: T;
  /** Every index at which the terms start, in increasing order; at least one. */
  readonly indices: readonly bigint[];
}

/** Knuth, Morris and Pratt's search, so that a long run of equal terms stays linear. */
function searcher(wanted: readonly bigint[]): (values: readonly bigint[]) => number[] {
  const borders = [0, 0];
  const advance = (length: number, value: bigint) => {
    let matched = length;
    while (matched > 0 && wanted[matched] !== value) matched = borders[matched] ?? 0;
    return wanted[matched] === value ? matched + 1 : 0;
  };
  for (const value of wanted.slice(1)) borders.push(advance(borders.at(-1) ?? 0, value));
  return (values) => {
    const starts: number[] = [];
    let matched = 0;
    values.forEach((value, position) => {
      matched = advance(matched, value);
      if (matched === wanted.length) starts.push(position + 1 - matched);
    });
    return starts;
  };
}

/** The sequences that have `wanted` as consecutive terms; those that have them nearest their start come first. */
export function searchTerms<T extends { readonly terms: Terms }>(
  wanted: readonly bigint[],
  sequences: Iterable<T>,
): TermMatch<T>[] {
  if (wanted.length === 0) return [];
  const search = searcher(wanted);
  const found: { sequence: T; starts: number[] }[] = [];
  for (const sequence of sequences) {
    const starts = search(sequence.terms.values);
    if (starts.length > 0) found.push({ sequence, starts });
  }
  return found
    .sort((a, b) => (a.starts[0] ?? 0) - (b.starts[0] ?? 0))
    .map(({ sequence, starts }) => ({
      sequence,
      indices: starts.map((start) => sequence.terms.offset + BigInt(start)),
    }));
}
