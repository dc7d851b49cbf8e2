/** From a fit, which is not trusted, to a guess, which has been run. */
import { attempt, type Terms } from "@seqcheck/exact";
import { evidenceFor, type Fit, informationIn, isConvincing } from "./fit/index.ts";
import type { Known } from "./match/index.ts";

/** A formula that gives every term it was shown. Nothing says that it goes on to. */
export interface Guess {
  /** With its initial values and range. */
  readonly formula: string;
  readonly kind: string;
  /** The terms that it predicts: as many as were asked for, or as it could compute. */
  readonly next: readonly bigint[];
  /** Other ways to write it. They give the same terms, the next ones too. */
  readonly alternatives: readonly string[];
  /** How many terms were left over once its parameters were found. */
  readonly spareTerms: number;
  /** The information in those terms, less that in the choice of the formula, in bits. */
  readonly evidence: number;
  /** The known sequence that it names, if any. */
  readonly known?: Known;
}

/** The terms of a formula from one index to another. It may throw an `InputError`. */
export type Run = (formula: string, from: bigint, to: bigint, known?: Known) => Iterable<bigint>;

/** Whether two lists agree as far as both go. */
export const agree = (a: readonly bigint[], b: readonly bigint[]): boolean =>
  a.slice(0, b.length).every((term, i) => term === b[i]);

/** Gives the guess that a fit makes, if it is convincing and gives every term. `count` more terms are computed. */
export function confirmer({ offset, values }: Terms, run: Run, count: number) {
  const information = informationIn(values);
  const continuation = (formula: string, known?: Known) => {
    const next: bigint[] = [];
    let matched = 0;
    attempt(() => {
      for (const term of run(formula, offset, offset + BigInt(values.length + count - 1), known)) {
        if (matched === values.length) next.push(term);
        else if (term === values[matched]) matched++;
        else return;
      }
    });
    return matched === values.length ? { formula, next } : [];
  };
  return (fit: Fit & { readonly known?: Known }, kind: string): Guess[] => {
    const { forms, parameters, known } = fit;
    const evidence = evidenceFor(fit, information);
    if (!isConvincing(fit, evidence, values.length)) return [];
    const [best, ...others] = forms.flatMap((formula) => continuation(formula, known));
    if (!best) return [];
    const alternatives = others.filter(({ next }) => agree(next, best.next)).map(({ formula }) => formula);
    const spareTerms = values.length - parameters;
    return [
      { ...best, kind, alternatives, spareTerms, evidence: Math.round(evidence), ...(known && { known }) },
    ];
  };
}

const count = (x: number) => x.toLocaleString("en-US");

export const describeEvidence = ({ spareTerms, evidence }: Guess): string =>
  `${count(spareTerms)} terms were left over to confirm it, about ${count(evidence)} bits`;
