/**
 * From the name and the formula lines of an OEIS entry to verdicts. Read line.ts first: each line goes through four stages.
 *
 * - split/ respells the line and cuts it into *passages*: formulas, *phrases* (formulas in words, which phrases/ knows)
 *   and words. A *gloss* defines a name in words, and a *convention* says how to take the terms. Any other text is a
 *   *remark*, and has a *bearing* on the formulas beside it.
 *   words/ tells words from mathematics for both.
 * - read/ lists the *readings* of a passage: the literal one, and others that its author may have meant.
 * - test.ts tests readings on the terms, and picks one.
 * - judge/ makes *findings* of the tests. A *caveat* is a reason why a formula that fails may be meant otherwise.
 *
 * The *subject* is the entry with all that its lines may name. entry.ts then takes the lines together: settle.ts lets
 * those that hold remove doubts about the others, prove/ finds what follows from what, and repair.ts mends what fails.
 */
export { checkEntry, type EntryFormula, entryFormulas } from "./entry.ts";
