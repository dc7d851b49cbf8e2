import type { Field } from "../oeis/fields.ts";
import { error, type Rule } from "./rule.ts";

const PARTNERS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** What only looks unbalanced: a half-open interval, the label of an item in a list, a quoted bracket. */
const INNOCENT = [
  /(?<![\w)\]])(?:\[(?:[^()[\],]|\([^()]*\))+,(?:[^()[\],]|\([^()]*\))+[)[]|[(\]](?:[^()[\],]|\([^()]*\))+,(?:[^()[\],]|\([^()]*\))+\])/g,
  /(?<=^\s*|[.;:]\s+)(?:\d{1,2}[a-z]?|[a-zA-Z]|[ivx]+)\.?\)(?=\s)/g,
  /(["'])[()[\]{}]\1/g,
];

interface Bracket {
  readonly mark: string;
  readonly field: Field;
  readonly at: number;
}

function unpaired(brackets: readonly Bracket[]): Bracket[] {
  const open: Bracket[] = [];
  const stray: Bracket[] = [];
  for (const bracket of brackets) {
    const partner = PARTNERS[bracket.mark];
    const at = partner ? open.findLastIndex(({ mark }) => mark === partner) : -1;
    if (at >= 0) stray.push(...open.splice(at).slice(1));
    else (partner ? stray : open).push(bracket);
  }
  return [...stray, ...open].sort((a, b) => (a.field === b.field ? a.at - b.at : 0));
}

function unpairedIn(field: Field): Bracket[] {
  const bracketsOf = (text: string) =>
    Array.from(text.matchAll(/[()[\]{}]/g), ({ 0: mark, index: at }) => ({ mark, field, at }));
  const plain = unpaired(bracketsOf(field.text));
  if (plain.length === 0) return plain;
  const blank = (text: string, pattern: RegExp) => text.replace(pattern, (match) => " ".repeat(match.length));
  // What is open where a continued fraction trails off in dots is left so by custom.
  const dots = Math.max(field.text.lastIndexOf("..."), field.text.lastIndexOf("…"));
  const isCustom = ({ mark, at }: Bracket) => mark === "(" && at < dots && field.text[at - 1] === "/";
  return unpaired(bracketsOf(INNOCENT.reduce(blank, field.text))).filter((bracket) => !isCustom(bracket));
}

const CONTEXT = 20;

export const brackets: Rule = {
  name: "bracket",
  example: "%F a(n) = (n^2.",
  *faults({ fields: { name, formulas } }) {
    // A formula may run over several lines, so what one line leaves open a later one may close.
    const stray = [...unpairedIn(name), ...unpaired(formulas.flatMap(unpairedIn))];
    for (const field of new Set(stray.map(({ field }) => field))) {
      const { mark, at } = stray.find((bracket) => bracket.field === field) as Bracket;
      yield error(
        field,
        mark in PARTNERS
          ? `the last bracket of "${field.text.slice(Math.max(0, at - CONTEXT), at + 1)}" closes nothing`
          : `the first bracket of "${field.text.slice(at, at + CONTEXT)}" is never closed`,
      );
    }
  },
};
