export type { Certificate, ProofOutcome } from "./common/outcome.ts";
export { prove } from "./prove.ts";
