/**
 * From the text of a document to its pieces: words, mathematics, and marks such as headings. It works as TeX does, on
 * a stream of tokens, each of which keeps its file and line. Markdown is turned into the same tokens. Read pieces.ts first.
 *
 * Two libraries were tried for this, and are not used. unified-latex takes 5 s to parse 345 kB, about ten times as
 * long as all of this folder, and it parses before it expands, so it misses an environment that one macro opens and
 * another closes. micromark's math extension takes `$$ \begin{align}` for a fence that only a line of bare dollars
 * closes, which swallowed a third of a real page, and it does not know `\[ ... \]`.
 */
import { InputError } from "@seqcheck/exact";
import { DOCUMENT_TOKENS, expand, withPlainLines } from "./expand.ts";
import { markdownTokens } from "./markdown.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { tokenize } from "./tokens.ts";

export type { Aside, Mark, Mathematics, Piece } from "./pieces.ts";
export { Stream } from "./stream.ts";
export type { Cell, Table } from "./table.ts";
export { spell, type Token, textOf, tokensAt } from "./tokens.ts";

export function readPieces(
  text: string,
  format: "latex" | "markdown",
  file?: string,
  readFile?: (path: string) => string,
): Piece[] {
  if (text.length > DOCUMENT_TOKENS)
    throw new InputError(`over the limit of ${DOCUMENT_TOKENS} characters`, { file });
  const tokens = (format === "markdown" ? markdownTokens : tokenize)(withPlainLines(text), { name: file });
  return piecesOf(expand(tokens, file, format === "latex" ? readFile : undefined));
}
