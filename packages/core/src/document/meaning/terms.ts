/** Printed terms, in a list such as `1, 1, 2, 5, 14, \ldots` or in a table, and the sequence that they are meant for. */
import { attempt } from "@seqcheck/exact";
import { type Call, type Expr, parseExpr, toLatex, unknownsOf } from "@seqcheck/formula";
import { withSymbolsNamed } from "../prose/index.ts";
import type { Cell, Table } from "../source/index.ts";
import { valueAt } from "./bindings.ts";
import type { Finding, Located } from "./finding.ts";
import { type Glossary, unknown } from "./glossary.ts";

const FEWEST_TERMS = 4;
/** An author may start a list at any of these indices without a word. */
const STARTS = [0n, 1n, 2n, 3n];

const TERM = String.raw`[-−]?\d+`;
const LIST = new RegExp(String.raw`(?<![\d.^_])${TERM}(?:\s*,\s*${TERM}){${FEWEST_TERMS - 1},}(?!\d|\.\d)`);
const AROUND = /\\left|\\right|\\[lc]?dots\w?|\\quad|\\?[{}]|[()…,.\s]/g;

const integerOf = (text: string) => BigInt(text.trim().replace("−", "-"));

/** The terms that a formula consists of, in brackets or not. */
export function termsIn(text: string): bigint[] | undefined {
  const list = LIST.exec(text)?.[0];
  return list && text.replace(list, "").replace(AROUND, "") === ""
    ? list.split(",").map(integerOf)
    : undefined;
}

const parse = (text: string, glossary: Glossary) =>
  attempt(() => parseExpr(withSymbolsNamed(text), { latex: true, scope: glossary.parsing }));

/** The term that `a_n`, `(a_n)_{n \ge 0}` or `\{f(n)\}` names. */
export function termIn(text: string, glossary: Glossary): Call | undefined {
  const bare = /^(?:\\left)?(?:\\\{|\()(.*?)(?:\\right)?(?:\\\}|\))(?:_.*)?$/.exec(text)?.[1] ?? text;
  const expr = /^\\?[A-Za-z]+\s*[_({]/.test(bare) && bare.length < 50 ? parse(bare, glossary) : undefined;
  return expr?.kind === "call" && expr.args.some(({ kind }) => kind === "variable") ? expr : undefined;
}

interface Entry {
  readonly value: bigint;
  readonly line: number;
}

/** What the entries may be the values of: an expression, with the first value of each of its variables. */
interface Guess {
  readonly expr: Expr;
  readonly starts: readonly bigint[];
}

/**
 * The entries are taken for the guess that they agree with best, if three in four agree. One wrong entry leaves no
 * doubt which sequence was meant; entries that are wrong throughout are those of some other sequence.
 */
function bestFit(
  rows: readonly (readonly Entry[])[],
  guesses: readonly Guess[],
  glossary: Glossary,
  place: Omit<Located, "text">,
): Finding | undefined {
  const fits = guesses.flatMap(({ expr, starts }) => {
    const names = unknownsOf(expr);
    if (glossary.unknownIn(expr) || names.length !== starts.length) return [];
    const { scope } = glossary.namesIn([expr]);
    const variables = names.map((name, i) => ({ name, from: starts[i] as bigint }));
    const at = (...steps: number[]) =>
      new Map(
        variables.map(({ name, from }, i) => [name, from + BigInt(steps.at(i - variables.length) ?? 0)]),
      );
    const wrong = rows.flatMap((row, i) =>
      row.filter(({ value }, j) => valueAt(expr, scope, at(i, j)) !== value),
    );
    return { expr, scope, variables, wrong };
  });
  const [best] = fits.toSorted((a, b) => a.wrong.length - b.wrong.length);
  if (!best) return undefined;
  const { scope, wrong, ...table } = best;
  const values = rows.map((row) => row.map(({ value }) => value));
  const count = rows.flat().length;
  const text = `${toLatex(table.expr)} = ${values.map((row) => row.join(", ")).join("; ")}`;
  if (wrong.length > 0 && (4 * wrong.length > count || count - wrong.length < FEWEST_TERMS)) {
    return { ...place, text, reason: "unsure name: these may be the terms of some other sequence" };
  }
  return { ...place, line: wrong[0]?.line ?? place.line, text, scope, table: { ...table, rows: values } };
}

export function listOf(
  terms: readonly bigint[],
  subjects: readonly Call[],
  glossary: Glossary,
  place: Omit<Located, "text">,
): Finding | undefined {
  const guesses = subjects.flatMap((expr) => STARTS.map((start) => ({ expr, starts: [start] })));
  return bestFit([terms.map((value) => ({ value, line: place.line }))], guesses, glossary, place);
}

/** The integers that cells start with. */
function entriesOf(cells: readonly Cell[]): Entry[] {
  const end = cells.findIndex(({ text }) => !new RegExp(`^${TERM}$`).test(text));
  return cells
    .slice(0, end < 0 ? undefined : end)
    .map(({ text, line }) => ({ value: integerOf(text), line }));
}

/** The first of some consecutive integers. */
function startOf(cells: readonly Cell[]): bigint | undefined {
  const values = entriesOf(cells).map(({ value }) => value);
  const [first = 0n] = values;
  return values.length >= FEWEST_TERMS && values.every((value, i) => value === first + BigInt(i))
    ? first
    : undefined;
}

/** Below a row of indices, each row that starts with an expression has its values. */
function seriesIn(
  [header = [], ...rows]: Table["rows"],
  file: string | undefined,
  glossary: Glossary,
): Finding[] {
  const start = startOf(header.slice(1));
  return rows.flatMap(([title, ...cells]) => {
    const expr = title && parse(title.text, glossary);
    const entries = entriesOf(cells);
    if (start === undefined || !title || !expr || entries.length < FEWEST_TERMS || expr.kind === "variable")
      return [];
    const [place, term] = [{ file, line: title.line }, glossary.unknownIn(expr)];
    if (!term) return bestFit([entries], [{ expr, starts: [start] }], glossary, place) ?? [];
    const text = `${title.text} = ${entries.map(({ value }) => value).join(", ")}`;
    return { ...place, text, ...unknown(term) };
  });
}

/** A table of sequences, by rows or by columns, or a triangle with its indices along two edges. */
export function tableOf({ rows, file }: Table, subjects: readonly Call[], glossary: Glossary): Finding[] {
  const [header = [], ...body] = rows;
  const columns = header.map((_, j) => rows.flatMap((row) => row[j] ?? []));
  const [firstRow, firstColumn] = [startOf(columns[0]?.slice(1) ?? []), startOf(header.slice(1))];
  if (firstRow === undefined || firstColumn === undefined)
    return seriesIn(firstRow === undefined ? rows : columns, file, glossary);
  const guesses = subjects.map((expr) => ({ expr, starts: [firstRow, firstColumn] }));
  const found = bestFit(
    body.map((row) => entriesOf(row.slice(1))),
    guesses,
    glossary,
    { file, line: header[0]?.line ?? 0 },
  );
  return found ? [found] : [];
}
