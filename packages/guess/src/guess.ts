import { attempt, InputError, type Terms } from "@seqcheck/exact";
import { evidenceFor, type Fit, informationIn, isConvincing, type Kind } from "./fit/index.ts";
import { GUESS_KINDS } from "./kinds/index.ts";

/** A formula that gives every term it was shown. Nothing says that it goes on to. */
export interface Guess {
  /** With its initial values and range. */
  readonly formula: string;
  readonly kind: string;
  /** The terms that it predicts. */
  readonly next: readonly bigint[];
  /** Other ways to write it. They give the same terms, the next ones too. */
  readonly alternatives: readonly string[];
  /** How many terms were left over once its parameters were found. */
  readonly spareTerms: number;
  /** The information in those terms, less that in the choice of the formula, in bits. */
  readonly evidence: number;
}

export interface GuessOptions {
  /** How many terms to predict; 10 unless given. */
  readonly next?: number;
}

/** The terms of a formula from one index to another. It may throw an `InputError`. */
export type Run = (formula: string, from: bigint, to: bigint) => Iterable<bigint>;

/** The terms that follow the given ones, if a formula gives all of those. */
function continuation(
  formula: string,
  { offset, values }: Terms,
  count: number,
  run: Run,
): bigint[] | undefined {
  return attempt(() => {
    const next: bigint[] = [];
    let i = 0;
    for (const term of run(formula, offset, offset + BigInt(values.length + count - 1))) {
      if (i >= values.length) next.push(term);
      else if (term !== values[i++]) return undefined;
    }
    return next;
  });
}

/** The formulas that fit some terms, best first. Each has been run, and has given every term. */
export function findFormulas(terms: Terms, run: Run, { next: count = 10 }: GuessOptions = {}): Guess[] {
  const { values } = terms;
  if (typeof terms.offset !== "bigint" || !values.every((value) => typeof value === "bigint"))
    throw new InputError("the offset and the terms must be bigints");
  const information = informationIn(values);
  const confirmed = (fit: Fit, kind: string): Guess[] => {
    const evidence = evidenceFor(fit, information);
    if (!isConvincing(fit, evidence, values.length)) return [];
    const [best, ...others] = fit.forms.flatMap((formula) => {
      const next = continuation(formula, terms, count, run);
      return next ? { formula, next } : [];
    });
    const alternatives = others
      .filter(({ next }) => `${next}` === `${best?.next}`)
      .map(({ formula }) => formula);
    return best
      ? [
          {
            ...best,
            kind,
            alternatives,
            spareTerms: values.length - fit.parameters,
            evidence: Math.round(evidence),
          },
        ]
      : [];
  };
  const isAmple = ({ spareTerms }: Guess) => 2 * spareTerms >= values.length;
  const guesses = new Map<Kind, Guess[]>();
  for (const kind of values.length < 3 ? [] : GUESS_KINDS) {
    if (kind.unless?.some((other) => guesses.get(other)?.some(isAmple))) continue;
    guesses.set(
      kind,
      kind.fit(terms).flatMap((fit) => confirmed(fit, kind.name)),
    );
  }
  return [...guesses.values()].flat().sort((a, b) => b.evidence - a.evidence);
}

export const describeEvidence = ({ spareTerms, evidence }: Guess): string =>
  `${spareTerms.toLocaleString("en-US")} terms were left over to confirm it, about ${evidence.toLocaleString("en-US")} bits`;
