/** Collections in files. This module loads zod and yaml, so import it only once a collection is met. */
import { dirname, resolve } from "node:path";
import {
  type Collection,
  collectionTerms,
  isDocumentFile,
  type NamedTerms,
  readCollection,
} from "@seqcheck/core";
import { readText } from "../files.ts";

export { checkCollection, collectionBfile } from "@seqcheck/core";

/** Of a sequence that goes on for ever, a baseline keeps this many terms. */
const BASELINE_TERMS = 100;

let latest: { readonly text: string; readonly collection: Collection } | undefined;

/** Its b-files are found from its own folder. A thread is sent a collection in parts, so the latest is kept. */
export function openCollection(text: string, file: string): Collection {
  if (latest?.text !== text || latest.collection.file !== file) {
    const readFile = (path: string) => readText(resolve(dirname(file), path));
    latest = { text, collection: readCollection(text, { file, readFile }) };
  }
  return latest.collection;
}

/** A collection, or a document as one. */
export async function openSource(text: string, file: string): Promise<Collection> {
  return isDocumentFile(file)
    ? (await import("./document.ts")).openDocument(text, file)
    : openCollection(text, file);
}

/** Every term of the sequences that are given by their terms, and `count` of the others. */
export function termsOf(
  { sequences, file }: Collection,
  count = BASELINE_TERMS,
): (NamedTerms & { name: string })[] {
  return sequences.map((sequence) => {
    const given = sequence.origin.kind === "terms" || sequence.origin.kind === "bfile";
    const terms = collectionTerms(sequence, given ? Number.POSITIVE_INFINITY : count);
    return { id: sequence.id, name: sequence.name, file, terms };
  });
}
