import { isDocument } from "./collection.ts";
import { stop } from "./stop.ts";
import { escapeHtml, typeset } from "./typeset.ts";

/** HTML for the source's own LaTeX. A document is written for TeX, so what KaTeX lacks is no mistake in it. */
export const mathematicsOf = (latex: string, display = false): string =>
  typeset(latex, display, (complaint) =>
    isDocument
      ? `<code>${escapeHtml(latex)}</code>`
      : stop(`The collection has mathematics that cannot be typeset: ${complaint}\n  $${latex}$`),
  );
