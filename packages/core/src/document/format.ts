export type DocumentFormat = "latex" | "markdown";

/** The format that a file's name tells, if it is that of a document. */
export function documentFormat(file: string): DocumentFormat | undefined {
  if (/\.(?:tex|ltx|latex)$/i.test(file)) return "latex";
  return /\.(?:md|markdown|mdx|[qr]md)$/i.test(file) ? "markdown" : undefined;
}

export const isDocumentFile = (file: string): boolean => documentFormat(file) !== undefined;
