/** Entries as formulas see them: a sequence, and for a triangle or an array, a function of two indices too. */

import { NoValue, toIndex } from "@seqcheck/exact";
import { type Data, type Expr, type Native, termsBinding, toText } from "@seqcheck/formula";
import type { Entry } from "./entry.ts";

/** How the terms of a `tabl` entry are indexed. An entry states only the number of its first row. */
export interface Layout {
  readonly shape: "triangle" | "rising" | "falling" | "irregular";
  readonly firstRow: bigint;
  readonly firstColumn: bigint;
  /** For irregular rows: where row n ends, and the lengths of the first rows. */
  readonly lastColumn?: Expr;
  readonly lengths?: readonly number[];
}

export function describeLayout({ shape, firstRow, firstColumn, lastColumn }: Layout): string {
  if (lastColumn)
    return `the terms are read as rows from n = ${firstRow}, with k = ${firstColumn}..${toText(lastColumn)}`;
  const kind = shape === "triangle" ? "a triangle by rows" : `an array by ${shape} antidiagonals`;
  return `the terms are read as ${kind} from (${firstRow}, ${firstColumn})`;
}

/** The layouts that an entry may have, the likeliest first. */
export function layoutsOf({ name, keywords, terms: { offset } }: Entry): Layout[] {
  if (!keywords.includes("tabl")) return [];
  const other = offset === 0n ? 1n : offset - 1n;
  const corners: [bigint, bigint][] = [
    [offset, offset],
    [offset, other],
    [other, other],
    [other, offset],
    ...(offset > 1n ? [[offset, 0n] as [bigint, bigint], [offset, 1n] as [bigint, bigint]] : []),
  ];
  const shapes: Layout["shape"][] =
    /anti-?diagonal/i.test(name) && !/^triangle/i.test(name) ? ["falling", "rising"] : ["triangle"];
  return corners.flatMap(([firstRow, firstColumn]) =>
    shapes.map((shape) => ({ shape, firstRow, firstColumn })),
  );
}

/** Where the term in row i and column j, both counted from 0, is listed; nothing if it is beside the row. */
function positionsIn({ shape, lengths = [] }: Layout): (i: number, j: number) => number | undefined {
  const before = (row: number) => (row * (row + 1)) / 2;
  if (shape === "triangle") return (i, j) => (j < 0 || j > i ? undefined : before(i) + j);
  if (shape !== "irregular") return (i, j) => before(i + j) + (shape === "falling" ? i : j);
  const starts = [0];
  for (const length of lengths.slice(0, -1)) starts.push((starts.at(-1) as number) + length);
  return (i, j) => (j < 0 || j >= (lengths[i] ?? Infinity) ? undefined : (starts[i] ?? Infinity) + j);
}

/** Terms whose offset is a guess can confirm a formula, but not refute one. */
function guarded(binding: Data, { id, terms, isOffsetGuessed }: Entry): Data {
  if (!isOffsetGuessed) return binding;
  const guess = [
    { note: `the offset of ${id} is not known, and was taken to be ${terms.offset}`, isRisky: true },
  ];
  const apply: Native["apply"] = (args, budget) => {
    budget.assume(guess);
    return binding.apply(args, budget);
  };
  return { ...binding, apply };
}

export const sequenceBinding = (name: string, entry: Entry): Data =>
  guarded(termsBinding(name, entry.terms), entry);

export function tableBinding(name: string, entry: Entry, layout: Layout): Data {
  const { values } = entry.terms;
  const { shape, firstRow, firstColumn } = layout;
  const isArray = shape === "rising" || shape === "falling";
  const positionOf = positionsIn(layout);
  const apply: Native["apply"] = ([n = 0n, k = 0n]) => {
    const [i, j] = [toIndex(n, name) - firstRow, toIndex(k, name) - firstColumn];
    if (i < 0n || (j < 0n && isArray))
      throw new NoValue("outside", `${name}(${n}, ${k}) is outside the table`);
    const position = positionOf(Number(i), Number(j));
    const value = position === undefined ? 0n : values[position];
    if (value === undefined) throw new NoValue("missing", `the terms of ${name} end before (${n}, ${k})`);
    return value;
  };
  const triangular = shape === "triangle" && firstColumn <= firstRow;
  return guarded({ kind: "native", name, arity: 2, size: values.length, triangular, apply }, entry);
}

const lacking = (name: string, arity: number, why: string): Native => ({
  kind: "native",
  name,
  arity,
  apply: () => {
    throw new NoValue("unknown", `missing data: ${why}`);
  },
});

/** What an A-number stands for, with one index and with two. */
export function bindEntry(
  name: string,
  entry: Entry | undefined,
  layout = entry && layoutsOf(entry)[0],
): Native[] {
  if (!entry?.terms.values.length) return [1, 2].map((arity) => lacking(name, arity, `no terms of ${name}`));
  return [
    sequenceBinding(name, entry),
    layout ? tableBinding(name, entry, layout) : lacking(name, 2, `the lengths of the rows of ${name}`),
  ];
}
