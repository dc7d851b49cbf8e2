// The internal format: oeis.org/eishelp1.html. A `fmt=text` reply is the same, between a greeting and a licence.
import { InputError } from "@seqcheck/exact";
import type { Field, Fields } from "./fields.ts";
import { DRAFT_NUMBER, toANumber } from "./number.ts";

const NUMBERED_LINE = /^%([A-Za-z])\s+(A\d{6,7})(?:\s+(.*))?$/s;
const PLAIN_LINE = /^%([A-Za-z])(?:\s+(.*))?$/s;
const REPLY_LINE = /^(?:#|Search:|Showing\b|No results|$)/;

/** The lines of one entry, by their letter. */
interface Group {
  readonly id: string;
  readonly line: number;
  readonly lines: Map<string, Field[]>;
  /** A line that belongs to no field. It may be the rest of a wrapped formula, so it cannot be ignored. */
  stray?: Field;
}

export const isInternalFormat = (text: string): boolean =>
  /^[^\S\n]*%(?:[A-Z]\s+A\d{6,7}\s|S\s+[-\u2212]?\d+,)/m.test(text);

function groupLines(text: string, file?: string): Group[] {
  // An entry's "internal" page on the web leaves the number out of every line.
  const numbered = /^[^\S\n]*%[IS]\s+A\d{6}/m.test(text) || !/^[^\S\n]*%S\s/m.test(text);
  const unnumberedId = toANumber(/(A\d{6,7})[^/\\]*$/.exec(file ?? "")?.[1] ?? "") ?? DRAFT_NUMBER;
  const groups: Group[] = [];
  const open = new Map<string, Group>();
  let group: Group | undefined;
  for (const [index, raw] of text.split("\n").entries()) {
    const line = index + 1;
    const trimmed = raw.trim();
    const match = (numbered ? NUMBERED_LINE : PLAIN_LINE).exec(trimmed);
    if (match === null) {
      if (group && !REPLY_LINE.test(trimmed)) group.stray ??= { text: trimmed, line };
      continue;
    }
    const [letter = "", id = unnumberedId, rest = ""] = numbered
      ? match.slice(1)
      : [match[1], undefined, match[2]];
    group = open.get(id);
    if (group === undefined || (letter === "I" && group.lines.has("I"))) {
      group = { id, line, lines: new Map() };
      groups.push(group);
      open.set(id, group);
    }
    const fields = group.lines.get(letter) ?? [];
    fields.push({ text: rest, line });
    group.lines.set(letter, fields);
  }
  return groups;
}

function fieldsOf({ id, line, lines, stray }: Group, file?: string): Fields {
  if (stray) {
    const message = `expected "%", a letter and ${id} to start this line; if it continues the line above, join them`;
    throw new InputError(message, { file, ...stray });
  }
  const all = (letter: string) => lines.get(letter) ?? [];
  const single = (letter: string): Field | undefined => {
    const [first, second] = all(letter);
    if (second) throw new InputError(`${id} has a second %${letter} line`, { file, line: second.line });
    return first;
  };
  // The retired %V, %W and %X hold the signed terms; %S, %T and %U then hold their absolute values.
  const letters = [..."VWX"].some((letter) => lines.has(letter)) ? "VWX" : "STU";
  const data = [...letters].map(single);
  const joined = (letter: string, separator: string): Field => ({
    text: all(letter)
      .map(({ text }) => text)
      .join(separator),
    line: all(letter)[0]?.line,
  });
  const keywords = joined("K", ",");
  const gap = data.indexOf(undefined);
  const reserved = /allocat|recycled/.test(keywords.text);
  if (gap >= 0 && (data.slice(gap).some(Boolean) || (gap === 0 && !reserved))) {
    throw new InputError(`${id} has no %${letters[gap]} line`, { file, line });
  }
  return {
    id,
    file,
    line,
    name: joined("N", " "),
    data: data.filter((field) => field !== undefined),
    offset: single("O"),
    keywords,
    formulas: all("F"),
    remarks: [..."CeY"].flatMap(all),
  };
}

/** One function for each entry of the text, so that a fault in one costs only that entry. */
export function splitInternal(text: string, file?: string): (() => Fields)[] {
  return groupLines(text, file).map((group) => () => fieldsOf(group, file));
}
