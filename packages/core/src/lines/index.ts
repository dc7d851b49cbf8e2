/**
 * From the lines of an OEIS entry to verdicts. Read line.ts first: each line goes through four stages.
 *
 * - split/ respells the line and cuts it into *passages*: formulas, and words. A *remark* is any text that is in no formula.
 * - read/ lists the *readings* of a passage: the literal one, and others that its author may have meant.
 * - test.ts tests readings on the terms, and picks one.
 * - judge/ makes *findings* of the tests. A *caveat* is a reason why a formula that fails may be meant otherwise.
 *
 * The *subject* is the entry with all that its lines may name. prove/ relates the lines to each other.
 */
export { checkEntry, type EntryFormula, entryFormulas } from "./entry.ts";
