export type { Certificate, ProofOutcome } from "./outcome.ts";
export { prove } from "./prove.ts";
