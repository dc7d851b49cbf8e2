import { InputError, type Terms } from "@seqcheck/exact";
import { agree, confirmer, type Guess, type Run } from "./confirm.ts";
import type { Kind } from "./fit/index.ts";
import { GUESS_KINDS } from "./kinds/index.ts";
import { type Known, matchesOf } from "./match/index.ts";

export interface GuessOptions {
  /** How many terms to predict; 10 unless given. */
  readonly next?: number;
  /** Sequences of which the terms may be a shift, a multiple or a transform. */
  readonly known?: Iterable<Known>;
}

const FEWEST_TERMS = 3;
const MAX_NEXT = 10_000;
const MAX_MATCHES = 3;
const KNOWN = "known sequence";
/** A guess that contradicts one with so many more bits is a million times less likely, and is left out. */
const DECISIVE = 20;

/** A generating function, or a match that assumes an offset, leaves its reader a step to take. */
const lengthOf = ({ formula, known }: Guess) =>
  formula.length + (/^(?:E\.g|G)\.f\./.test(formula) || known?.isOffsetGuessed ? 20 : 0);

/** The evidence chooses how the terms go on; of the guesses that say so, the shortest is the best. */
function ranked(guesses: readonly Guess[]): Guess[] {
  const byEvidence = guesses.toSorted((a, b) => b.evidence - a.evidence);
  const agreeing: Guess[] = [];
  const rivals: Guess[] = [];
  for (const guess of byEvidence) {
    if (agreeing.some(({ formula }) => formula === guess.formula)) continue;
    const opponent = agreeing.find(({ next }) => !agree(next, guess.next));
    if (!opponent) agreeing.push(guess);
    else if (guess.evidence > opponent.evidence - DECISIVE) rivals.push(guess);
  }
  agreeing.sort((a, b) => b.next.length - a.next.length || lengthOf(a) - lengthOf(b));
  return [...agreeing, ...rivals];
}

/** The formulas that fit some terms, best first. Each has been run, and has given every term. */
export function findFormulas(terms: Terms, run: Run, { next = 10, known }: GuessOptions = {}): Guess[] {
  const { offset, values } = terms;
  if (typeof offset !== "bigint" || !values.every((value) => typeof value === "bigint"))
    throw new InputError("the offset and the terms must be bigints");
  if (!Number.isInteger(next) || next < 0 || next > MAX_NEXT)
    throw new InputError(`next must be a whole number up to ${MAX_NEXT}`);
  if (values.length < FEWEST_TERMS) return [];

  const confirm = confirmer(terms, run, next);
  const isSimple = ({ spareTerms }: Guess) => values.length - spareTerms <= Math.max(8, values.length / 4);
  const found = new Map<Kind, Guess[]>();
  for (const kind of GUESS_KINDS) {
    if (kind.unless?.some((other) => found.get(other)?.some(isSimple))) continue;
    found.set(
      kind,
      kind.fit(terms).flatMap((fit) => confirm(fit, kind.name)),
    );
  }
  const matches = (known ? matchesOf(terms, known) : [])
    .filter(({ covered }) => covered === values.length)
    .slice(0, MAX_MATCHES);
  return ranked([...[...found.values()].flat(), ...matches.flatMap((match) => confirm(match, KNOWN))]);
}

/** Guesses for only the first `covered` terms, since the known sequences that they name end there. */
export const findPartialMatches = (terms: Terms, run: Run, known: Iterable<Known>) =>
  matchesOf(terms, known)
    .filter(({ covered }) => covered < terms.values.length)
    .slice(0, MAX_MATCHES)
    .flatMap(({ covered, ...match }) => {
      const confirm = confirmer({ ...terms, values: terms.values.slice(0, covered) }, run, 0);
      return confirm(match, KNOWN).map((guess) => ({ ...guess, covered }));
    });
