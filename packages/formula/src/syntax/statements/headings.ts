import type { Expr, GeneratingFunction } from "../../tree/ast.ts";
import { calls } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { parseExpression } from "../grammar/expression.ts";

/** What follows `G.f.`: a series, perhaps with its name, or an equation that the series satisfies. */

/** The A of `A(x)`. */
const seriesName = (expr: Expr | undefined) =>
  expr?.kind === "call" &&
  expr.name.length === 1 &&
  expr.args.length === 1 &&
  expr.args[0]?.kind === "variable"
    ? expr.name
    : undefined;

export function parseGeneratingFunction(
  cursor: Cursor,
  type: GeneratingFunction["type"],
): GeneratingFunction {
  const skipFiller = () => {
    while (cursor.accept(":", "is", "=", "equals", ","));
  };
  skipFiller();
  let name: string | undefined;
  let satisfies = cursor.accept("satisfies");
  const sides: Expr[] = [];
  for (skipFiller(); ; ) {
    const side = parseExpression(cursor);
    if (sides.length === 0 && !name && seriesName(side) && cursor.at("satisfies", ":", "is")) {
      name = seriesName(side);
      satisfies = cursor.accept("satisfies");
      skipFiller();
      continue;
    }
    sides.push(side);
    if (!cursor.accept("=")) break;
  }
  const called = sides.flatMap(calls).map((node) => node.name);
  const first = sides.length > 1 ? seriesName(sides[0]) : undefined;
  const isNaming = first !== undefined && called.filter((other) => other === first).length === 1;
  if (isNaming && !satisfies)
    return { kind: "generating-function", type, name: first, sides: sides.slice(1) };
  name ??= first ?? (called.includes("A") ? "A" : undefined);
  const equation = sides.length > 1 && (satisfies || called.some((other) => other === name || other === "a"));
  return { kind: "generating-function", type, ...(name && { name }), sides, ...(equation && { equation }) };
}
