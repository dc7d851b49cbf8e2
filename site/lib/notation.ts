/** Formulas as they are quoted away from their collection. */
import type { Claim, Markdown } from "@seqcheck/core";
import {
  build,
  type Formula,
  InputError,
  mapChildren,
  type Node,
  parseExpr,
  parseFormula,
  toLatex,
  toText,
} from "@seqcheck/formula";
import { collection } from "./collection.ts";
import { toPlainText } from "./markdown.ts";

/** Replaces one node, whose children have been rewritten already. */
export type Rewrite = (node: Node) => Node;

const unchanged: Rewrite = (node) => node;

/** A bare `log` is natural everywhere else, so a collection's own base is written out. */
function withLogBase(node: Node): Node {
  const { logBase } = collection.scope;
  if (!logBase || node.kind !== "call" || node.name !== "log" || node.args.length !== 1) return node;
  return build.call("logb", build.integer(logBase), ...node.args);
}

export function quote(formula: Formula, rewrite = unchanged): Formula {
  const walk = <T extends Node>(node: T): T => rewrite(withLogBase(mapChildren(node, walk))) as T;
  return { statements: formula.statements.map(walk), where: formula.where.map(walk) };
}

/** A claim in OEIS notation. */
export const textOf = (claim: Claim): string => (claim.kind === "claim" ? toText(quote(claim)) : claim.text);

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** LaTeX from prose in OEIS notation; what is no formula, such as a list with dots, only loses its markup. */
function spell(latex: string, rewrite: Rewrite): string {
  const walk = (node: Node): Node => rewrite(withLogBase(mapChildren(node, walk)));
  const node = attempt(() => parseExpr(latex, collection)) ?? attempt(() => parseFormula(latex, collection));
  if (node) return toText("statements" in node ? quote(node, rewrite) : walk(node));
  return latex.replace(/\\[lc]?dots/g, "...").replace(/\\(?:text|mathrm|left|right|[,;! ])?|[{}]/g, "");
}

/** Prose without markup, its mathematics in OEIS notation. */
export const plain = (text: Markdown, rewrite = unchanged): string =>
  toPlainText(text, (latex) => spell(latex, rewrite));

/** `r(n)`, or `t(i, j)`, in LaTeX. */
export function signatureOf({ id, binding }: { id: string; binding: { arity: number } }): string {
  const variables = binding.arity === 1 ? ["n"] : ["i", "j", "k", "l", "m"].slice(0, binding.arity);
  return toLatex(build.call(id, ...variables.map(build.variable)));
}
