/**
 * Three decision procedures, a folder for each: recurrent/ for constant coefficients, regular/ for digits, and
 * holonomic/ for polynomial coefficients. Read prove.ts first.
 */
export type { Certificate, Induction, Lemma, Move, ProofOutcome } from "./common/index.ts";
export { deriveRecurrence, seriesRoot } from "./derive.ts";
export { checkCertificate, prove } from "./prove.ts";
