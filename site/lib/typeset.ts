import katex from "katex";
import type { Phrase, Piece } from "./phrase.ts";

/** KaTeX may break a line after any operator, even the one in `r(n - 1)`. */
const keepArgumentsWhole = (latex: string) =>
  latex.replace(/\([\w ,+-]{1,24}\)/g, (inBrackets) => inBrackets.replace(/ [+-] /g, "$&\\nobreak "));

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/**
 * HTML and MathML for LaTeX, or what `otherwise` makes of KaTeX's complaint. A displayed formula is set as an inline
 * one in display style, because KaTeX breaks only those across lines.
 */
export function typeset(latex: string, display: boolean, otherwise: (complaint: string) => string): string {
  try {
    const source = display ? `\\displaystyle ${keepArgumentsWhole(latex)}` : latex;
    return katex.renderToString(source, { strict: false, maxSize: 20 });
  } catch (error) {
    if (!(error instanceof katex.ParseError)) throw error;
    return otherwise(error.rawMessage);
  }
}

const CHANGES = { removed: "del", added: "ins" };

function pieceToHtml(piece: Piece): string {
  if (typeof piece === "string") return escapeHtml(piece);
  if ("label" in piece) return `<span class="label">${escapeHtml(piece.label)}</span> `;
  const code = `<code>${escapeHtml(piece.code)}</code>`;
  if ("change" in piece) return `<${CHANGES[piece.change]}>${code}</${CHANGES[piece.change]}>`;
  return piece.latex === undefined ? code : typeset(piece.latex, piece.display ?? false, () => code);
}

export const phraseToHtml = (phrase: Phrase): string => phrase.map(pieceToHtml).join("");
