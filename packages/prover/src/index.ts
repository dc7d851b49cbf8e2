export type { Certificate, Induction, Lemma, Move, ProofOutcome } from "./common/outcome.ts";
export { deriveRecurrence, seriesRoot } from "./derive.ts";
export { checkCertificate, prove } from "./prove.ts";
