/**
 * From a LaTeX or Markdown document to a collection. Read read.ts first. There are four stages, a folder each:
 * source/ finds the words and the mathematics, prose/ makes sentences of them, meaning/ works out what each claims,
 * and verdict/ judges a claim when the collection is checked.
 */
export { type DocumentFormat, documentFormat, isDocumentFile } from "./format.ts";
export { type DocumentOptions, readDocument } from "./read.ts";
