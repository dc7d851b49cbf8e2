/**
 * Writes a tree in OEIS notation or LaTeX, with just the brackets that the parser needs to read it back.
 * Read printer.ts first: it holds what the two share, and a *notation* (text.ts, latex.ts) holds the rest.
 */
export { toLatex } from "./latex.ts";
export { toText } from "./text.ts";
