import { emptyScope } from "@seqcheck/formula";
import { type CheckOptions, definedScope, libraryScope } from "../check/index.ts";
import type { Collection } from "../collection/index.ts";
import { type DocumentFormat, documentFormat } from "./format.ts";
import { readMeaning } from "./meaning/index.ts";
import { outlineOf } from "./outline.ts";
import { sentencesOf } from "./prose/index.ts";
import { readPieces } from "./source/index.ts";

export interface DocumentOptions extends Pick<CheckOptions, "definitions" | "library"> {
  /** The name that errors and results give the file. */
  readonly file?: string;
  /** Without it the name of the file tells, or else the text. */
  readonly format?: DocumentFormat;
  /** For `\input`: the text of a file, by its path from the document's folder. It throws if there is none. */
  readonly readFile?: (path: string) => string;
}

const LOOKS_LIKE_MARKDOWN = /^#+ |^```|<!--/m;

/** Reads a paper or notes. Only a comment that cannot be obeyed, or a document past a limit, is an `InputError`. */
export function readDocument(text: string, options: DocumentOptions = {}): Collection {
  const { file, readFile, definitions = [] } = options;
  const format =
    options.format ?? documentFormat(file ?? "") ?? (LOOKS_LIKE_MARKDOWN.test(text) ? "markdown" : "latex");
  const comment = (instruction: string) =>
    format === "latex" ? `% seqcheck: ${instruction}` : `<!-- seqcheck: ${instruction} -->`;
  const outside = definedScope(definitions, libraryScope(options, emptyScope));
  const passages = readMeaning(sentencesOf(readPieces(text, format, file, readFile)), { outside, comment });
  return {
    file,
    origin: "document",
    sequences: [],
    definitions: [],
    scope: outside,
    ...outlineOf(passages, file, comment),
  };
}
