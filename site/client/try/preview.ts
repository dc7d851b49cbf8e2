import { definedScope } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import { parseFormula, type Scope, toLatex } from "@seqcheck/formula";
import katex from "katex";
import { element, errorBox } from "../dom.ts";

/** Typesetting runs on the page's own thread, where a longer formula would be felt. */
const MOST_CHARACTERS = 5000;

const remark = (text: string) => element("span", { class: "small" }, text);

/** The formula as the engine reads it, typeset, or the place where it cannot be read. */
export function preview(text: string, definitions: readonly string[], scope: Scope): HTMLElement {
  if (!text.trim()) return remark("The formula appears here, typeset as it was understood.");
  if (text.length > MOST_CHARACTERS) return remark("The formula is too long to typeset.");
  try {
    const latex = toLatex(parseFormula(text, { scope: definedScope(definitions, scope) }));
    const box = element("div", {});
    katex.render(`\\displaystyle ${latex}`, box, { strict: false });
    return box;
  } catch (error) {
    if (error instanceof InputError) return errorBox(error.describe());
    if (error instanceof katex.ParseError) return remark("The formula can be checked, but not typeset.");
    throw error;
  }
}
