/** Statements about series that are not in the form of a generating function, put into that form. */
import { arithmetic, Budget, NoValue, type Value } from "@seqcheck/exact";
import {
  build,
  calls,
  Evaluator,
  type Expr,
  emptyScope,
  type Formula,
  freeVariables,
  mapChildren,
  type Statement,
  substitute,
  unknownsOf,
} from "@seqcheck/formula";
import type { Line } from "../split/line.ts";
import { type Reading, varied } from "./reading.ts";
import { awayFromEdges, tableForms } from "./table-series.ts";

const { binary, call, equationSides, integer, variable } = build;

/** In `G.f.: Product_{n>=1} (1 - x^n)^a(n) = 1 - x`, no side is the generating function: they are equal. */
function asEquation(statement: Statement): Statement | undefined {
  if (statement.kind !== "generating-function" || statement.equation || statement.sides.length < 2)
    return undefined;
  return calls(statement).some(({ name }) => name === "a")
    ? { ...statement, type: "ordinary", equation: true }
    : undefined;
}

/** In `G.f. y(x) satisfies y = 1 + x*y^2`, or beside "where y is the g.f.", a bare y is the series. */
function withArguments(statement: Statement, { glosses }: Line): Statement | undefined {
  const own = glosses.find(({ series, cited, term }) => series && !cited && !term);
  const name = (statement.kind === "generating-function" && statement.name) || own?.name;
  const [x = "x", other] = unknownsOf(statement).filter((one) => one !== name);
  if (!name || other || !freeVariables(statement).has(name)) return undefined;
  const applied = substitute(statement, new Map([[name, call(name, variable(x))]]));
  const sides = applied.kind === "proposition" && !applied.domain && equationSides(applied.claim);
  return sides
    ? { kind: "generating-function", type: own?.series ?? "ordinary", name, sides, equation: true }
    : applied;
}

export const AS_EXPONENTIAL = "read as an e.g.f.";

/** Older names say "Expansion of" where they mean the exponential generating function. */
const asExponential = (statement: Statement, { source }: Line): Statement | undefined =>
  statement.kind === "generating-function" &&
  statement.type === "ordinary" &&
  /^expansion of (?!.*g\.f)/i.test(source.text)
    ? { ...statement, type: "exponential" }
    : undefined;

/** Dedekind's eta(q^k) is q^(k/24) times a power series. In a product, gathers those powers and the other powers of q. */
function gatherPowers(expr: Expr, q: string): Expr {
  const budget = new Budget(10_000);
  const value = (constant: Expr) => new Evaluator(budget).value(constant, emptyScope);
  const split = (factor: Expr): [rest: Expr, power: Value] => {
    if (factor.kind === "variable" && factor.name === q) return [integer(1n), 1n];
    if (factor.kind === "call" && factor.name === "eta")
      return [factor, arithmetic.divide(split(factor.args[0] as Expr)[1], 24n, budget)];
    if (factor.kind !== "binary" || !["*", "/", "^"].includes(factor.op) || !freeVariables(factor).has(q))
      return [
        mapChildren(factor, (child) =>
          freeVariables(child).has(q) && factor.kind !== "call" ? gatherPowers(child as Expr, q) : child,
        ),
        0n,
      ];
    const [left, m] = split(factor.left);
    if (factor.op === "^") return [{ ...factor, left }, arithmetic.multiply(m, value(factor.right), budget)];
    const [right, n] = split(factor.right);
    return [
      { ...factor, left, right },
      (factor.op === "*" ? arithmetic.add : arithmetic.subtract)(m, n, budget),
    ];
  };
  const [rest, power] = split(expr);
  if (typeof power !== "bigint") throw new NoValue("unsupported", "a fractional power of q");
  return binary("*", binary("^", variable(q), integer(power)), rest);
}

/** Prepares the etas of a generating function to be read as Product_{j>=1} (1 - q^j). */
export function withoutEtaPowers(formula: Formula): Formula {
  const rewrite = (statement: Statement): Statement => {
    const [q] = unknownsOf(statement);
    const hasEta = (side: Expr) => calls(side).some(({ name }) => name === "eta");
    if (statement.kind !== "generating-function" || !q) return statement;
    return {
      ...statement,
      sides: statement.sides.map((side) => (hasEta(side) ? gatherPowers(side, q) : side)),
    };
  };
  try {
    return { ...formula, statements: formula.statements.map(rewrite) };
  } catch (error) {
    if (error instanceof NoValue) return formula;
    throw error;
  }
}

export function rewritingsOf(reading: Reading, line: Line): Reading[] {
  const { formula, subject } = reading;
  const ways: (readonly [(statement: Statement) => Statement | undefined, string])[] = [
    [asEquation, "read as an identity between power series"],
    [
      (statement) => awayFromEdges(statement, subject),
      "it is tested where each of its terms is inside the table",
    ],
    [(statement) => withArguments(statement, line), "read with the series applied to its variable"],
    [(statement) => asExponential(statement, line), AS_EXPONENTIAL],
    ...tableForms(subject),
  ];
  return ways.flatMap(([rewrite, note]) => {
    const statements = formula.statements.map((statement) => rewrite(statement) ?? statement);
    return statements.some((statement, i) => statement !== formula.statements[i])
      ? [varied(reading, note, { formula: { ...formula, statements } })]
      : [];
  });
}
