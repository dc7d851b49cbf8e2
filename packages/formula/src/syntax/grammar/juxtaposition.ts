import type { Cursor } from "../cursor/cursor.ts";
import { CONDITION_WORDS, GREEK_NAMES } from "../tokens/words.ts";
import { atArticle } from "./descriptions.ts";
import { atPrimary } from "./primary.ts";

/** Whether what comes next is a factor with no operator before it, or ends the product. */

const CLAUSE_WORDS = new Set(["mod", "modulo", "for", "with", "where", "when"]);
const THEN = new Set(["then", "otherwise", "else"]);
const TRUTH = new Set(["=="]);

/** A remark or a range in brackets is no factor, nor is a stray word, nor the 3 of `2 3`. */
export function atFactor(cursor: Cursor): boolean {
  const { type, text } = cursor.peek();
  if (type === "number") {
    const startsRange = !cursor.adjacent && !cursor.latex && /^<=?$/.test(cursor.peek(1).text);
    return !startsRange && (cursor.peek(-1).type !== "number" || isScript(cursor));
  }
  if (text === "|") return !cursor.place.insideBars && !cursor.place.insideGuard && closesBars(cursor);
  if (text === "(" || text === "[" || text === "{") return !isRemark(cursor);
  return (
    atPrimary(cursor) &&
    !cursor.at("if") &&
    !isStrayWord(cursor) &&
    !atArticle(cursor) &&
    !cursor.atDifferential
  );
}

/** The 2 of `x^2 3^n`, and of `\frac12 3`. */
const isScript = (cursor: Cursor) =>
  cursor.latex && (/^[_^]$/.test(cursor.peek(-2).text) || cursor.peek(-3).text === "\\frac");

function closesBars(cursor: Cursor): boolean {
  for (let i = 1; cursor.peek(i).type !== "end" && ![",", "="].includes(cursor.peek(i).text); i++) {
    if (cursor.peek(i).text === "|") return true;
  }
  return false;
}

/** `(mod m)`, `(n > 0)`, `[with a(0) = 1]`, and the range of `Sum(f) {k=0..n}`. */
function isRemark(cursor: Cursor): boolean {
  const word = cursor.peek(1).text;
  const isApplied =
    word === "mod" && cursor.peek(2).text === "(" && cursor.peek(2).offset === cursor.peek(1).offset + 3;
  if (CLAUSE_WORDS.has(word) && !isApplied) return true;
  if (cursor.at("[")) return false;
  if (cursor.at("{")) return !cursor.latex && cursor.peek(2).text === "=";
  if (word === "if") return !cursor.encloses(THEN) && cursor.peek(2).text !== "(";
  return (
    cursor.encloses(CONDITION_WORDS) && !cursor.encloses(THEN) && !(cursor.adjacent && cursor.encloses(TRUTH))
  );
}

/** In `n^2 >= 0 always`, the last word is no variable. */
export function isStrayWord(cursor: Cursor): boolean {
  const { type, text } = cursor.peek();
  if (type !== "name" || text.length < 2 || /[\d']/.test(text) || text === "Pi" || GREEK_NAMES.has(text))
    return false;
  if (cursor.names.isFunction(text) || cursor.names.isConstant(text) || cursor.names.isOperator(text))
    return false;
  const next = cursor.peek(1);
  const isApplied = /^[([_^']$/.test(next.text) && next.offset === cursor.peek().offset + text.length;
  const isSymbol = cursor.source.charAt(cursor.peek().offset) !== text.charAt(0);
  return !isApplied && !isSymbol && !cursor.usage.isNamed(text);
}
