/** Statements about series that are not in the form of a generating function, put into that form. */
import { arithmetic, Budget, NoValue, type Value } from "@seqcheck/exact";
import {
  build,
  calls,
  descendants,
  Evaluator,
  type Expr,
  emptyScope,
  type Formula,
  freeVariables,
  mapChildren,
  type Node,
  type Statement,
  substitute,
  unknownsOf,
} from "@seqcheck/formula";
import type { Subject } from "../subject.ts";

const { binary, call, equationSides, integer, plus, proposition, relate, variable } = build;

export interface Rewriting {
  readonly formula: Formula;
  readonly note: string;
}

/** `Sum_{n>=1} a(n)*x^n/n = log(...)`, as an identity between power series. */
function asSeriesIdentity(statement: Statement): Statement | undefined {
  const sides = statement.kind === "proposition" && !statement.domain && equationSides(statement.claim);
  const isEndless = (node: Node) => node.kind === "big" && node.range.kind === "interval" && !node.range.to;
  const hasA = calls(statement).some(({ name }) => name === "A");
  if (
    !sides ||
    !/^[xzqt]$/.test(unknownsOf(statement).join()) ||
    !(hasA || descendants(statement).some(isEndless))
  )
    return undefined;
  return { kind: "generating-function", type: "ordinary", ...(hasA && { name: "A" }), sides, equation: true };
}

const COLUMN_VALUE = 2n ** 64n;

/** A triangle's generating function, as a statement about its rows: their polynomials are compared at one huge value. */
function asRows(statement: Statement, { layout }: Subject, order: number): Statement | undefined {
  const names = unknownsOf(statement);
  const [x, y] = order === 0 ? names : names.toReversed();
  if (statement.kind !== "generating-function" || statement.equation || statement.type === "dirichlet")
    return undefined;
  if (layout?.shape !== "triangle" || !x || !y || names.length > 2 || names.includes("n")) return undefined;
  const [n, k] = [variable("n"), variable("k")];
  const range = {
    kind: "interval",
    from: integer(layout.firstColumn),
    to: plus(n, layout.firstColumn - layout.firstRow),
  } as const;
  const term = binary("*", call("T", n, k), binary("^", integer(COLUMN_VALUE), k));
  const row: Expr = { kind: "big", op: "sum", variable: "k", range, body: term };
  const body = substitute(statement.sides[0] as Expr, new Map([[y, integer(COLUMN_VALUE)]]));
  const coefficient: Expr = { kind: "coefficient", variable: x, index: n, body };
  const value =
    statement.type === "exponential" ? binary("*", call("factorial", n), coefficient) : coefficient;
  return statement.sides.length === 1
    ? proposition(relate(row, "=", value), relate(n, ">=", integer(layout.firstRow)))
    : undefined;
}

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

export function rewritingsOf(formula: Formula, subject: Subject): Rewriting[] {
  const rows = "each row's polynomial is compared at 2^64";
  const ways: [(statement: Statement) => Statement | undefined, string][] = [
    [asSeriesIdentity, "read as an identity between power series"],
    [(statement) => asRows(statement, subject, 0), rows],
    [(statement) => asRows(statement, subject, 1), rows],
  ];
  return ways.flatMap(([rewrite, note]) => {
    const statements = formula.statements.map((statement) => rewrite(statement) ?? statement);
    return statements.some((statement, i) => statement !== formula.statements[i])
      ? [{ formula: { ...formula, statements }, note }]
      : [];
  });
}
