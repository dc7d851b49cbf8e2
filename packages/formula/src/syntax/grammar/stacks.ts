import type { Expr } from "../../tree/ast.ts";
import { binary, call } from "../../tree/build.ts";

/** What two things mean when one stands above the other: by the infix command that TeX has for it. */
export function stacked(command: string, top: Expr, bottom: Expr): Expr {
  if (command === "\\over") return binary("/", top, bottom);
  if (command === "\\brace") return call("Stirling2", top, bottom);
  return command === "\\brack" ? call("abs", call("Stirling1", top, bottom)) : call("binomial", top, bottom);
}

/** The two numbers of `{n \brack k}`. */
export function inBrackets(expr: Expr): readonly Expr[] | undefined {
  const [inner] = expr.kind === "call" && expr.name === "abs" ? expr.args : [];
  return inner?.kind === "call" && inner.name === "Stirling1" ? inner.args : undefined;
}
