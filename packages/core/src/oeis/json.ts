// The OEIS has answered in JSON with `{ "results": [...] }`, with a bare array, with one bare record, and with `null`.
import { attempt, InputError } from "@seqcheck/exact";
import { isObject, parseJson } from "../text/json.ts";
import type { Field, Fields } from "./fields.ts";
import { toANumber } from "./number.ts";

export const isJson = (text: string): boolean => /^\s*(?:[[{]|null\s*$)/.test(text);

const isRecord = (json: unknown) => isObject(json) && "number" in json;

/** Scripts that collect records often wrap each in an object, with its number or the time of its download. */
function unwrapped(json: unknown): unknown {
  if (!isObject(json) || (isRecord(json) && typeof json.data === "string")) return json;
  const inner = Object.values(json).flat().map(unwrapped).filter(isRecord);
  return inner.length === 1 ? inner[0] : json;
}

function recordsOf(json: unknown, file?: string): readonly unknown[] {
  const records = isObject(json) && "results" in json ? json.results : json;
  if (records === null) return [];
  if (Array.isArray(records)) return records.map(unwrapped);
  if (isRecord(unwrapped(records))) return [unwrapped(records)];
  throw new InputError('expected OEIS records, with "number", "data" and "offset"', { file });
}

/** For each member called `key`, in order: the lines on which its value, or the strings of its array, start. */
function linesOf(text: string, key: string): number[][] {
  const item = /[\s,]*("[^"\\]*(?:\\.[^"\\]*)*")/y;
  let line = 1;
  let newline = text.indexOf("\n");
  const lineAt = (position: number) => {
    for (; newline >= 0 && newline < position; newline = text.indexOf("\n", newline + 1)) line++;
    return line;
  };
  return Array.from(text.matchAll(new RegExp(`"${key}"\\s*:\\s*(\\[?)`, "g")), (member) => {
    item.lastIndex = member.index + member[0].length;
    if (member[1] === "") return [lineAt(item.lastIndex)];
    const lines: number[] = [];
    for (let match = item.exec(text); match; match = item.exec(text)) {
      lines.push(lineAt(item.lastIndex - (match[1] ?? "").length));
    }
    return lines;
  });
}

function fieldsOf(record: unknown, file?: string, line?: number, formulaLines?: number[]): Fields {
  const id = isObject(record) ? toANumber(`A${String(record.number).replace(/^A/, "")}`) : undefined;
  if (!isObject(record) || id === undefined) {
    throw new InputError('expected an OEIS record, whose "number" is as in 45 for A000045', { file, line });
  }
  const field = (key: string): Field | undefined => {
    const value = record[key] ?? undefined;
    if (value === undefined) return undefined;
    if (typeof value === "string" || Number.isSafeInteger(value)) return { text: String(value), line };
    throw new InputError(`"${key}" of ${id} must be a string`, { file, line });
  };
  const data = field("data");
  if (data === undefined) throw new InputError(`${id} has no "data"`, { file, line });
  const formulas = [record.formula ?? []].flat().map((text: unknown, index) => {
    if (typeof text === "string")
      return { text: text.trim(), line: formulaLines ? formulaLines[index] : line };
    throw new InputError(`"formula" of ${id} must be a list of strings`, { file, line });
  });
  const [name = { text: "" }, keywords = { text: "" }] = [field("name"), field("keyword")];
  const remarks = [record.comment, record.example, record.xref]
    .flat()
    .flatMap((text: unknown) => (typeof text === "string" ? { text, line } : []));
  return { id, file, line, name, data: [data], offset: field("offset"), keywords, formulas, remarks };
}

/** JSON Lines: the first two lines each start an object, and one of them ends it. */
const isJsonLines = (text: string) =>
  /^\s*\{.*\}[^\S\n]*\n\s*\{/.test(text) || /^\{.*\n\{.*\}\s*(?:\n|$)/.test(text);

function splitLines(text: string, file?: string): (() => Fields)[] {
  return text.split("\n").flatMap((content, index) => {
    const line = index + 1;
    const records = () => (content.trim() ? recordsOf(parseJson(content, file), file) : []);
    return attempt(
      () => records().map((record) => () => fieldsOf(record, file, line)),
      ({ message, place }) => [
        (): never => {
          throw new InputError(message, { ...place, line });
        },
      ],
    );
  });
}

/** One function for each record of the text, so that a fault in one costs only that entry. */
export function splitJson(text: string, file?: string): (() => Fields)[] {
  if (isJsonLines(text)) return splitLines(text, file);
  const records = recordsOf(parseJson(text, file), file);
  const locate = (key: string) => {
    const owners = records.filter((record) => isObject(record) && key in record);
    const lines = linesOf(text, key);
    // The same key at another depth would shift the rest: no line is better than a wrong one.
    return new Map(lines.length === owners.length ? owners.map((record, i) => [record, lines[i]]) : []);
  };
  const starts = locate("number");
  const formulas = locate("formula");
  return records.map(
    (record) => () => fieldsOf(record, file, starts.get(record)?.[0], formulas.get(record) ?? []),
  );
}
