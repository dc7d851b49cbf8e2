import katex from "katex";
import { stop } from "./stop.ts";

/** KaTeX may break a line after any operator, even the one in `r(n - 1)`. */
const keepArgumentsWhole = (latex: string) =>
  latex.replace(/\([\w ,+-]{1,24}\)/g, (inBrackets) => inBrackets.replace(/ [+-] /g, "$&\\nobreak "));

/**
 * HTML and MathML for LaTeX. A displayed formula is set as an inline one in display style, because KaTeX
 * breaks only those across lines.
 */
export function typeset(latex: string, display = false): string {
  try {
    return katex.renderToString(display ? `\\displaystyle ${keepArgumentsWhole(latex)}` : latex, {
      strict: false,
    });
  } catch (error) {
    if (!(error instanceof katex.ParseError)) throw error;
    return stop(`The collection has mathematics that cannot be typeset: ${error.rawMessage}\n  $${latex}$`);
  }
}
