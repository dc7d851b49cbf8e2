/** From a LaTeX or Markdown document to a collection. */
export {};
