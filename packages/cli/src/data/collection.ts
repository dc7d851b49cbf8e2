/** Collections in files. This module loads zod and yaml, so import it only once a collection is met. */
import { dirname, resolve } from "node:path";
import {
  type CheckOptions,
  type Collection,
  checkCollection,
  collectionTerms,
  type NamedTerms,
  readCollection,
} from "@seqcheck/core";
import type { Findings } from "../check/messages.ts";
import { readText } from "../files.ts";

/** Of a sequence that goes on for ever, a baseline keeps this many terms. */
const BASELINE_TERMS = 100;

const open = (text: string, file: string): Collection =>
  readCollection(text, { file, readFile: (path) => readText(resolve(dirname(file), path)) });

/** Every term of the sequences that are given by their terms, and `count` of the others. */
function termsOf({ sequences, file }: Collection, count: number): (NamedTerms & { name: string })[] {
  return sequences.map((sequence) => {
    const given = sequence.origin.kind === "terms" || sequence.origin.kind === "bfile";
    const terms = collectionTerms(sequence, given ? Number.POSITIVE_INFINITY : count);
    return { id: sequence.id, name: sequence.name, file, terms };
  });
}

export const sequencesOfCollection = (text: string, file: string, count: number) =>
  termsOf(open(text, file), count);

export function checkCollectionFile(
  text: string,
  file: string,
  options: CheckOptions & { readonly withTerms: boolean },
): Findings {
  const collection = open(text, file);
  const results = checkCollection(collection, options);
  return { results, sequences: options.withTerms ? termsOf(collection, BASELINE_TERMS) : [] };
}
