/** Terms in whatever file a person has them: a b-file, a table with further columns, a bare list, or our JSON. */
import { attempt, InputError, type Terms } from "@seqcheck/exact";
import { isObject, parseJson } from "../text/json.ts";
import { isTitle, notInteger, unquoted } from "./line.ts";
import { LINE_END, readBfile } from "./read.ts";
import { COMMENT, type ColumnOptions, cellsOf, isNumber, lacksIndices, readTable } from "./table.ts";
import { readTerms } from "./typed.ts";

const MISSING_VALUE = /^(?:n\/?a|nan|null|none|-?inf(?:inity)?|unknown)$/i;

/** With no indices to show a loss, a first line is a heading only if it cannot be a term that went wrong. */
function readList(lines: readonly string[], { file, offset }: ColumnOptions): Terms {
  const data = lines.map((line) => (/^[\s",;]*$/.test(line) ? "" : line));
  const headings = data.slice(
    0,
    Math.max(
      0,
      data.findIndex((line) => line && !COMMENT.test(line) && !isTitle(line)),
    ),
  );
  const doubtful = headings.findLastIndex((line) => line && !COMMENT.test(line));
  const text = headings[doubtful]?.trim() ?? "";
  if (MISSING_VALUE.test(unquoted(text)) || /^\S+ [-−]?\d+$/.test(text))
    throw new InputError(`${notInteger(text)}; if it is a title, put # before it`, {
      file,
      line: doubtful + 1,
      text,
    });
  return attempt(
    () => readTerms(data.join("\n"), offset),
    ({ message, place }) => {
      throw new InputError(message, { ...place, file });
    },
  );
}

/** The JSON that the site and `bfile` write. */
function readJsonTerms(text: string, file?: string): Terms | undefined {
  const json = /^\s*\{/.test(text) ? parseJson(text, file) : undefined;
  if (!isObject(json)) return undefined;
  const { version, offset, terms } = json;
  if (
    version !== 1 ||
    !Array.isArray(terms) ||
    ![offset, ...terms].every((n) => typeof n === "string" && isNumber(n))
  )
    throw new InputError('expected terms as in {"version": 1, "offset": "0", "terms": ["1", "2"]}', { file });
  return readBfile(terms.map((term, i) => `${BigInt(offset as string) + BigInt(i)} ${term}`).join("\n"), {
    file,
  });
}

/** Two numbers to a line are a b-file, whose fault should be told, however it might read as a list. */
function isMeantAsBfile(lines: readonly string[]): boolean {
  const rows = cellsOf(lines).filter((cells) => cells.some(isNumber));
  const pairs = rows.filter(({ length }) => length === 2);
  return rows.length === 0 || (rows.length > 1 && pairs.length > rows.length / 2);
}

function readAnyForm(text: string, options: ColumnOptions): Terms {
  const { file, offset, column } = options;
  const lines = text.split(LINE_END);
  if (column !== undefined) return readTable(lines, options) ?? readBfile("", { file });
  const otherwise = (fault: InputError): Terms => {
    const table = readTable(lines, options);
    if (table) return table;
    if (isMeantAsBfile(lines)) throw fault;
    const list = readList(lines, options);
    if (offset === undefined) throw lacksIndices(file);
    return list;
  };
  return readJsonTerms(text, file) ?? attempt(() => readBfile(text, { file }), otherwise);
}

/** Indices in the file are kept, and an offset that contradicts them is an error. */
export function readColumns(text: string, options: ColumnOptions = {}): Terms {
  const { file, offset } = options;
  const terms = readAnyForm(text, options);
  if (offset !== undefined && offset !== terms.offset)
    throw new InputError(`the file's own indices start at ${terms.offset}, not ${offset}`, { file });
  return terms;
}
