import type { Terms } from "@seqcheck/exact";
import { findFormulas, type Guess, type GuessOptions } from "@seqcheck/guess";
import { formulaTerms } from "../generate/index.ts";

/** The formulas that fit some terms, best first. `formulaTerms` has run each from the offset, and got every term. */
export const guessFormulas = (terms: Terms, options?: GuessOptions): Guess[] =>
  findFormulas(terms, formulaTerms, options);
