/** The rows of a table that its entry does not mark as a triangle or an array. Only the formulas can tell their lengths. */
import { attempt, Budget, NoValue } from "@seqcheck/exact";
import { Evaluator, parseExpr, type Scope, unknownsOf } from "@seqcheck/formula";
import { type Layout, layoutsOf } from "../../oeis/bindings.ts";
import type { Entry } from "../../oeis/entry.ts";
import type { Subject } from "../subject.ts";

/** `0 <= k <= 2*n`, or `k = 1..A000005(n)`. */
const RANGE =
  /(\d) ?<= ?[jkm] ?(<=?) ?((?:[\w^*/+ -]|\((?:[^()]|\([^()]*\))*\))+)|\b[jkm] ?= ?(\d) ?(?:\.{2,3}|(?:, ?\d)*, ?\.\.\., ?)((?:[\w^*/+-]|\((?:[^()]|\([^()]*\))*\))+)/g;
const USUAL = [
  "0 <= k <= 2*n",
  "0 <= k <= n/2",
  "1 <= k <= 2*n-1",
  "1 <= k <= 2*n",
  "0 <= k <= n",
  "1 <= k <= n",
];
const MAX_LAYOUTS = 10;
const STEPS = 20_000;

/** The layout in which row n has the columns from `first` to `last`, if that can be computed. */
function rowsOf({ terms }: Entry, firstRow: bigint, first: bigint, last: string, scope: Scope): Layout[] {
  const lastColumn = attempt(() => parseExpr(last.includes("/") ? `floor(${last})` : last, { scope }));
  if (!lastColumn || unknownsOf(lastColumn).join() !== "n") return [];
  const evaluator = new Evaluator(new Budget(STEPS));
  const lengths: number[] = [];
  try {
    for (let n = firstRow, listed = 0; listed < terms.values.length; n++) {
      const end = evaluator.value(lastColumn, scope, new Map([["n", n]]));
      if (typeof end !== "bigint") return [];
      lengths.push(Math.max(0, Number(end - first) + 1));
      listed += lengths.at(-1) as number;
    }
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
  }
  return lengths.length > 0
    ? [{ shape: "irregular", firstRow, firstColumn: first, lastColumn, lengths }]
    : [];
}

/** The layouts of an entry with irregular rows that the ranges in `texts` suggest. */
export function irregularLayouts(entry: Entry, texts: readonly string[], scope: Scope): Layout[] {
  const ranges = texts
    .flatMap((text) => [...text.matchAll(RANGE)])
    .map(([, low, relation, high, first, last]) => {
      const end = (high ?? last ?? "")
        .replace(/ (?:and|or|for|with|if|is)\b.*/, "")
        .replace(/[ *]/g, (c) => c.trim());
      return `${low ?? first} ${relation === "<" ? `${end}-1` : end}`;
    });
  return [...new Set(ranges)]
    .slice(0, MAX_LAYOUTS)
    .flatMap((range) => rowsOf(entry, entry.terms.offset, BigInt(range.charAt(0)), range.slice(2), scope));
}

export function unmarkedLayouts({ entry, sources, scope }: Subject): Layout[] {
  if (entry.keywords.includes("tabf"))
    return irregularLayouts(entry, [...sources.map(({ text }) => text), ...USUAL], scope);
  return /^(?:\w+ )?(?:triang|array|table)|read by/i.test(entry.name)
    ? layoutsOf({ ...entry, keywords: ["tabl"] })
    : [];
}
