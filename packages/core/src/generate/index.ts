/** From a formula to the terms of the sequence that it defines. Read source.ts first. */
export { formulaBfile } from "./bfile.ts";
export { formulaBinding, formulaTerms } from "./source.ts";
