/**
 * From a formula, or an entry with its formulas, to a b-file. Each kind of formula becomes a listing, as run/ defines
 * it: a sequence, a table read in some order, or a set. A *candidate* is a formula that may extend known terms.
 * Read source.ts first, and for entries extension.ts.
 */
export type { Listener } from "../run/allowance.ts";
export { formulaBfile, formulaTerm, formulaTerms, type GenerateOptions } from "./bfile.ts";
export { formulaBinding } from "./binding.ts";
export { entryBfile } from "./entry.ts";
export type { TableOrder } from "./source.ts";
