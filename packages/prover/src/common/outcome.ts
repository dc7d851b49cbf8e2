/** An equation for one piece of a claim. All but `kind` are formulas that `parseFormula` reads. */
export interface Lemma {
  readonly kind: "telescoping" | "differential equation" | "recurrence";
  /** What it is about: `F(n, k) = binomial(n, k)`, `y(x) = sqrt(1 - 4*x)` or `u(n) = ...`. */
  readonly subject: string;
  /** What that satisfies: `F(n + 1, k) - 2*F(n, k) = G(n, k + 1) - G(n, k)`. */
  readonly equation: string;
  /** For telescoping, the rational certificate: `G(n, k) = k/(k - n - 1)*F(n, k)`. */
  readonly certificate?: string;
}

/** The induction that proves an equation on one part of its domain. All are formulas that `parseFormula` reads. */
export interface Induction {
  /** The difference of the two sides there: `d(n) = ...`. */
  readonly subject: string;
  /** `(n + 1)*d(n + 1) - (4*n + 2)*d(n) = 0 for n >= 2`. */
  readonly recurrence: string;
  /** `d(0) = 0`, and so on until the recurrence takes over. */
  readonly initialValues: readonly string[];
}

/**
 * What is done with a part of the domain that has several coordinates, each named after a variable: an induction on
 * one, perhaps with sums trimmed to their nonzero terms; a division by its residue, by whether it is 0, or by which of
 * two is greater; or its replacement by its sum with another.
 */
export interface Move {
  readonly kind: "induction" | "trimmed induction" | "residues" | "zero" | "compare" | "widen";
  readonly of: string;
  readonly other?: string;
  readonly modulus?: number;
}

/** Enough of a proof for a mathematician to verify it. Plain JSON. */
export interface Certificate {
  readonly method: string;
  /** The argument in a sentence or two: the order or dimension, and the indices compared. */
  readonly explanation: string;
  /** The defining formulas of sequences that the proof takes as given. */
  readonly restsOn: readonly string[];
  /** For a holonomic proof: the equations for its sums and series, each before those that need it. */
  readonly lemmas?: readonly Lemma[];
  /** For a holonomic proof: one for each equation and part of the domain. */
  readonly inductions?: readonly Induction[];
  /** For a holonomic proof in several variables: how the domain was gone through, depth first. */
  readonly plan?: readonly Move[];
  /** For a holonomic proof: the whole argument as plain text in the OEIS's notation, a line for each step. */
  readonly proof?: string;
}

export type ProofOutcome =
  | { readonly kind: "proved"; readonly certificate: Certificate }
  /** False here. With one variable, bounded below, it is the least such point unless the search was cut short. */
  | { readonly kind: "refuted"; readonly at: ReadonlyMap<string, bigint> }
  /** `suspects` are points, too costly for the budget, at which a part of the claim changes its behaviour. */
  | {
      readonly kind: "open";
      readonly reason: string;
      readonly suspects?: readonly ReadonlyMap<string, bigint>[];
    };
