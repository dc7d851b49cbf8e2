/**
 * Recurrences in a base b, such as a(2n) = a(n), a(2n+1) = a(n) + 1. A residue class that has no relation is split
 * into b classes, as in the search for a regular sequence's kernel (Allouche and Shallit, Theoret. Comput. Sci. 98
 * (1992), 163-197).
 */
import { floorDiv, max, Q, type Rational, type Terms } from "@seqcheck/exact";
import {
  affine,
  combination,
  combinationFor,
  definition,
  type Fit,
  initialValues,
  type Kind,
  type Part,
  simplest,
  upTo,
} from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";

const MAX_TERMS = 512;
/** The bases, each with the greatest modulus tried. */
const BASES = [
  [2, 8],
  [3, 9],
  [4, 4],
  [5, 5],
] as const;
/** A class must have so many equations more than the columns that it needs. */
const SPARE_ROWS = 3;

interface Column {
  readonly text: string;
  at(n: bigint): bigint | undefined;
}

/** a(modulus*n + residue) = text for n >= from. */
interface Equation {
  readonly modulus: bigint;
  readonly residue: bigint;
  readonly from: bigint;
  readonly text: string;
  readonly parameters: number;
}

const termAt = ({ offset, values }: Terms, scale: bigint, shift: bigint): Column => ({
  text: `a(${affine("n", shift, scale)})`,
  at: (n) => values[Number(scale * n + shift - offset)],
});

const ONE: Column = { text: "", at: () => 1n };
const N: Column = { text: "n", at: (n) => n };
const SQUARE: Column = { text: "n^2", at: (n) => n * n };

/** The indices that a class may depend on, as scale and shift: the likelier first. */
function sourcesOf(base: bigint, modulus: bigint, residue: bigint): [bigint, bigint][] {
  const scales = [1n, base, base * base].filter((scale) => scale < modulus);
  const below = (scale: bigint) =>
    upTo(Number(scale)).map((shift): [bigint, bigint] => [scale, BigInt(shift)]);
  return [
    ...scales.flatMap(below),
    ...scales.map((scale): [bigint, bigint] => [scale, scale]),
    [1n, -1n],
    ...[1n, 2n].map((back): [bigint, bigint] => [modulus, residue - back]),
  ];
}

function equationFor(terms: Terms, base: bigint, modulus: bigint, residue: bigint): Equation | undefined {
  const target = termAt(terms, modulus, residue);
  const sources = sourcesOf(base, modulus, residue);
  const [own, ...others] = sources.map(([scale, shift]) => termAt(terms, scale, shift));
  const all = [own as Column, ONE, N, ...others, SQUARE];
  const last = floorDiv(terms.offset + BigInt(terms.values.length) - 1n - residue, modulus);
  const indices = upTo(Number(last) + 1)
    .map(BigInt)
    .slice(2)
    .filter((n) => all.every(({ at }) => at(n) !== undefined));
  const columns = all.slice(0, Math.max(0, indices.length - SPARE_ROWS));
  const valuesOf = ({ at }: Column) => indices.map((n) => at(n) as bigint);
  const weights = columns.length > 0 && combinationFor(valuesOf(target), columns.map(valuesOf));
  if (!weights) return undefined;
  const used = weights.flatMap((weight, j) =>
    weight === 0n ? [] : { weight, column: columns[j] as Column },
  );
  const givesTerm = (n: bigint) => {
    const isEarlier = sources.every(
      ([scale, shift], j) =>
        !used.some(({ column }) => column === [own, ...others][j]) ||
        scale * n + shift < modulus * n + residue,
    );
    const total = used.reduce((sum: Rational | undefined, { weight, column }) => {
      const value = column.at(n);
      return sum === undefined || value === undefined ? undefined : Q.add(sum, Q.multiply(weight, value));
    }, 0n);
    return isEarlier && total !== undefined && total === target.at(n);
  };
  let from = indices[0] as bigint;
  while (from > 0n && givesTerm(from - 1n)) from--;
  const parts = used.map(({ weight, column }): Part => [weight, column.text]);
  const isTerm = ([, text]: Part) => text.startsWith("a");
  const text = combination([...parts.filter(isTerm), ...parts.filter((part) => !isTerm(part)).reverse()]);
  return { modulus, residue, from, text, parameters: Math.ceil((weights.length + used.length) / 2) };
}

