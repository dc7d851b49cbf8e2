import katex from "katex";
import { stop } from "./stop.ts";

/**
 * HTML and MathML for LaTeX. A displayed formula is set as an inline one in display style, because KaTeX
 * breaks only those across lines.
 */
export function typeset(latex: string, display = false): string {
  try {
    return katex.renderToString(display ? `\\displaystyle ${latex}` : latex, { strict: false });
  } catch (error) {
    if (!(error instanceof katex.ParseError)) throw error;
    return stop(`The collection has mathematics that cannot be typeset: ${error.rawMessage}\n  $${latex}$`);
  }
}
