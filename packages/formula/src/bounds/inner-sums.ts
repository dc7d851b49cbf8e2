import { greatest, P, Q, root } from "@seqcheck/exact";
import type { Big, Expr } from "../tree/ast.ts";
import { variable } from "../tree/build.ts";
import { fingerprint, freeVariables, mapChildren, type Node } from "../tree/walk.ts";
import type { Bounds } from "./bounds.ts";
import * as B from "./bounds.ts";
import { truthOf } from "./conditions.ts";
import type { Estimator } from "./estimator.ts";

/** Sums and products inside the term that is being bounded. */

export function boundsOfInner(big: Big, estimator: Estimator): Bounds {
  if (big.op !== "sum" && big.op !== "product") return B.UNKNOWN;
  const { count, cases } = innerTerms(big, estimator);
  const terms = cases.map(([inner, body]) => inner.bounds(body));
  if (terms.length === 0) return big.op === "sum" ? B.ZERO : B.ONE;
  const term = terms.reduce(B.either);
  return big.op === "sum" ? B.multiply(count, { ...term, isNonzero: false }) : B.productOf(term, count);
}

/** Bounds on the number of terms of an inner sum or product, and cases that between them cover every term. */
export function innerTerms(
  { variable: name, range, filter, body }: Big,
  estimator: Estimator,
): { count: Bounds; cases: [Estimator, Expr][] } {
  const possible = (cases: [Estimator, Expr][], count: Bounds) => ({
    count: filter || !B.isNonnegative(count) ? { low: P.ZERO, isInteger: true } : count,
    cases: B.isNonpositive(count)
      ? []
      : cases.filter(([inner]) => !filter || truthOf(filter, inner) !== false),
  });
  if (range.kind === "interval") {
    const from = B.ceiling(estimator.bounds(range.from));
    const to = range.to ? B.floor(estimator.bounds(range.to)) : B.UNKNOWN;
    const index = { low: from.low, high: to.high, isInteger: true };
    return possible([[estimator.with(name, index), body]], B.add(B.subtract(to, from), B.ONE));
  }
  const n = estimator.bounds(range.of);
  const any: Bounds = { low: P.ONE, isInteger: true, ...(B.isPositive(n) && { high: n.high }) };
  if (!B.isPositive(n) || freeVariables(range.of).has(name))
    return possible([[estimator.with(name, any), body]], any);
  const cofactor = `${name}'s cofactor`;
  const split = withCofactor(body, range.of, name, cofactor);
  const from = (low: bigint): Bounds => ({ ...any, low: [low] });
  const cases = divisorPairs(Q.ceiling(B.least(n) as Q.Rational)).map(([d, e]): [Estimator, Expr] => [
    estimator.with(name, from(d)).with(cofactor, from(e)),
    split,
  ]);
  return possible(cases, any);
}

/** Pairs of which one lies below (d, e), whenever d e >= n. The smaller of d and e is between two of these marks. */
function divisorPairs(n: bigint): [bigint, bigint][] {
  const marks = [1n, 2n, 4n, 8n];
  return marks.flatMap((small, i): [bigint, bigint][] => {
    const next = marks[i + 1];
    const large = greatest([small, root(n, 2n), next ? n / (next - 1n) : 1n]);
    return [
      [small, large],
      [large, small],
    ];
  });
}

/** `body` with the variable `cofactor` for each n/d, where n and d keep their meaning. */
function withCofactor(body: Expr, n: Expr, d: string, cofactor: string): Expr {
  const dividend = fingerprint(n);
  const replace = (node: Node, bound?: string): Node => {
    if (bound !== undefined && (bound === d || freeVariables(n).has(bound))) return node;
    const isQuotient = node.kind === "binary" && node.op === "/" && node.right.kind === "variable";
    return isQuotient &&
      fingerprint(node.right) === fingerprint(variable(d)) &&
      fingerprint(node.left) === dividend
      ? variable(cofactor)
      : mapChildren(node, replace);
  };
  return replace(body) as Expr;
}
