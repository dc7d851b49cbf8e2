/** Terms in a table of several columns, as a spreadsheet saves it. */
import { InputError, type Terms } from "@seqcheck/exact";
import { groupedDigits, notInteger, strictInteger, unquoted } from "./line.ts";
import { readBfile } from "./read.ts";

export interface ColumnOptions {
  readonly file?: string;
  /** The index of the first term, where the file gives none. */
  readonly offset?: bigint;
  /** The column of the terms: its heading, or its position from 1. */
  readonly column?: string;
}

/** A spreadsheet's `#DIV/0!` is none, and its `sep=;` is one. */
export const COMMENT = /^\s*#(?![A-Z/\d]+[!?]|N\/A)|^sep=/;
const INDEX_HEADING = /^(?:n|i|k|index)$/i;
const TERM_HEADING = /^(?:a\(n\)|a_?n|terms?|values?|A\d{6}(?:\(n\))?)$/i;

/** Cells that are empty at the end of a row do not count, and a comment is no row. */
export function cellsOf(lines: readonly string[]): string[][] {
  const data = lines.map((line) => (COMMENT.test(line) ? "" : line));
  const sample = (data.findLast((line) => /\d/.test(line)) ?? "").replace(/"[^"]*"/g, "");
  const separator = ["\t", ";", ",", "|"].find((mark) => sample.includes(mark));
  const cell = separator
    ? new RegExp(`(?<=^|[${separator}])(?: *=?"(?:[^"]|"")*" *|[^${separator}]*)`, "g")
    : /"[^"]*"|\S+/g;
  return data.map((line) => {
    const cells = Array.from(line.matchAll(cell), ([text]) => unquoted(text.trim()));
    return cells.slice(0, cells.findLastIndex(Boolean) + 1);
  });
}

export const isNumber = (cell = "") => strictInteger(cell) !== undefined;

/** Also what is meant as a number, and is none. */
const isNumeric = (cell = "") => /^[-+−]?\d[\d.]*(?:e[-+]?\d+)?$|^#/i.test(cell);

function columnNamed(column: string, headings: readonly string[], file?: string): number {
  const at = /^[1-9]\d*$/.test(column) ? Number(column) - 1 : headings.indexOf(column);
  if (at >= 0) return at;
  const known =
    headings.length > 0 ? `; the headings are ${headings.join(", ")}` : "; give its position, from 1";
  throw new InputError(`no column is headed "${column}"${known}`, { file });
}

/** Nothing unless there is a column of consecutive indices, or a column is named. */
export function readTable(
  lines: readonly string[],
  { file, offset, column }: ColumnOptions,
): Terms | undefined {
  const rows = cellsOf(lines);
  const start = rows.findIndex((cells) => cells.some(isNumeric) && (isNumeric(cells[0]) || cells.length > 2));
  const headings = rows.slice(0, Math.max(start, 0)).findLast((cells) => cells.length > 1) ?? [];
  const body = rows.slice(start).filter((cells) => cells.length > 0);
  const index = Math.max(
    0,
    headings.findIndex((heading) => INDEX_HEADING.test(heading)),
  );
  const [first, second] = body.map((cells) => strictInteger(cells[index] ?? ""));
  const isIndexed =
    INDEX_HEADING.test(headings[index] ?? "") ||
    (first !== undefined && second !== undefined && (BigInt(second) - BigInt(first)) ** 2n === 1n);
  if (start < 0 || (column === undefined && !(isIndexed && body.some((cells) => cells.length > 2))))
    return undefined;

  const headed = headings.findIndex((heading) => TERM_HEADING.test(heading));
  const term = column === undefined ? (headed < 0 ? index + 1 : headed) : columnNamed(column, headings, file);
  const width = Math.max(headings.length, body[0]?.length ?? 0);
  let count = 0n;
  const pairs = rows.map((cells, i) => {
    if (i < start || cells.length === 0) return "";
    const place = { file, line: i + 1, text: lines[i] };
    const mayBeGrouped =
      cells.length > width ||
      (headings.length === 0 &&
        column === undefined &&
        body.every((row) => /^\d{3}$/.test(row[term + 1] ?? "")));
    if (mayBeGrouped && /^\d{3}$/.test(cells[term + 1] ?? ""))
      throw new InputError(groupedDigits(cells.slice(term, term + 2).join(",")), place);
    if (!cells[term]) throw new InputError(`this row has nothing in column ${term + 1}`, place);
    const at = isIndexed && term !== index ? (cells[index] ?? "") : `${(offset ?? 0n) + count++}`;
    const wrong = [at, cells[term]].find((cell) => !isNumber(cell));
    if (wrong !== undefined) throw new InputError(notInteger(wrong), place);
    return `${at} "${cells[term]}"`;
  });
  if (count > 0n && offset === undefined) throw lacksIndices(file);
  return readBfile(pairs.join("\n"), { file });
}

export const lacksIndices = (file?: string) =>
  new InputError("the file has terms but no indices; give the index of the first with --offset", { file });
