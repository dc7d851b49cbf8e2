/** Cuts a document's tokens into words, mathematics and the marks of its structure. */
import { UNREAD_FILE } from "./expand.ts";
import { Stream } from "./stream.ts";
import { type Table, tableIn } from "./table.ts";
import { type Token, textOf, tokensAt } from "./tokens.ts";

export interface Mathematics {
  readonly kind: "mathematics";
  readonly tokens: readonly Token[];
  readonly isDisplay: boolean;
}

/** What ends a sentence, whatever its words say. */
export type Mark =
  | { readonly kind: "heading"; readonly level: number; readonly title: string }
  | { readonly kind: "begin" | "end"; readonly name: string }
  | { readonly kind: "title" | "author"; readonly text: string }
  | { readonly kind: "item" };

/** What may stand in the middle of a sentence without being part of it. */
export type Aside =
  | { readonly kind: "comment" | "unread"; readonly text: string; readonly token: Token }
  | { readonly kind: "label"; readonly text: string }
  | Table;

export type Piece =
  | Mathematics
  | Mark
  | Aside
  /** A reference stands in the text as `⟦label⟧`, and a citation as `⟦[key]⟧`. */
  | { readonly kind: "words"; readonly text: string }
  | { readonly kind: "paragraph" };

const DISPLAYS = new Set(
  "equation align alignat flalign gather multline eqnarray displaymath math dmath IEEEeqnarray empheq".split(
    " ",
  ),
);
const HEADINGS = ["\\chapter", "\\section", "\\subsection", "\\subsubsection", "\\paragraph"];
const REFERENCE = /^\\(?:\w*cite\w*|\w*ref)$/;
/** Their first argument is not part of the sentence. */
const SILENT =
  /^\\(?:hyper(?:link|target)|index|includegraphics|[hv]space|(?:text)?color|bibliography\w*|documentclass|tag)$/;
const CLOSERS: Readonly<Record<string, string>> = { "\\[": "\\]", "\\(": "\\)", $: "$" };
/** No formula goes on past one of these. */
const BARRIERS = new Set(["\\par", "\\item", "\\[", ...HEADINGS]);

