/**
 * Reads OEIS notation and LaTeX into the syntax tree. Every token reaches the tree or is an error. Read parse.ts first.
 *
 * The folders, each built on those before it:
 * - `tokens/` turns either notation into one kind of token, so that one grammar reads both.
 * - `cursor/` is the parser's position, its backtracking, and what it knows of each name.
 * - `loops/` turns the conditions under a sum into nested loops; `dots/` finds the pattern of `1 + 3 + ... + (2n-1)`.
 * - `grammar/` reads expressions and conditions by recursive descent, from expression.ts and condition.ts.
 * - `statements/` cuts a formula into phrases, and works out which condition governs which statement.
 *
 * Words: a *guard* is a condition that restricts a statement, as what follows "for" or "if" does. A *reading* is one
 * meaning of notation that has two; the parser takes the likelier, and a *rival* is about as usual. A *script* is
 * what follows ^ or _. An *index* is the variable of a sum, and a *filter* a condition that leaves out some of its values.
 */
export {
  type OtherReading,
  otherConditionReadings,
  otherExprReadings,
  otherReadings,
  type ParseOptions,
  parseCondition,
  parseExpr,
  parseFormula,
} from "./parse.ts";
export { GREEK, isReservedWord } from "./tokens/words.ts";
