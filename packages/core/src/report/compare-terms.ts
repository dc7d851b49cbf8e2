import type { Terms } from "@seqcheck/exact";
import { digest, type NamedTerms, type TermsRecord } from "./baseline.ts";
import { pair } from "./pairing.ts";
import type { Problem } from "./report.ts";

/** What has become of the recorded terms. More terms, at either end, are no change. */
function changeOf({ offset, values }: Terms, record: TermsRecord): string | undefined {
  if (record.count === 0) return undefined;
  const first = BigInt(record.offset);
  if (first < offset) return `the terms started at index ${first} and now start at ${offset}`;
  const start = Number(first - offset);
  const kept = values.slice(start, start + record.count);
  const spelled = record.terms === "" ? [] : record.terms.split(",").map(BigInt);
  const wrong = kept.findIndex((value, i) => i < spelled.length && value !== spelled[i]);
  const index = (position: number) => first + BigInt(position);
  if (wrong >= 0) return `the term at index ${index(wrong)} was ${spelled[wrong]} and is now ${kept[wrong]}`;
  const last = index(record.count - 1);
  if (kept.length < record.count) return `the terms at indices ${index(kept.length)}..${last} are gone`;
  if (record.rest === undefined || record.rest === digest(kept.slice(spelled.length))) return undefined;
  return `a term at one of the indices ${index(spelled.length)}..${last} has changed`;
}

export function compareTerms(sequences: readonly NamedTerms[], records: readonly TermsRecord[]): Problem[] {
  const { partners, unpaired } = pair(sequences, records, ({ id }) => id, [
    ({ terms }, record) => changeOf(terms, record) === undefined,
    () => true,
  ]);
  const changed = sequences.flatMap((sequence): Problem[] => {
    const record = partners.get(sequence);
    const message = record && changeOf(sequence.terms, record);
    return message ? [{ kind: "changed", id: sequence.id, message, file: sequence.file }] : [];
  });
  const gone = unpaired.map(
    ({ id, file }): Problem => ({ kind: "gone", id, message: "the baseline has this sequence", file }),
  );
  return [...changed, ...gone];
}