/** A heading or a title as plain text. */
function plain(tokens: readonly Token[] = []): string {
  return textOf(tokens)
    .replace(/\\(?:label|thanks|footnote)\{[^{}]*\}|\{\s*(?:#|data-).*\}$/g, "")
    .replace(/\s*\\and\b\s*/g, ", ")
    .replace(/\\\\|~/g, " ")
    .replace(/\\(?:text\w\w|emph|math\w+)\b|[\\{}$]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * The tokens up to `closer`, which is taken too. A formula that is never closed ends with its paragraph. Dollars
 * inside `\text{...}` belong to the formula, but an unbalanced group does not hide its end.
 */
function formulaUpTo(closer: string, stream: Stream): { tokens: Token[]; isClosed: boolean } {
  const tokens: Token[] = [];
  for (let token = stream.next(); token; token = stream.next()) {
    const { text } = token;
    if (text === "$" && closer === "$$" ? stream.accept("$") : text === closer)
      return { tokens, isClosed: true };
    if (BARRIERS.has(text)) {
      stream.unread([token]);
      break;
    }
    if (text === "\\end") {
      const name = stream.word();
      if (closer === `\\end{${name}}`) return { tokens, isClosed: true };
      tokens.push(...tokensAt(`\\end{${name}}`, token));
    } else {
      const inner = /^\\(?:text\w*|mbox)$/.test(text) && stream.group();
      tokens.push(token, ...(inner ? [{ ...token, text: "{" }, ...inner, { ...token, text: "}" }] : []));
    }
  }
  return { tokens, isClosed: false };
}

export function piecesOf(tokens: readonly Token[]): Piece[] {
  const stream = new Stream(tokens);
  const pieces: Piece[] = [];
  let words = "";
  const add = (piece: Piece) => {
    if (words) pieces.push({ kind: "words", text: words });
    words = "";
    pieces.push(piece);
  };

  function mathematics(closer: string, isDisplay: boolean): void {
    const { tokens, isClosed } = formulaUpTo(closer, stream);
    // A dollar sign that nothing closes, or whose partner stands before a digit, is a price.
    if (
      closer === "$" &&
      (!isClosed || (/^\d/.test(stream.peek()?.text ?? "") && /^\d/.test(tokens[0]?.text ?? "")))
    ) {
      stream.unread(tokens);
      return;
    }
    for (const token of tokens)
      if (token.comment !== undefined) add({ kind: "comment", text: token.comment, token });
    const own = tokens.filter(({ comment }) => comment === undefined);
    const table = isDisplay && /^[^=]*\\begin\{array\}[^=]*$/.test(textOf(own)) && tableIn(own);
    if (table) {
      add(table);
      return;
    }
    // What an unclosed display holds may be only the start of a formula.
    const last = own.at(-1);
    add({
      kind: "mathematics",
      tokens: isClosed || !last ? own : [...own, { ...last, text: "{" }],
      isDisplay,
    });
  }

  /** Each row of a table that is not one of integers is read as a sentence. */
  function tabular(): void {
    stream.optional();
    while (stream.peek()?.text === "{" && stream.group());
    const tokens = stream.until(({ text }) => text === "\\end");
    const table = tableIn(tokens);
    if (table) add(table);
    else stream.unread(tokens.map((token) => (token.text === "\\\\" ? { ...token, text: "\\item" } : token)));
  }

  function environment(kind: "begin" | "end", token: Token): void {
    const name = stream.word();
    if (kind === "begin" && /^(?:tabular|longtable)/.test(name)) {
      add({ kind, name });
      tabular();
    } else if (kind === "end" || !DISPLAYS.has(name)) add({ kind, name });
    else {
      stream.unread(tokensAt(`\\begin{${name}}`, token));
      mathematics(`\\end{${name}}`, name !== "math");
    }
  }

  /** A list of terms is mathematics, even outside dollar signs. */
  function number(first: Token): void {
    const tokens = [first, ...stream.until(({ text }) => !/^[-\d, ]$/.test(text))];
    const text = tokens.map((token) => token.text).join("");
    if (/^\d+(?:, -?\d+){3,}[, ]*$/.test(text)) add({ kind: "mathematics", tokens, isDisplay: false });
    else words += text;
  }

  function reference(command: string): string {
    stream.accept("*");
    while (stream.optional());
    const key = stream.word().replace(/\s/g, "");
    return command.includes("cite") ? `⟦[${key}]⟧` : `⟦${key}⟧`;
  }

  /** A heading's or a title's argument, past its star and its short form. */
  function title(): string {
    stream.accept("*");
    stream.optional();
    return plain(stream.argument());
  }

  for (let token = stream.next(); token; token = stream.next()) {
    const { text, comment } = token;
    const closer = CLOSERS[text];
    if (comment !== undefined)
      add({ kind: text === UNREAD_FILE ? "unread" : "comment", text: comment, token });
    else if (text === "$" && stream.peek()?.text === "$") stream.next() && mathematics("$$", true);
    else if (closer) mathematics(closer, text === "\\[");
    else if (/\d/.test(text) && /(?:^|[\s:(])$/.test(words.slice(-1))) number(token);
    else if (!text.startsWith("\\")) words += /[{}*_]/.test(text) ? "" : /[~&]/.test(text) ? " " : text;
    else if (text === "\\begin" || text === "\\end") environment(text === "\\end" ? "end" : "begin", token);
    else if (text === "\\ensuremath")
      add({ kind: "mathematics", tokens: stream.argument() ?? [], isDisplay: false });
    else if (text === "\\par") add({ kind: "paragraph" });
    else if (text === "\\item") add({ kind: "item" });
    else if (text === "\\label") add({ kind: "label", text: stream.word() });
    else if (text === "\\title" || text === "\\author")
      add({ kind: text === "\\title" ? "title" : "author", text: title() });
    else if (HEADINGS.includes(text)) add({ kind: "heading", level: HEADINGS.indexOf(text), title: title() });
    else if (REFERENCE.test(text)) words += reference(text);
    else if (SILENT.test(text)) title();
    else words += /dots$/.test(text) ? "…" : " ";
  }
  add({ kind: "paragraph" });
  return pieces;
}
