import type { Terms } from "@seqcheck/exact";
import { DRAFT_NUMBER } from "./number.ts";

/** An entry to write. Each text is plain, in the OEIS's notation. */
export interface Draft {
  /** The A-number; `A000000` for a sequence that has none. */
  readonly id?: string;
  readonly name: string;
  /** As many are written as fill the three lines of terms. */
  readonly terms: Terms;
  readonly comments?: readonly string[];
  readonly references?: readonly string[];
  readonly links?: readonly string[];
  readonly formulas?: readonly string[];
  readonly examples?: readonly string[];
  readonly programs?: readonly { readonly language: string; readonly code: string }[];
  readonly crossReferences?: readonly string[];
  /** `nonn` or `sign` is added, as the terms require, unless one of them is here. */
  readonly keywords?: readonly string[];
  readonly author?: string;
}

/** The OEIS asks for about 260 characters of terms, on three lines. */
const TERMS_WIDTH = 86;
/** Maple and Mathematica have letters of their own; other programs are `%o`, and name their language. */
const PROGRAM_LETTERS = new Map([
  ["maple", "p"],
  ["mathematica", "t"],
]);

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();

function termLines(values: readonly bigint[]): string[] {
  const lines: string[] = [];
  let line = "";
  for (const value of values) {
    const term = `${value},`;
    if (line !== "" && line.length + term.length > TERMS_WIDTH) {
      if (lines.length === 2) break;
      lines.push(line);
      line = "";
    }
    line += term;
  }
  return [...lines, line.slice(0, -1)];
}

/** The entry in the OEIS's internal format, which `readEntries` reads back. */
export function writeEntry(draft: Draft): string {
  const { id = DRAFT_NUMBER, terms, keywords = [], programs = [] } = draft;
  const field = (letter: string, texts: readonly string[] = []) =>
    texts
      .flatMap((text) => text.trimEnd().split(/\r\n?|\n/))
      .map((line) => `%${letter} ${id} ${line}`.trimEnd());
  const programsOf = (letter: string) =>
    programs
      .filter(({ language }) => (PROGRAM_LETTERS.get(language.toLowerCase()) ?? "o") === letter)
      .map(({ language, code }) => (letter === "o" ? `(${language}) ${code}` : code));
  const firstLarge = terms.values.findIndex((value) => value > 1n || value < -1n);
  const sign = terms.values.some((value) => value < 0n) ? "sign" : "nonn";
  const signed = keywords.some((keyword) => keyword === "nonn" || keyword === "sign");
  const lines = [
    field("I", [""]),
    termLines(terms.values).flatMap((line, index) => field("STU".charAt(index), [line])),
    field("N", [oneLine(draft.name)]),
    field("C", draft.comments?.map(oneLine)),
    field("D", draft.references?.map(oneLine)),
    field("H", draft.links?.map(oneLine)),
    field("F", draft.formulas?.map(oneLine)),
    field("e", draft.examples),
    [..."pto"].flatMap((letter) => field(letter, programsOf(letter))),
    field("Y", draft.crossReferences?.map(oneLine)),
    field("K", [(signed ? keywords : [sign, ...keywords]).map(oneLine).join(",")]),
    field("O", [`${terms.offset},${Math.max(firstLarge, 0) + 1}`]),
    field("A", draft.author === undefined ? [] : [oneLine(draft.author)]),
  ];
  return `${lines.flat().join("\n")}\n`;
}
