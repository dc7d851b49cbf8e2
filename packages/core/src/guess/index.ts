/** Guessing, joined to what it cannot import: the generator that runs each formula, and the entries of the OEIS. */
export {
  describeEvidence,
  difference,
  GUESS_KINDS,
  type Guess,
  type GuessOptions,
  type Known,
  MatchScreen,
  type Stretch,
  TRANSFORMS,
} from "@seqcheck/guess";
export { guessFormulas, partialMatches } from "./formulas.ts";
