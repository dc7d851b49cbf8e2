import type { Big, BigOp, Condition, Expr, Formula, Proposition, Statement } from "../../tree/ast.ts";
import { allOf, call, conjuncts, equationSides, has, proposition, variable } from "../../tree/build.ts";
import { fingerprint, freeVariables, mapChildren, type Node } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { isUnranged } from "../grammar/unranged.ts";

/**
 * `If n = Product p_i^e_i then a(n) = Product (e_i + 1)`: the first product names the primes of n and their
 * exponents, and the others run over them. They become `Product_{p|n, p is prime} (valuation(n, p) + 1)`.
 */

/** A sum or product that may run over the primes of a number. */
function operatorOf(node: Node): { op: BigOp; body: Expr; index?: string; range?: string } | undefined {
  if (isUnranged(node)) return { op: node.name.split(" ")[1] as BigOp, body: node.args[0] as Expr };
  if (node.kind !== "big" || node.filter) return undefined;
  return { op: node.op, body: node.body, index: node.variable, range: fingerprint(node.range) };
}

interface Factorisation {
  readonly n: Expr;
  readonly prime: Expr;
  readonly exponent: Expr;
  readonly index?: string;
  readonly range?: string;
}

function factorisationIn(cursor: Cursor, condition: Condition): Factorisation | undefined {
  const [n, product, more] = equationSides(condition) ?? [];
  const { op, body, ...loop } = (product && operatorOf(product)) ?? {};
  if (n?.kind !== "variable" || more || op !== "product" || body?.kind !== "binary" || body.op !== "^")
    return undefined;
  const isUnknown = (expr: Expr) =>
    expr.kind === "variable" ||
    (expr.kind === "call" &&
      expr.args.length === 1 &&
      expr.args[0]?.kind === "variable" &&
      expr.name.length < 6);
  const { left: prime, right: exponent } = body;
  const isPrime = (prime.kind === "variable" || prime.kind === "call") && /^(?:p|q|prime)$/.test(prime.name);
  const isNew =
    exponent.kind === "call"
      ? !cursor.names.isBound(exponent.name) || exponent.subscript
      : !product || isUnranged(product);
  return isPrime && isUnknown(prime) && isUnknown(exponent) && isNew
    ? { n, prime, exponent, ...loop }
    : undefined;
}

function replaced<T extends Node>(node: T, replacement: (node: Node) => Node | undefined): T {
  return (replacement(node) as T) ?? mapChildren(node, (child) => replaced(child, replacement));
}

function overPrimes<T extends Node>(root: T, { n, prime, exponent, index, range }: Factorisation): T {
  const p = variable("p");
  const [position] = prime.kind === "call" ? prime.args : [];
  const isNth = prime.kind === "call" && prime.name === "prime";
  return replaced(root, (node): Big | undefined => {
    const operator = operatorOf(node);
    if (!operator || (operator.range && (operator.range !== range || operator.index !== index)))
      return undefined;
    const meanings = new Map([
      [fingerprint(prime), p],
      [fingerprint(exponent), call("valuation", n, p)],
      ...(isNth && position ? [[fingerprint(position), call("primepi", p)] as const] : []),
    ]);
    const body = replaced(operator.body, (part) => meanings.get(fingerprint(part)));
    // Which prime is the i-th of them is not said.
    if (position && [...freeVariables(position)].some((name) => freeVariables(body).has(name)))
      return undefined;
    const filter = has("prime", p);
    return { kind: "big", op: operator.op, variable: "p", range: { kind: "divisors", of: n }, filter, body };
  });
}

function rewritten(cursor: Cursor, statement: Statement, shared: Factorisation | undefined): Statement {
  if (statement.kind !== "proposition") return statement;
  const parts = conjuncts(statement.domain);
  const own = parts.find((part) => factorisationIn(cursor, part));
  const factorisation = own ? factorisationIn(cursor, own) : shared;
  if (!factorisation) return statement;
  const claim = overPrimes(statement.claim, factorisation);
  if (fingerprint(claim) === fingerprint(statement.claim)) return statement;
  return proposition(claim, allOf(parts.filter((part) => part !== own)));
}

/** The formula with any factorisation that it names put to use. A sum that still has no range is a mistake. */
export function withFactorisation(cursor: Cursor, formula: Formula): Formula {
  const naming = [...formula.where, ...formula.statements].find(
    (one): one is Proposition =>
      one.kind === "proposition" && factorisationIn(cursor, one.claim) !== undefined,
  );
  const shared = naming && factorisationIn(cursor, naming.claim);
  const others = formula.statements.filter((one) => one !== naming);
  const statements = others.map((one) => rewritten(cursor, one, shared));
  if (statements.every((one, i) => one === others[i])) return formula;
  return { statements, where: formula.where.filter((one) => one !== naming) };
}
