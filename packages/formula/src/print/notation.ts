import type { Big, Call, Expr, Range, Relation } from "../tree/ast.ts";
import { integer } from "../tree/build.ts";
import { freeVariables } from "../tree/walk.ts";

/** How tightly printed text holds together; text looser than its place requires is bracketed. */
export const Level = { sum: 1, product: 2, signed: 3, power: 4, factorial: 5, atom: 6 } as const;

export interface Printed {
  readonly text: string;
  readonly level: number;
  /** The variables of the sums and products whose bodies reach the end of the text, and would swallow more. */
  readonly open?: readonly string[];
}

/** Prints part of a node, in brackets if it is looser than `level`. */
export type Print = (expr: Expr, level?: number) => string;

/** What differs between OEIS notation and LaTeX. `printer.ts` holds what they share. */
export interface Notation {
  readonly relations: Readonly<Record<Relation, string>>;
  readonly mod: string;
  /** English, to stand between two pieces of mathematics. */
  words(text: string): string;
  brackets(text: string): string;
  squareBrackets(text: string): string;
  name(name: string): string;
  times(left: string, right: string, leftExpr: Expr): string;
  /** Nothing where a quotient is written with a slash. */
  fraction?(top: string, bottom: string): string;
  exponent(exponent: Expr, print: Print): string;
  call(node: Call, print: Print): Printed;
  /** The operator with its range; `filter` is already printed. */
  bigHead(node: Big, filter: string | undefined, print: Print): string;
  cases(rows: readonly (readonly [value: string, when: string | undefined])[]): string;
  congruence(left: string, right: string, modulus: string): string;
  /** Follows a name to say that it is an integer. */
  readonly integers: string;
}

/** The rows of `matrix(columns, ...entries)`, printed; nothing for any other call. */
export function matrixRows(
  { name, args: [columns, ...entries] }: Call,
  print: Print,
): string[][] | undefined {
  if (name !== "matrix" || columns?.kind !== "integer" || columns.value < 1n) return undefined;
  const width = Number(columns.value);
  const rows = Array.from({ length: entries.length / width }, (_, i) =>
    entries.slice(i * width, (i + 1) * width),
  );
  return rows.map((row) => row.map((entry) => print(entry)));
}

/** In `n >= n + 1` an index would be compared with itself; `n = n + 1..` starts it at a value from outside. */
export const shadowsItsBound = (node: Big): boolean =>
  freeVariables({ ...node, filter: undefined, body: integer(0n) }).has(node.variable);

/** Every integer: there is no bound on either side. */
export const isUnbounded = (range: Range): boolean =>
  range.kind === "interval" &&
  !range.to &&
  range.from.kind === "negate" &&
  range.from.operand.kind === "variable" &&
  range.from.operand.name === "infinity";
