import type { Terms } from "@seqcheck/exact";
import { emptyScope, extendScope, termsBinding } from "@seqcheck/formula";
import { findFormulas, findPartialMatches, type Guess, type GuessOptions, type Known } from "@seqcheck/guess";
import { formulaTerms } from "../generate/index.ts";

const run = (formula: string, from: bigint, to: bigint, known?: Known) =>
  formulaTerms(formula, from, to, {
    builtins: extendScope(emptyScope, known ? [termsBinding(known.id, known.terms)] : []),
  });

/** The formulas that fit some terms, best first. `formulaTerms` has run each from the offset, and got every term. */
export const guessFormulas = (terms: Terms, options?: GuessOptions): Guess[] =>
  findFormulas(terms, run, options);

/** Guesses that give only the first `covered` terms, since the known sequences that they name end there. */
export const partialMatches = (
  terms: Terms,
  known: Iterable<Known>,
): (Guess & { readonly covered: number })[] => findPartialMatches(terms, run, known);
