import { definedScope } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import { parseFormula, type Scope, toLatex } from "@seqcheck/formula";
import { typeset } from "../../lib/typeset.ts";
import { element, errorBox } from "../dom.ts";
import { type InputKind, MOST_CHARACTERS } from "./input.ts";

const REMARKS = {
  terms: "These are terms. Formulas that fit them will be guessed.",
  entry: "This is an OEIS entry. Its name and each of its formulas will be checked against its terms.",
  document: "This is a piece of a document. Each of its formulas will be checked, with the words around it.",
};

const remark = (text: string) => element("span", { class: "small" }, text);

/** What the text is taken for. A formula is typeset as the engine reads it, or the place is shown where it cannot. */
export function preview(
  text: string,
  kind: InputKind,
  definitions: readonly string[],
  scope: Scope,
): HTMLElement {
  if (!text.trim()) return remark("A formula appears here, typeset as it was understood.");
  if (kind !== "formula") return remark(REMARKS[kind]);
  if (text.length > MOST_CHARACTERS) return remark("The formula is too long to typeset.");
  try {
    const latex = toLatex(parseFormula(text, { scope: definedScope(definitions, scope) }));
    const innerHTML = typeset(
      latex,
      true,
      () => remark("The formula can be checked, but not typeset.").outerHTML,
    );
    return Object.assign(element("div", {}), { innerHTML });
  } catch (error) {
    if (error instanceof InputError) return errorBox(error.describe());
    throw error;
  }
}
