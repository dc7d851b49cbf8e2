import { Q } from "@seqcheck/exact";
import { type Expr, freeVariables, standardFunction } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import * as L from "../algebra/linear.ts";
import type { Reader } from "./reader.ts";

const MAY_VANISH = "a divisor that may be 0 at some value of a parameter";

/**
 * Makes sure that a divisor is 0 at no integer values of the parameters. Its normal form shows only that it is not 0
 * for all of them, since factors may have cancelled there.
 */
export function requireNonzero(reader: Reader, expr: Expr): void {
  const { sector, variables, scope } = reader;
  const isParameter = (name: string) => L.hasParameters(variables.get(name) ?? L.constant(0n));
  if (![...freeVariables(expr)].some(isParameter)) return;
  const isProduct = expr.kind === "binary" && ["*", "/", "^"].includes(expr.op);
  if (isProduct || expr.kind === "negate") {
    const factors =
      expr.kind === "negate" ? [expr.operand] : expr.op === "*" ? [expr.left, expr.right] : [expr.left];
    for (const factor of factors) reader.reciprocal(factor);
    return;
  }
  const isStandard = expr.kind === "call" && !scope.lookup(expr.name, expr.args.length);
  const name = isStandard ? standardFunction(expr.name, expr.args.length)?.name : undefined;
  const arg = (i: number) => reader.linear((isStandard && expr.args[i]) || expr, "a divisor");
  if (name === "factorial" || name === "doublefactorial" || name === "Gamma" || name === "Catalan") return;
  if (name === "binomial") {
    sector.require(arg(1), MAY_VANISH);
    sector.require(L.subtract(arg(0), arg(1)), MAY_VANISH);
  } else if (name === "Pochhammer") {
    // Its factors are all positive, or all negative.
    const [parameter] = L.variablesOf(L.parameterPart(arg(0)));
    const isRising = (parameter === undefined ? sector.sign(arg(0)) : Q.sign(L.slope(arg(0), parameter))) > 0;
    if (isRising ? sector.sign(arg(0)) <= 0 : sector.sign(L.plus(L.add(arg(0), arg(1)), -1n)) >= 0)
      outside(MAY_VANISH);
  } else if (sector.sign(reader.linear(expr, "a divisor")) === 0) outside(MAY_VANISH);
}
