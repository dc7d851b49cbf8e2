/** Formulas as they are quoted away from their collection. */
import type { Claim, CollectionSequence, FormulaClaim, Markdown } from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";
import {
  build,
  type Formula,
  mapChildren,
  type Node,
  parseExpr,
  parseFormula,
  type Scope,
  toLatex,
  toText,
} from "@seqcheck/formula";
import { collection } from "./collection.ts";
import { toPlainText } from "./markdown.ts";

/** Replaces one node, whose children have been rewritten already. */
export type Rewrite = (node: Node) => Node;

const unchanged: Rewrite = (node) => node;

/** A bare `log` is natural everywhere else, so a source's own base is written out. */
function withLogBase(node: Node, { logBase }: Scope): Node {
  if (!logBase || node.kind !== "call" || node.name !== "log" || node.args.length !== 1) return node;
  return build.call("logb", build.integer(logBase), ...node.args);
}

function rewritten<T extends Node>(node: T, rewrite: Rewrite, scope = collection.scope): T {
  return rewrite(
    withLogBase(
      mapChildren(node, (child) => rewritten(child, rewrite, scope)),
      scope,
    ),
  ) as T;
}

export const quote = (
  { statements, where, scope }: Formula & { scope?: Scope },
  rewrite = unchanged,
): Formula => ({
  statements: statements.map((statement) => rewritten(statement, rewrite, scope)),
  where: where.map((equation) => rewritten(equation, rewrite, scope)),
});

/** Whether it is a formula with a syntax tree: no table, and nothing of a document that was left unread. */
export const isRead = (claim: Claim): claim is FormulaClaim & { statements: { 0: unknown } } =>
  claim.kind === "claim" && claim.statements.length > 0;

/** A claim in OEIS notation, or else as it was written. */
export const textOf = (claim: Claim): string => (isRead(claim) ? toText(quote(claim)) : claim.text);

/** LaTeX from prose in OEIS notation; what is no formula, such as a list with dots, only loses its markup. */
function spell(latex: string, rewrite: Rewrite): string {
  const node = attempt(() => parseExpr(latex, collection)) ?? attempt(() => parseFormula(latex, collection));
  if (node) return toText("statements" in node ? quote(node, rewrite) : rewritten(node, rewrite));
  return latex.replace(/\\[lc]?dots/g, "...").replace(/\\(?:text|mathrm|left|right|[,;! ])?|[{}]/g, "");
}

/** Prose without markup, its mathematics in OEIS notation. */
export const plain = (text: Markdown, rewrite = unchanged): string =>
  toPlainText(text, (latex) => spell(latex, rewrite));

/** `r(n)`, or `t(i, j)`, in LaTeX. */
export function signatureOf({ binding }: CollectionSequence): string {
  const variables = binding.arity === 1 ? ["n"] : ["i", "j", "k", "l", "m"].slice(0, binding.arity);
  return toLatex(build.call(binding.name, ...variables.map(build.variable)));
}
