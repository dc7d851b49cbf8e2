/** TeX's first step: from characters to tokens (Knuth, The TeXbook, chapter 8). */

/** A file of the document, and the one that included it. */
export interface Source {
  readonly name?: string;
  readonly parent?: Source;
}

/** A character, a command with its backslash, or one blank. A blank line is `\par`. */
export interface Token {
  readonly text: string;
  readonly source: Source;
  readonly line: number;
  /** For the token `%`: what a comment says after `seqcheck:`. */
  readonly comment?: string;
  /** It came out of a macro. */
  readonly isExpanded?: true;
}

const VERBATIM = String.raw`\\(?:verb\*?|lstinline)(?<fence>[^\sA-Za-z{[]).*?\k<fence>|\\(?:url|href|lstinline)\{[^{}\n]*\}`;
const COMMENT = String.raw`%(?<comment>.*)(?:\n(?![^\S\n]*\n)[^\S\n]*)?`;
const REST = String.raw`\\[A-Za-z]+|\\.|\s+|[\s\S]`;
const LATEX = new RegExp(`(?<verbatim>${VERBATIM})|${COMMENT}|${REST}`, "gu");
const WITHOUT_COMMENTS = new RegExp(REST, "gu");

/** What a comment says to seqcheck, if it speaks to it. */
export const instructionIn = (comment: string): string | undefined =>
  /^[%\s]*seqcheck\s*:([\s\S]*)$/i.exec(comment)?.[1]?.trim();

export const lineBreaks = (text: string): number => (text.includes("\n") ? text.split("\n").length - 1 : 0);

/** In Markdown a percent sign starts no comment. */
export function tokenize(text: string, source: Source, { line = 1, hasComments = true } = {}): Token[] {
  const tokens: Token[] = [];
  for (const { 0: whole, groups } of text.matchAll(hasComments ? LATEX : WITHOUT_COMMENTS)) {
    const breaks = lineBreaks(whole);
    if (groups?.comment !== undefined) {
      const comment = instructionIn(groups.comment);
      if (comment !== undefined) tokens.push({ text: "%", source, line, comment });
    } else if (groups?.verbatim === undefined) {
      const isBlank = whole.trim() === "";
      if (whole !== "\uFEFF")
        tokens.push({ text: !isBlank ? whole : breaks > 1 ? "\\par" : " ", source, line });
    }
    line += breaks;
  }
  return tokens;
}

/** The tokens of `text`, all at the place of `token`. */
export const tokensAt = (text: string, token: Token): Token[] =>
  tokenize(text, token.source).map((made) => ({ ...made, line: token.line }));

/** The characters of a token, with the blank that keeps a command apart from a letter after it. */
export const spell = ({ text }: Token, next?: Token): string =>
  /^\\[A-Za-z]/.test(text) && /^\p{L}/u.test(next?.text ?? "") ? `${text} ` : text;

export const textOf = (tokens: readonly Token[]): string =>
  tokens
    .map((token, i) => spell(token, tokens[i + 1]))
    .join("")
    .replace(/\s+/g, " ")
    .trim();
