import type { Binding } from "@seqcheck/formula";
import type { Subject } from "../subject.ts";

export interface Wording {
  /** In the formula language. */
  readonly text: string;
  readonly bindings?: readonly Binding[];
}

/** The formulas that a sentence may mean of an entry, the likeliest first. */
export type Phrase = (subject: Subject) => {
  readonly formulas: readonly Wording[];
  /** Why nothing is decided if none holds. Without it, the first is surely what was meant, and can be refuted. */
  readonly reason?: string;
};

export interface PhraseKind {
  readonly name: string;
  /** No text without this is such a phrase. */
  readonly cue: RegExp;
  /** Nothing unless every word is understood. */
  readonly read: (text: string) => Phrase | undefined;
  /** A sentence that is true of the entry with this A-number. */
  readonly example: readonly [id: string, sentence: string];
}
