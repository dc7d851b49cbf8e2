export type { Certificate, ProofOutcome } from "./outcome.ts";
