/** Among hundreds of candidates, one may pass by saying nothing, or by meeting too little data. */
import { bitLength, denominator, isRational, numerator, type Value } from "@seqcheck/exact";
import {
  build,
  type Call,
  children,
  type Expr,
  fingerprint,
  mapChildren,
  type Node,
  type Scope,
} from "@seqcheck/formula";
import { along, type Claim, type Point, type Screen } from "./screen.ts";

const { binary, equationSides, integer, plus } = build;

const FEWEST_TESTS = 6;
/** Where the information in the terms cannot be measured, as for an inequality. */
export const MANY_TESTS = 12;
/** A thousand candidates then give one accident in 16,000 searches. */
const FEWEST_BITS = 24;
const SAMPLE = 8;

const isTerm = (node: Node, scope: Scope): node is Call =>
  node.kind === "call" && scope.lookup(node.name, node.args.length) !== undefined;

/** The terms of sequences that a claim names, but for those inside a sum or an index. */
const outerTerms = (node: Node, scope: Scope): Expr[] =>
  isTerm(node, scope)
    ? [node]
    : node.kind === "big"
      ? []
      : children(node).flatMap((child) => outerTerms(child, scope));

/** The claim about other sequences: each term is moved by an amount that depends on its index. */
function disturbed<T extends Node>(node: T, scope: Scope): T {
  if (!isTerm(node, scope)) return mapChildren(node, (child) => disturbed(child, scope));
  const index = node.args.reduce((sum, arg) => binary("+", binary("*", integer(3n), sum), arg), integer(1n));
  return binary("+", node, binary("mod", binary("^", plus(index, 20n), integer(5n)), integer(101n))) as T;
}

const sampleFrom = (point: Point) => Array.from({ length: SAMPLE }, (_, i) => along(point, i));

/** Whether a claim would be as true of other sequences: `a(n) = a(n)`, or a congruence modulo 1. */
function isVacuous(claim: Claim, point: Point, screen: Screen): boolean {
  const { condition, scope } = claim;
  const sides = equationSides(condition)?.map(fingerprint);
  if (sides && new Set(sides).size < sides.length) return true;
  if (claim.series || outerTerms(condition, scope).length === 0) return false;
  const other = { ...claim, condition: disturbed(condition, scope) };
  return sampleFrom(point).every((near) => screen.truth(other, near));
}

const bitsOf = (value: Value) =>
  isRational(value) ? Math.max(1, bitLength(numerator(value)) + bitLength(denominator(value)) - 1) : 8;

/** The bits that one point confirms, on average. A value that repeats the one before confirms none. */
function information({ condition, scope, series }: Claim, point: Point, screen: Screen): number {
  const terms = series ? [build.call("a", build.variable("n"))] : outerTerms(condition, scope);
  const rates = (terms.length > 0 ? terms : (equationSides(condition) ?? [])).slice(0, 3).map((expr) => {
    const values = sampleFrom(point).flatMap((near) => screen.value(expr, scope, near) ?? []);
    const fresh = values.filter(
      (value, i) => i > 0 && (!isRational(value) || `${value}` !== `${values[i - 1]}`),
    );
    return fresh.reduce((bits: number, value) => bits + bitsOf(value), 0) / Math.max(1, values.length - 1);
  });
  return Math.min(Math.max(0, ...rates), condition.kind === "chain" ? Infinity : 1);
}

/** Whether a changed claim that passed at `tested` indices, `point` among them, is more than an accident. */
export function isConvincing(claim: Claim, tested: number, point: Point, screen: Screen): boolean {
  return (
    tested >= FEWEST_TESTS &&
    !isVacuous(claim, point, screen) &&
    tested * information(claim, point, screen) >= FEWEST_BITS
  );
}
