export type { Certificate, Induction, Lemma, ProofOutcome } from "./common/outcome.ts";
export { prove } from "./prove.ts";
