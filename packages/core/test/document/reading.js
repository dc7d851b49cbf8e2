import { checkCollection, readDocument } from "../../src/index.ts";

/** Proofs are the prover's business, and take most of the time. */
export const resultsOf = (text, options = {}) =>
  checkCollection(readDocument(text, { file: "paper.tex", ...options }), { prove: false });

/** `line verdict` for each result that is no definition. */
export const verdictsOf = (text, options) =>
  resultsOf(text, options)
    .filter(({ reason = "" }) => !reason.startsWith("definition"))
    .map(({ line, verdict }) => `${line} ${verdict}`);

export const tex = String.raw;
