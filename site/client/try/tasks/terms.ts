import { describeEvidence, GUESS_KINDS, guessFormulas, readTerms } from "@seqcheck/core";
import { formulaPiece } from "../../../lib/phrase.ts";
import { asSentence } from "../../../lib/wording.ts";
import type { Guesses, Question } from "../messages.ts";
import { integerIn } from "./fields.ts";

export function answer({ formula: text, offset }: Question): Guesses {
  const terms = readTerms(text, integerIn("First index", offset));
  const guesses = guessFormulas(terms).map((guess) => ({
    formula: guess.formula,
    kind: guess.kind,
    forms: [guess.formula, ...guess.alternatives].map((form) => [formulaPiece(form, undefined, true)]),
    next: guess.next,
    evidence: asSentence(describeEvidence(guess)),
  }));
  const tried = GUESS_KINDS.map(({ name }) => name);
  return { kind: "guesses", offset: terms.offset, terms: terms.values, guesses, tried };
}
