/** How hard a check tries. Work is counted in the steps of a `Budget`, so verdicts are the same on every machine. */
export interface Effort {
  /** After this much work no further index is begun, unless the check was told how far to go. */
  readonly steps: number;
  /** One index may take this much. */
  readonly stepsPerIndex: number;
  /** How far past its first value an index goes, where neither the data nor the user says. */
  readonly span: bigint;
  /** The most that a proof may take, if that is less than the prover allows itself. */
  readonly proofSteps?: number;
}

export const DENSE_SPAN = 1000n;

export const TYPED_EFFORT: Effort = { steps: 10_000_000, stepsPerIndex: 20_000_000, span: DENSE_SPAN };
export const CLAIM_EFFORT: Effort = { steps: 300_000, stepsPerIndex: 20_000_000, span: DENSE_SPAN };
/** What a statement gets before the prover is asked, and all that it gets if a proof is found. */
export const BRIEF_EFFORT: Effort = { steps: 30_000, stepsPerIndex: 20_000_000, span: 100n };
export const ENTRY_EFFORT: Effort = { steps: 6_000, stepsPerIndex: 200_000, span: 100n };

/** Both allowances grow with the data, so that a plain formula is tested on all of a b-file. */
export const STEPS_PER_TERM = 200;

/** The furthest that an index can be told to go. */
export const MAX_SPAN = 10n ** 9n;
export const MAX_VARIABLES = 5;
