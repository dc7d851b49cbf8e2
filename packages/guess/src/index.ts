/**
 * From terms to formulas that fit them, and from a wrong formula to a right one. Nothing here proves anything.
 * Read guess.ts first for the one, and repair/search.ts for the other.
 */

export { describeEvidence, type Guess } from "./confirm.ts";
export * from "./guess.ts";
export { GUESS_KINDS } from "./kinds/index.ts";
export { type Known, MatchScreen, TRANSFORMS } from "./match/index.ts";
export * from "./repair/index.ts";
export { carryOver, difference, isUnbalanced, type Stretch } from "./spelling/index.ts";
