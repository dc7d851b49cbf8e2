import type { Terms } from "@seqcheck/exact";

/** A proposal. It is not trusted: each form is run, and kept only if it gives every term. */
export interface Fit {
  /** Ways to write one sequence, the best first. */
  readonly forms: readonly string[];
  /** How many numbers it took from the terms, initial values included. */
  readonly parameters: number;
  /** The bits that it takes to choose it from the formulas that were tried, beyond its parameters. */
  readonly choice?: number;
}

export interface Kind {
  readonly name: string;
  /** A formula that this kind finds from its own terms. */
  readonly example: string;
  /** It is not tried once one of these kinds has a guess with few parameters, which it would only restate. */
  readonly unless?: readonly Kind[];
  fit(terms: Terms): Fit[];
}

/** A parameter is taken to cost so many bits where fits of one kind are compared. */
const BITS_PER_PARAMETER = 4;

export const lengthOf = ({ parameters, choice = 0 }: Fit): number => BITS_PER_PARAMETER * parameters + choice;

/** The fit with the shortest description, if there are any. */
export const simplest = (fits: readonly Fit[]): Fit[] =>
  fits.toSorted((a, b) => lengthOf(a) - lengthOf(b)).slice(0, 1);
