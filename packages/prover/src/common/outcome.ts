/** Enough of a proof for a mathematician to verify it. Plain JSON. */
export interface Certificate {
  readonly method: string;
  /** The argument in a sentence or two: the order or dimension, and the indices compared. */
  readonly explanation: string;
  /** The defining formulas of sequences that the proof takes as given. */
  readonly restsOn: readonly string[];
}

export type ProofOutcome =
  | { readonly kind: "proved"; readonly certificate: Certificate }
  /** False here. With one variable, bounded below, it is the least such point unless the search was cut short. */
  | { readonly kind: "refuted"; readonly at: ReadonlyMap<string, bigint> }
  | { readonly kind: "open"; readonly reason: string };
