import type { BigOp, Call, Expr } from "../../tree/ast.ts";
import { call } from "../../tree/build.ts";
import { descendants, type Node } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";

/** A sum or product with no range. The cursor keeps account of them, and only a factorisation gives them one. */
export function unranged(cursor: Cursor, op: BigOp, body: Expr, position: number): Expr {
  const node = call(`unranged ${op}`, body);
  cursor.unranged ??= position;
  return node;
}

export const isUnranged = (node: Node): node is Call =>
  node.kind === "call" && node.name.startsWith("unranged ");

/** Refuses a tree in which a sum is left without a range. */
export function requireRanges(cursor: Cursor, roots: readonly Node[]): void {
  if (cursor.unranged !== undefined && roots.flatMap(descendants).some(isUnranged))
    cursor.abort("expected a range in braces, as in Sum_{k=1..n}", cursor.tokens[cursor.unranged]?.offset);
}
