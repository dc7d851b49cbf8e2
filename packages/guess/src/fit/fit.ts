import { Budget, NoValue, type Terms, type Value } from "@seqcheck/exact";
import { Evaluator, emptyScope, parseExpr } from "@seqcheck/formula";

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
  /** It is not tried once one of these kinds has a guess with half the terms to spare, which it would only restate. */
  readonly unless?: readonly Kind[];
  fit(terms: Terms): Fit[];
}

export const upTo = (count: number): number[] => Array.from({ length: Math.max(0, count) }, (_, i) => i);

export const firstTerms = ({ offset, values }: Terms, count: number): Terms => ({
  offset,
  values: values.slice(0, count),
});

/** The terms from index n on. */
export const termsFrom = (terms: Terms, n: bigint): Terms =>
  n <= terms.offset ? terms : { offset: n, values: terms.values.slice(Number(n - terms.offset)) };

export const differences = ({ offset, values }: Terms): Terms => ({
  offset: offset + 1n,
  values: values.slice(1).map((value, i) => value - (values[i] as bigint)),
});

const STEPS_PER_VALUE = 20_000;

/** An expression of the language as a function of some variables. It gives nothing where it has no value. */
export function functionOf(text: string, ...variables: string[]): (...args: bigint[]) => Value | undefined {
  const expr = parseExpr(text);
  const evaluator = new Evaluator(new Budget(0));
  return (...args) => {
    evaluator.budget = new Budget(STEPS_PER_VALUE);
    try {
      return evaluator.value(
        expr,
        emptyScope,
        new Map(variables.map((name, i) => [name, args[i] as bigint])),
      );
    } catch (error) {
      if (error instanceof NoValue) return undefined;
      throw error;
    }
  };
}
