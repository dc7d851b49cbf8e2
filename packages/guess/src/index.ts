/** From terms to formulas that fit them, and from a wrong formula to a right one. Nothing here proves anything. */

export * from "./guess.ts";
export { GUESS_KINDS } from "./kinds/index.ts";
export * from "./repair/index.ts";
export { difference, isUnbalanced, type Stretch } from "./spelling/index.ts";
