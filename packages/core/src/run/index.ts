/**
 * Many terms of one sequence, by the quickest way that its shape allows. A *listing* has terms under the indices of a
 * b-file. A *span* is the range that will be asked for: knowing it, a *run* can choose how to compute. An *allowance*
 * is the budget of a run. Read run.ts first; solution.ts solves functional equations.
 */
export { Allowance } from "./allowance.ts";
export { SequenceListing } from "./sequence.ts";
