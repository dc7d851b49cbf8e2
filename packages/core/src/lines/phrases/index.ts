/**
 * Sentences that are formulas in words: "Binomial transform of A000045", "G.f. for column k: ...". They leave offsets
 * open, so a phrase may mean several formulas, and one that holds confirms it. Read phrase.ts first.
 */
import type { Phrase, PhraseKind } from "./phrase.ts";
import { SEQUENCE_PHRASES } from "./sequences.ts";
import { TABLE_PHRASES } from "./tables.ts";
import { TRANSFORM_PHRASE } from "./transformed.ts";

export type { Phrase } from "./phrase.ts";

export const PHRASE_KINDS: readonly PhraseKind[] = [TRANSFORM_PHRASE, ...TABLE_PHRASES, ...SEQUENCE_PHRASES];

const CUE = new RegExp(PHRASE_KINDS.map(({ cue }) => cue.source).join("|"), "i");

export const mayHavePhrase = (text: string): boolean => CUE.test(text);

/** The phrase that is the whole of `text`. */
export function phraseIn(text: string): Phrase | undefined {
  const bare = text.replace(/(?<!\.)\.$/, "").trim();
  for (const { cue, read } of PHRASE_KINDS) {
    const phrase = cue.test(bare) && read(bare);
    if (phrase) return phrase;
  }
  return undefined;
}
