/** Entries as formulas see them: a sequence, and for a triangle or an array, a function of two indices too. */

import { NoValue, toIndex } from "@seqcheck/exact";
import { type Data, type Native, termsBinding } from "@seqcheck/formula";
import type { Entry } from "./entry.ts";

/** How the terms of a `tabl` entry are indexed. An entry states only the number of its first row. */
export interface Layout {
  readonly shape: "triangle" | "rising" | "falling";
  readonly firstRow: bigint;
  readonly firstColumn: bigint;
}

export function describeLayout({ shape, firstRow, firstColumn }: Layout): string {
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

export function tableBinding(name: string, { terms: { values } }: Entry, layout: Layout): Data {
  const { shape, firstRow, firstColumn } = layout;
  const apply: Native["apply"] = ([n = 0n, k = 0n]) => {
    const [i, j] = [toIndex(n, name) - firstRow, toIndex(k, name) - firstColumn];
    if (i < 0n || (j < 0n && shape !== "triangle"))
      throw new NoValue("outside", `${name}(${n}, ${k}) is outside the table`);
    if (shape === "triangle" && (j < 0n || j > i)) return 0n;
    const row = shape === "triangle" ? i : i + j;
    const value = values[Number((row * (row + 1n)) / 2n + (shape === "falling" ? i : j))];
    if (value === undefined) throw new NoValue("missing", `the terms of ${name} end before (${n}, ${k})`);
    return value;
  };
  const triangular = shape === "triangle" && firstColumn <= firstRow;
  return { kind: "native", name, arity: 2, size: values.length, triangular, apply };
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
    termsBinding(name, entry.terms),
    layout ? tableBinding(name, entry, layout) : lacking(name, 2, `the lengths of the rows of ${name}`),
  ];
}
