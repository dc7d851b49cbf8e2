import { type CollectionSequence, writeBfile } from "@seqcheck/core";
import { entryOf, ownNumber } from "./entry.ts";
import { termsOf } from "./terms.ts";

export interface Download {
  readonly file: string;
  readonly label: string;
  /** The name under which a browser saves it. */
  saveAs(sequence: CollectionSequence): string;
  write(sequence: CollectionSequence): string;
}

function csvOf(sequence: CollectionSequence): string {
  const { offset, values } = termsOf(sequence);
  const rows = values.map((value, i) => `${offset + BigInt(i)},${value}\n`);
  return `n,${sequence.id}(n)\n${rows.join("")}`;
}

function jsonOf(sequence: CollectionSequence): string {
  const { id, name, oeis } = sequence;
  const { offset, values } = termsOf(sequence);
  const record = { version: 1, id, name, oeis, offset, terms: values };
  return `${JSON.stringify(record, (_, value) => (typeof value === "bigint" ? `${value}` : value))}\n`;
}

export const downloads: readonly Download[] = [
  {
    file: "bfile.txt",
    label: "b-file",
    saveAs: (sequence) => `${ownNumber(sequence)?.replace("A", "b") ?? `b-${sequence.id}`}.txt`,
    write: (sequence) => writeBfile(termsOf(sequence)),
  },
  { file: "terms.csv", label: "CSV", saveAs: ({ id }) => `${id}.csv`, write: csvOf },
  { file: "terms.json", label: "JSON", saveAs: ({ id }) => `${id}.json`, write: jsonOf },
  {
    file: "entry.txt",
    label: "OEIS internal format",
    saveAs: (sequence) => `${ownNumber(sequence) ?? sequence.id}.seq`,
    write: entryOf,
  },
];
