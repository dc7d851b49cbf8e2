/** What was put in the page's one box. */
import { looksLikeEntries } from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";
import { parseFormula } from "@seqcheck/formula";

export type InputKind = "formula" | "terms" | "entry" | "document";

/** Integers and what may stand between them. */
const TERMS = /^[\s([{]*[-−+]?\d+[\s,;)\]}][-−+\d\s,;.…()[\]{}]*$/;
/** LaTeX and Markdown mark their mathematics. */
const DELIMITED = /\$|\\[[(]|\\begin\{/;
const MORE_THAN_FORMULA = /\\(?:documentclass|section|newcommand|label)\b|\n\s*\n/;

/** A longer text is not parsed on the page's own thread, where that would be felt. */
export const MOST_CHARACTERS = 5000;

export function kindOf(text: string): InputKind {
  if (looksLikeEntries(text)) return "entry";
  if (TERMS.test(text.replace(/#.*/g, "").trim())) return "terms";
  if (!DELIMITED.test(text)) return "formula";
  const isOneFormula =
    text.length <= MOST_CHARACTERS &&
    !MORE_THAN_FORMULA.test(text.trim()) &&
    attempt(() => parseFormula(text));
  return isOneFormula ? "formula" : "document";
}
