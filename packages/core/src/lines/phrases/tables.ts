/** Sentences about the parts of a table. */
import { hasProse } from "../words/prose.ts";
import { cutAt } from "../words/sentences.ts";
import type { Phrase, PhraseKind } from "./phrase.ts";

const REASON = "convention: it does not give the table at any usual offset";

/** The formulas that `words` makes of the numbers of the table's first row and column. */
const aboutTable =
  (words: (row: bigint, column: bigint) => string[]): Phrase =>
  ({ layout }) =>
    layout
      ? {
          formulas: [...new Set(words(layout.firstRow, layout.firstColumn))].map((text) => ({ text })),
          reason: REASON,
        }
      : { formulas: [], reason: "missing data: the lengths of the rows" };

const plus = (name: string, amount: bigint) => (amount === 0n ? name : `${name} + ${amount}`);
const hasLetter = (text: string, letter: string) =>
  new RegExp(`(?<![A-Za-z])${letter}(?![A-Za-z])`).test(text);
const seriesVariable = (text: string) =>
  ["x", "z", "t", "y", "q"].find((letter) => hasLetter(text, letter)) ?? "x";

const PART = "(col(?:umn|\\.)?|row|(?:sub)?diagonal)";
const SERIES_OF_PART = new RegExp(
  `^([eo]\\.)?g\\.f\\.:?(?: (?:for|of))?(?: the)? (?:${PART}(?: (?:no\\.|nr\\.|number))? ([a-z])|([a-z])-?th ${PART})` +
    "(?: sequences?| polynomials?)?(?: of (?:the )?(?:signed )?(?:triangle|array))?(?: ?>= ?\\d)?( \\((?:without|no|with) leading zeros\\))?(?::| is:?| ?=|,) (.+)$",
  "i",
);

function seriesOfPart(text: string): Phrase | undefined {
  const [, type = "", before, letter, ordinal, after, zeros = "", rest] = SERIES_OF_PART.exec(text) ?? [];
  const [part, k] = [(before ?? after ?? "").toLowerCase(), letter ?? ordinal];
  if (!rest || !k || hasProse(rest)) return undefined;
  const [body = "", ...conditions] = cutAt(rest, /,| (?:where|with|for) /g);
  const n = ["n", "j", "i", "r"].find((one) => one !== k && !hasLetter(rest, one)) ?? "N";
  const coefficient = `${/e/i.test(type) ? `${n}!*` : ""}[${seriesVariable(body)}^${n}] (${body})${conditions.join("")}`;
  return aboutTable((row, column) => {
    const [listed, unlisted] = [`${n}, ${k}`, `${plus(`${n} + ${k}`, row - column)}, ${k}`];
    const cells = part.startsWith("col")
      ? [...(/out|no/.test(zeros) ? [] : [listed]), unlisted, `${plus(n, row)}, ${k}`]
      : part === "row"
        ? [`${k}, ${n}`, `${k}, ${plus(n, column)}`]
        : [`${n} + ${k}, ${n}`];
    return cells.map((cell) => `T(${cell}) = ${coefficient}`);
  });
}

const RIORDAN =
  /^(?:(?:as a (?:number )?triangle, )?(?:this|t|the triangle) is )?(?:the )?(exponential )?Riordan (?:array|matrix|triangle):? ?[([](.+)[)\]]$/i;

function riordanArray(text: string): Phrase | undefined {
  const [, isExponential, pair = ""] = RIORDAN.exec(text) ?? [];
  const [g, f, third] = cutAt(pair, /,/g).map((part) => part.replace(/^,/, "").trim());
  if (!g || !f || third !== undefined || hasProse(pair) || /=/.test(pair)) return undefined;
  const value = `${isExponential ? "n!/k!*" : ""}[${seriesVariable(pair)}^n] ((${g})*(${f})^k)`;
  return aboutTable((row, column) => [`T(${plus("n", row)}, ${plus("k", column)}) = ${value}`]);
}

export const TABLE_PHRASES: readonly PhraseKind[] = [
  {
    name: "the generating function of a column, a row or a diagonal",
    cue: /g\.f\..{0,20}(?:col|row|diagonal)/i,
    read: seriesOfPart,
    example: ["A007318", "G.f. for column k: x^k/(1-x)^(k+1), k >= 0"],
  },
  {
    name: "a Riordan array",
    cue: /Riordan/i,
    read: riordanArray,
    example: ["A007318", "Riordan array (1/(1-x), x/(1-x))"],
  },
];
