/**
 * Once 1, n and the terms are projected out, an expression that serves alone is 0, and two that serve together are
 * parallel. So pairs are found by hashing, and not by trying each.
 */
import { Fp, type Rational, type Terms } from "@seqcheck/exact";
import { combination, combinationFor, type Part, residues, termsFrom, upTo } from "../fit/index.ts";
import { type Expression, expressions } from "./expressions.ts";

/** An expression in n for all but the first few terms. */
export interface Combination {
  readonly text: string;
  /** How many of the first terms are exceptions. */
  readonly given: number;
  readonly parameters: number;
  readonly choice: number;
}

const FEWEST_TERMS = 7;
const MAX_TERMS = 120;
const MAX_OFFSET = 1000n;
/** Expressions are first compared with only so many of the terms, the last ones. */
const SAMPLE = 20;
const MAX_EXCEPTIONS = 2;
const MAX_TRIALS = 40;
/** Where many expressions are parallel, as on a short sample, only the simplest are paired. */
const MAX_PARALLEL = 6;

const dot = (u: readonly number[], v: readonly number[]) =>
  u.reduce((total, x, i) => Fp.reduce(total + x * (v[i] as number)), 0);

/**
 * What is left of a vector without its components along these rows, up to a factor, as one number: the ratio of two
 * linear forms that vanish on the rows. Nothing if nothing is left.
 */
function directionOutside(rows: readonly number[][]): (vector: readonly number[]) => number | undefined {
  const forms = Fp.kernel(rows);
  const [first = [], second = []] = [48_271, 69_621].map((seed) => {
    let weight = 1;
    const weights = forms.map(() => (weight = Fp.reduce(weight * seed + 1)));
    return (rows[0] ?? []).map((_, j) =>
      dot(
        weights,
        forms.map((form) => form[j] as number),
      ),
    );
  });
  return (vector) => {
    const [x, y] = [dot(first, vector), dot(second, vector)];
    return x === 0 && y === 0 ? undefined : Fp.reduce(x * Fp.invert(y));
  };
}

const bitsOf = (choice: readonly Expression[]) => choice.reduce((total, { bits }) => total + bits, 0);

/** The expressions, alone or in pairs, that give these terms: the simplest first. */
function choicesFor({ offset, values }: Terms): Expression[][] {
  const indices = upTo(values.length).map((i) => Number(offset) + i);
  const line = [indices.map(() => 1), indices];
  const offLine = directionOutside(line);
  if (offLine(residues(values, Fp.PRIME)) === undefined) return [];
  const offTerms = directionOutside([...line, residues(values, Fp.PRIME)]);
  const parallel = new Map<number, [Expression, number[]][]>();
  const choices: Expression[][] = [];
  for (const expression of expressions()) {
    const vector = indices.map((n) => expression.residueAt(n));
    if (vector.some(Number.isNaN)) continue;
    const direction = offTerms(vector);
    if (direction === undefined) {
      if (offLine(vector) !== undefined) choices.push([expression]);
      continue;
    }
    const others = parallel.get(direction) ?? [];
    for (const [other, its] of others)
      if (offLine(its) !== offLine(vector)) choices.push([other, expression]);
    if (others.length < MAX_PARALLEL) parallel.set(direction, [...others, [expression, vector]]);
  }
  return choices.sort((a, b) => bitsOf(a) - bitsOf(b)).slice(0, MAX_TRIALS);
}

function weightsFor({ offset, values }: Terms, choice: readonly Expression[]): Rational[] | undefined {
  const indices = values.map((_, i) => offset + BigInt(i));
  const columns = choice.map((expression) => indices.flatMap((n) => expression.at(Number(n)) ?? []));
  if (columns.some((column) => column.length < values.length)) return undefined;
  return combinationFor(values, [...columns, indices, indices.map(() => 1n)]);
}

/** The simplest combination that gives the terms, such as `sigma(n) - n`. */
export function combinationOf({ offset, values: all }: Terms): Combination | undefined {
  if (all.length < FEWEST_TERMS || offset < -1n || offset > MAX_OFFSET) return undefined;
  const terms = { offset, values: all.slice(0, MAX_TERMS) };
  const past = (count: number) => termsFrom(terms, offset + BigInt(count));
  for (const choice of choicesFor(past(Math.max(terms.values.length - SAMPLE, MAX_EXCEPTIONS + 1))))
    for (let given = 0; given <= MAX_EXCEPTIONS; given++) {
      const weights = weightsFor(past(given), choice);
      if (!weights) continue;
      const texts = [...choice.map(({ text }) => text), "n", ""];
      return {
        text: combination(weights.map((weight, j): Part => [weight, texts[j] as string])),
        given,
        parameters: 2 * given + weights.filter(Boolean).length,
        choice: bitsOf(choice),
      };
    }
  return undefined;
}
