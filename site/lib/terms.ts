import {
  type CollectionSequence,
  collectionTerms,
  readBfile,
  sequenceBfile,
  type Terms,
} from "@seqcheck/core";
import { orStop } from "./stop.ts";

const BFILE_TERMS = 10_001;

const known = new Map<string, Terms>();

function compute(sequence: CollectionSequence): Terms {
  const { origin } = sequence;
  if (origin.kind !== "builtin") return collectionTerms(sequence, BFILE_TERMS);
  return readBfile(Buffer.concat([...sequenceBfile(origin.name)]).toString());
}

/** The terms of a sequence's b-file; for a built-in sequence, those that `seqcheck bfile` prints. */
export function termsOf(sequence: CollectionSequence): Terms {
  const terms = known.get(sequence.id) ?? orStop(() => compute(sequence));
  known.set(sequence.id, terms);
  return terms;
}

/** The first terms, as many as fit in so many characters with their commas; at least one. */
export function firstTerms(sequence: CollectionSequence, width: number): bigint[] {
  const { values } = termsOf(sequence);
  let used = 0;
  const end = values.findIndex((value) => {
    used += `${value}, `.length;
    return used > width;
  });
  return values.slice(0, end === -1 ? undefined : Math.max(end, 1));
}
