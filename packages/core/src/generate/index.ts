/**
 * From a formula to the terms that it defines. A *listing* has them under the indices of a b-file, whether they are
 * those of a sequence, a table or a set. A *span* is the range that will be asked for: knowing it, a listing can
 * choose how to compute. An *allowance* is the budget of a long run. Read source.ts first, then run.ts.
 */
export type { Listener } from "./allowance.ts";
export { formulaBfile, formulaTerm, formulaTerms, type GenerateOptions } from "./bfile.ts";
export { formulaBinding } from "./binding.ts";
export { entryBfile } from "./entry.ts";
export type { TableOrder } from "./source.ts";
