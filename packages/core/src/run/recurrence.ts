/** Recurrences that a formula is proved to satisfy. None is ever guessed from its terms. */
import {
  attemptValue,
  Budget,
  NoValue,
  P,
  Q,
  Rec,
  type Recurrence,
  toInteger,
  toRational,
  type Value,
} from "@seqcheck/exact";
import { type Binding, build, emptyScope, extendScope } from "@seqcheck/formula";
import { deriveRecurrence, seriesRoot } from "@seqcheck/prover";
import { type RationalFunction, rationalSeriesOf } from "./rational.ts";
import { isSolution } from "./solution.ts";

/** The plain terms of the sequence. Throws `NoValue`. */
type Plain = (n: bigint) => Value;

/** So many terms tell the prover which root of an equation is meant. */
const ROOT_TERMS = 12;
/** So many terms that a recurrence gives are compared with the plain ones. */
const CONFIRMED_TERMS = 4;

function firstTerms(plain: Plain, offset: bigint, count: number): Q.Rational[] {
  return Array.from({ length: count }, (_, i) => toRational(plain(offset + BigInt(i))));
}

/** Past the numerator, the coefficients of den times the series are 0. */
function ofRationalSeries([num, den]: RationalFunction, offset: bigint, plain: Plain): Recurrence {
  const coefficients = den.slice(den.findIndex((c) => c !== 0n)).map(P.constant);
  const count = Math.max(coefficients.length - 1, num.length - Number(offset));
  return { coefficients, offset, initial: firstTerms(plain, offset, count) };
}

function derived(binding: Binding, offset: bigint, plain: Plain, budget: Budget): Recurrence | undefined {
  const rational = rationalSeriesOf(binding);
  if (rational) return ofRationalSeries(rational, offset, plain);
  let subject: Binding | undefined = binding;
  if (isSolution(binding)) {
    const { statement, scope } = binding.equation;
    const values = firstTerms(plain, 0n, ROOT_TERMS).map((term) => toInteger(term));
    subject = seriesRoot(statement, { offset: 0n, values }, scope, budget);
  }
  const term = subject && build.call(subject.name, build.variable("n"));
  return subject && term && deriveRecurrence(term, "n", offset, extendScope(emptyScope, [subject]), budget);
}

/** Nothing unless one is proved within so many of the prover's steps. */
export function provedRecurrence(
  binding: Binding,
  offset: bigint,
  plain: Plain,
  steps: number,
): Recurrence | undefined {
  const found = attemptValue(() => {
    const recurrence = derived(binding, offset, plain, new Budget(steps));
    if (!recurrence) return undefined;
    const count = recurrence.initial.length + CONFIRMED_TERMS;
    const expected = firstTerms(plain, offset, count);
    return Rec.take(recurrence, count).every((term, i) => Q.equal(term, expected[i] as Q.Rational))
      ? recurrence
      : undefined;
  });
  return found instanceof NoValue ? undefined : found;
}
