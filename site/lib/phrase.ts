/** A sentence with mathematics in it, as plain data. It is made and shown both at build time and in the browser. */
import { attempt } from "@seqcheck/exact";
import { parseExpr, parseFormula, type Scope, toLatex } from "@seqcheck/formula";

/** A string is prose. LaTeX that cannot be typeset is shown as its `code`. */
export type Piece =
  | string
  | { readonly label: string }
  | { readonly code: string; readonly latex?: string; readonly display?: boolean }
  | { readonly code: string; readonly change: "removed" | "added" };

export type Phrase = readonly Piece[];

/** Typeset, a longer formula or number could not be read, and would make a page slow. */
const LONGEST_FORMULA = 2000;
const LONG_NUMBER = /\d{41}/;

/** Text in the formula language, typeset if it can be read. */
export function formulaPiece(code: string, scope?: Scope, display = false): Piece {
  if (code.length > LONGEST_FORMULA || LONG_NUMBER.test(code)) return { code };
  const node = attempt(() => parseExpr(code, { scope })) ?? attempt(() => parseFormula(code, { scope }));
  return { code, latex: node && toLatex(node), display };
}

const NUMBER = String.raw`-?\d{1,40}(?:\^\d+)?`;
/** `n = 3`, `n = 0..9`, `n = 1, 3, 5` and `n = 1, 3, ...`. */
const VALUES = String.raw`[a-zA-Z] = ${NUMBER}(?:\.\.${NUMBER}|(?:, (?:${NUMBER}|\.\.\.))*)`;
const BOUND = `[a-zA-Z] [<>]=? ${NUMBER}`;
const POWER = String.raw`\d+\^(?:\d+|[a-z])`;
/** None is taken out of a longer formula. */
const [NO_FORMULA_BEFORE, NO_FORMULA_AFTER] = [
  String.raw`(?<![\w{]|\w\(|[-+*/^=<>] ?)`,
  String.raw`(?![\w(!]|\.\.|\.\d|\)? ?[-+*/^=<>])`,
];

/** The mathematics that a report's sentences hold without marking it. */
const UNMARKED = new RegExp(`${NO_FORMULA_BEFORE}(${VALUES}|${BOUND}|${POWER})${NO_FORMULA_AFTER}`);

const latexOf = (code: string) =>
  code
    .replace(/\^(\w+)/g, "^{$1}")
    .replace(">=", "\\ge")
    .replace("<=", "\\le")
    .replace("...", "\\ldots")
    .replace(
      /(-?\d+)\.\.(-?\d+)/,
      (_, first, last) => `${first}, ${+last === +first + 1 ? "" : "\\ldots, "}${last}`,
    );

/** Prose in which indices, ranges, bounds and powers are typeset. */
export const withMathematics = (text: string): Phrase =>
  text.split(UNMARKED).map((code, i) => (i % 2 === 0 ? code : { code, latex: latexOf(code) }));
