/** A table of integers, as cells of plain text. */
import { type Token, textOf } from "./tokens.ts";

export interface Cell {
  readonly text: string;
  readonly line: number;
}

export interface Table {
  readonly kind: "table";
  readonly file?: string;
  readonly rows: readonly (readonly Cell[])[];
}

const FEWEST_INTEGERS = 8;
const RULES =
  /\\(?:hline|(?:top|mid|bottom)rule|cline\{[^{}]*\}|rowcolor\{[^{}]*\})|^\[[^\]]*\]|\\(?:begin|end)\{\w+\}(?:\{[^{}]*\})?|[$]|\\[()]/g;
const STYLED_INTEGER =
  /^(?:\\(?:text|cell)?color(?:\[\w+\])?\{[^{}]*\}|\\(?:text|math)?(?:bf|it)|[\s{*])*(-?\d+(?:(?:\{,\}|\\,|,)\d{3})*)[\s}*.]*$/;

function cellOf(tokens: readonly Token[], line: number): Cell {
  const text = textOf(tokens).replace(RULES, "").trim();
  const digits = STYLED_INTEGER.exec(text)?.[1]?.replace(/[^-\d]/g, "");
  return { text: digits ?? text, line: tokens.findLast((token) => token.text !== " ")?.line ?? line };
}

/** Nothing unless most of the cells are integers. */
export function tableIn(tokens: readonly Token[]): Table | undefined {
  const rows: Cell[][] = [[]];
  let start = 0;
  for (const [i, { text, line }] of tokens.entries()) {
    const isLast = i === tokens.length - 1;
    if (text !== "&" && text !== "\\\\" && !isLast) continue;
    rows.at(-1)?.push(cellOf(tokens.slice(start, text === "&" || text === "\\\\" ? i : undefined), line));
    if (text === "\\\\") rows.push([]);
    start = i + 1;
  }
  const cells = rows.flat().filter(({ text }) => text);
  const count = cells.filter(({ text }) => /^-?\d+$/.test(text)).length;
  if (
    count < FEWEST_INTEGERS ||
    2 * count < cells.length ||
    cells.some(({ text }) => /=.*=|.{80}/.test(text))
  )
    return undefined;
  return {
    kind: "table",
    file: tokens[0]?.source.name,
    rows: rows.filter((row) => row.some(({ text }) => text)),
  };
}
