/**
 * A formula as its author spelled it, in OEIS notation or LaTeX, and small changes that keep that spelling.
 * The syntax tree forgets spaces, brackets and synonyms, so this folder works on the text. Nothing here is trusted:
 * a changed text is parsed and tested like any other.
 *
 * An outline divides the text into sums, at relations, commas and keywords; a sum into terms, at its signs; and a
 * term into items, which are tokens and bracketed groups. A change replaces one span. Read outline.ts first.
 */
export * from "./algebra.ts";
export * from "./change.ts";
export * from "./difference.ts";
export * from "./outline.ts";
export * from "./tokens.ts";
