/** Terms as people type and paste them: `1, 2, 4`, `[1 2 4]`, one to a line, with dots at the end. */
import { InputError, type Place, type Terms } from "@seqcheck/exact";
import { groupedDigits, isTitle, notInteger, parseLine, strictInteger, unquoted } from "./line.ts";
import { LINE_END, readBfile, toBigInt } from "./read.ts";

interface Word {
  readonly text: string;
  /** What stands between it and the word before. */
  readonly gap: string;
  readonly place: Place;
}

/** Brackets count as spaces, so the rows of a triangle may keep theirs. */
const WORD = /[^\s,;()[\]{}\u200b-\u200f]+/g;

function wordsOf(lines: readonly string[]): Word[] {
  const words: Word[] = [];
  let gap = "";
  for (const [i, line] of lines.entries()) {
    const data = line.replace(/(?:^|\s)#(?![A-Z/\d]+[!?]|N\/A).*/, "");
    if (words.length === 0 && i + 1 < lines.length && isTitle(data)) continue;
    let end = 0;
    for (const { 0: text, index } of data.matchAll(WORD)) {
      words.push({
        text,
        gap: gap + data.slice(end, index),
        place: { line: i + 1, column: index + 1, text: line },
      });
      gap = "";
      end = index + text.length;
    }
    gap += `${data.slice(end)}\n`;
  }
  return words;
}

/** Drops the full stop or the dots that end a list. */
function withoutDots(words: readonly Word[]): readonly Word[] {
  const last = words.at(-1);
  if (!last) return words;
  const text = last.text.replace(/(?:\.{1,4}|…)$/, "");
  return text === "" ? words.slice(0, -1) : words.with(-1, { ...last, text });
}

/**
 * In `1, 12, 1,234` the last comma is unlike the others and stands before three digits, so it may not
 * separate terms at all. The same goes for a lone space among commas, and for any separator before `007`.
 */
function refuseGroupedDigits(words: readonly Word[]): void {
  const later = words.slice(1);
  const inGroup = ({ text }: Word, i: number) =>
    /^\d{3}$/.test(text) && /^\D?\d{1,3}$/.test(words[i]?.text ?? "");
  for (const separator of [",", " ", "\u00a0", "\u2009", "\u202f"]) {
    const always = later.every((word, i) => word.gap !== separator || inGroup(word, i));
    const unusual = always && later.some(({ gap }) => gap !== separator && !gap.includes(`${separator}\n`));
    const at = later.findIndex(
      (word, i) => word.gap === separator && inGroup(word, i) && (unusual || word.text.startsWith("0")),
    );
    const [before, word] = [words[at], later[at]];
    if (before && word)
      throw new InputError(groupedDigits(before.text + separator + word.text), before.place);
  }
}

/** Rows of two numbers, of which the first two have neighbouring indices. */
function isTable(lines: readonly string[]): boolean {
  // A list that is wrapped after every two terms has a comma at the end of its lines.
  if (/^[^#]*\d,\s*$/.test(lines[0] ?? "")) return false;
  const rows = lines
    .map(parseLine)
    .filter((line, i) => line.kind !== "unreadable" || !isTitle(lines[i] ?? ""));
  const [first, second] = rows.filter(({ kind }) => kind === "term" || kind === "unreadable");
  return first?.kind === "term" && second?.kind === "term" && Math.abs(+first.index - +second.index) === 1;
}

/** A list of terms, the first at index `offset`. A pasted b-file is read as one, and keeps its own indices. */
export function readTerms(text: string, offset = 0n): Terms {
  const lines = text.trimEnd().split(LINE_END);
  if (isTable(lines)) return readBfile(text);
  const words = withoutDots(wordsOf(lines));
  if (words.length === 0) throw new InputError("there are no terms; write them as in 1, 2, 4, 8");
  refuseGroupedDigits(words);
  const values = words.map(({ text: word, gap, place }) => {
    if (/[,;][^\S\n]*[,;][^\n]*$/.test(gap)) throw new InputError("a term is missing before this one", place);
    const digits = strictInteger(unquoted(word));
    if (digits === undefined) throw new InputError(notInteger(word), place);
    return toBigInt(digits, place);
  });
  return { offset, values };
}