function equationsFor(
  terms: Terms,
  base: bigint,
  deepest: bigint,
  modulus = 1n,
  residue = 0n,
): Equation[] | undefined {
  const own = modulus > 1n && equationFor(terms, base, modulus, residue);
  if (own) return [own];
  if (modulus === deepest) return undefined;
  const equations: Equation[] = [];
  for (let digit = 0n; digit < base; digit++) {
    const more = equationsFor(terms, base, deepest, modulus * base, residue + digit * modulus);
    if (!more) return undefined;
    equations.push(...more);
  }
  return equations;
}

function byClasses(terms: Terms, base: number, deepest: number): Fit[] {
  const equations = equationsFor(terms, BigInt(base), BigInt(deepest));
  if (!equations) return [];
  const from = equations.map((equation) => equation.from).reduce(max);
  const isInitial = (i: number) => {
    const index = terms.offset + BigInt(i);
    return !equations.some(
      ({ modulus, residue }) => (index - residue) % modulus === 0n && index >= modulus * from + residue,
    );
  };
  const initial = initialValues(terms, terms.values.length).filter((_, i) => isInitial(i));
  const rules = equations.map(
    ({ modulus, residue, text }) => `a(${affine("n", residue, modulus)}) = ${text} for n >= ${from}`,
  );
  const parameters = equations.reduce((count, equation) => count + equation.parameters, initial.length);
  return [
    {
      forms: [[...(initial.length > 0 ? [initial.join(", ")] : []), ...rules].join("; ")],
      parameters,
      choice: 2 * equations.length,
    },
  ];
}

/** One rule for all residues, which needs far fewer terms in a large base: digit sums, and changes of base. */
function byDigits(terms: Terms, base: bigint, start: bigint): Fit[] {
  const { offset, values } = terms;
  const digit = (n: bigint) => n % base;
  const columns: Column[] = [
    { text: `a(floor(n/${base}))`, at: (n) => values[Number(n / base - offset)] },
    { text: `n mod ${base}`, at: digit },
    ONE,
    N,
    ...upTo(Number(base)).map((d) => ({
      text: `[n mod ${base} = ${d}]`,
      at: (n: bigint) => BigInt(digit(n) === BigInt(d)),
    })),
  ];
  const given = Number(start - offset);
  const indices = upTo(values.length - given).map((i) => start + BigInt(i));
  // With fewer than three values of floor(n/base), its coefficient is not confirmed.
  if (indices.length < 3n * base) return [];
  const weights = combinationFor(
    values.slice(given),
    columns.map(({ at }) => indices.map((n) => at(n) as bigint)),
  );
  if (!weights?.[0]) return [];
  const text = combination(weights.map((weight, j): Part => [weight, (columns[j] as Column).text]));
  return [
    {
      forms: [definition(terms, given, text)],
      parameters: given + weights.filter(Boolean).length + 1,
      choice: 3,
    },
  ];
}

export const divideAndConquer: Kind = {
  name: "divide-and-conquer recurrence",
  example: "a(0) = 0, a(1) = 1; a(2*n) = a(n) for n >= 1; a(2*n+1) = a(n) + a(n+1) for n >= 1",
  unless: RATIONAL,
  fit({ offset, values }) {
    if (offset < 0n || offset > 3n) return [];
    const terms = { offset, values: values.slice(0, MAX_TERMS) };
    const fits = [
      ...BASES.flatMap(([base, deepest]) => byClasses(terms, base, deepest)),
      ...upTo(9).flatMap((i) => {
        const base = BigInt(i + 2);
        const starts = [...(offset === 0n ? [1n] : []), base * max(offset, 1n)];
        return starts.flatMap((start) => byDigits(terms, base, start));
      }),
    ];
    return simplest(fits);
  },
};
