/** Turns each kind of statement about the sequence `a` into a proposition. */

import { NoValue } from "@seqcheck/exact";
import {
  build,
  dirichletCoefficients,
  type Expr,
  extendScope,
  type GeneratingFunction,
  type Scope,
  type Statement,
  seriesOf,
  unknownsOf,
} from "@seqcheck/formula";
import { lowerMultiplicative } from "./multiplicative.ts";
import type { Task } from "./region.ts";

const { binary, call, integer, proposition, relate, variable } = build;

const n = variable("n");
const allEqual = (operands: readonly Expr[]) =>
  ({ kind: "chain", operands, relations: operands.slice(1).map(() => "=" as const) }) as const;

/** The one variable of a generating function. */
function seriesVariable(statement: GeneratingFunction): string {
  const names = unknownsOf(statement);
  const [name = "x", second] = names;
  if (second !== undefined)
    throw new NoValue("unsupported", `a generating function in several variables (${names.join(", ")})`);
  return name;
}

function lowerSeries(statement: GeneratingFunction, outer: Scope): Task {
  const { type, name, sides, equation } = statement;
  const x = seriesVariable(statement);
  const scope = name ? extendScope(outer, [seriesOf(name, "a", outer, type === "exponential")]) : outer;
  const coefficients = sides.map((body): Expr => {
    const coefficient: Expr = { kind: "coefficient", variable: x, index: n, body };
    return type === "exponential" ? binary("*", call("factorial", n), coefficient) : coefficient;
  });
  return equation
    ? { proposition: proposition(allEqual(coefficients), relate(n, ">=", integer(0n))), scope }
    : { proposition: proposition(allEqual([call("a", n), ...coefficients])), scope };
}

function lowerDirichlet(statement: GeneratingFunction, outer: Scope): Task {
  if (statement.equation) throw new NoValue("unsupported", "an equation between Dirichlet series");
  const s = seriesVariable(statement);
  const series = statement.sides.map((side, i) =>
    dirichletCoefficients(`coefficient ${i + 1}`, side, s, outer),
  );
  const claim = allEqual([call("a", n), ...series.map(({ name }) => call(name, n))]);
  return { proposition: proposition(claim, relate(n, ">=", integer(1n))), scope: extendScope(outer, series) };
}

/** Throws `NoValue` for a statement that has no such form. */
export function lower(statement: Statement, scope: Scope): Task {
  if (statement.kind === "proposition") return { proposition: statement, scope };
  if (statement.kind === "multiplicative") return lowerMultiplicative(statement, scope);
  return (statement.type === "dirichlet" ? lowerDirichlet : lowerSeries)(statement, scope);
}
