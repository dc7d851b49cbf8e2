import type { Big, Call, Expr, Relation } from "../tree/ast.ts";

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
  integers: string;
}
