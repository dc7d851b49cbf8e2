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
import type { Fault } from "./fault.ts";
import type { Tested } from "./options.ts";
import { along, type Claim, isInequality, latePoint, type Point, type Screen } from "./screen.ts";

const { binary, equationSides, integer, plus } = build;

const FEWEST_TESTS = 6;
/** Where the information in the terms cannot be measured, as for an inequality. */
const MANY_TESTS = 12;
/** Beyond the bits that it takes to choose among the candidates tried: one accident in 16,000 searches. */
const SPARE_BITS = 14;
const SAMPLE = 8;

const stands = ({ verdict }: Tested) => verdict === "holds" || verdict === "proved";

const isTerm = (node: Node, scope: Scope): node is Call =>
  node.kind === "call" && scope.lookup(node.name, node.args.length) !== undefined;

/** The terms of sequences that a claim names, but for those inside a sum or an index. */
const outerTerms = (node: Node, scope: Scope): Expr[] =>
  isTerm(node, scope)
    ? [node]
    : node.kind === "big"
      ? []
      : children(node).flatMap((child) => outerTerms(child, scope));

/** The claim about other sequences: each term is moved by an amount that depends on its name and index. */
function disturbed<T extends Node>(node: T, scope: Scope): T {
  if (!isTerm(node, scope)) return mapChildren(node, (child) => disturbed(child, scope));
  const salt = [...node.name].reduce((total, letter) => 7n * total + BigInt(letter.charCodeAt(0)), 0n) % 89n;
  const index = node.args.reduce(
    (sum, arg) => binary("+", binary("*", integer(3n), sum), arg),
    integer(salt),
  );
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

/** A text that passes, and the one that it is to replace. */
export interface Mending {
  readonly before: readonly Claim[];
  readonly faults: readonly Fault[];
  readonly after: readonly Claim[];
  readonly outcomes: readonly Tested[];
  /** How many candidates had their chance. */
  readonly tried: number;
}

/** Each general claim that was edited must be convincing, and there must be one that is well tested. */
export function isNoAccident({ before, faults, after, outcomes, tried }: Mending, screen: Screen): boolean {
  const most = Math.max(0, ...outcomes.filter(stands).map(({ tested }) => tested));
  const isInStep = outcomes.length === (after.at(-1)?.statement ?? 0) + 1;
  const verdicts = after.flatMap((claim, index) => {
    const old = before[index];
    const isSame = old && fingerprint(claim.condition) === fingerprint(old.condition);
    const fault = faults.find((one) => one.index === index);
    if (claim.variables.length === 0 || (isSame && !fault)) return [];
    const tested = isInStep ? (outcomes[claim.statement]?.tested ?? 0) : most;
    const point = fault?.witnesses[0] ?? latePoint(claim);
    if (isSame || isInequality(claim) || screen.truth(claim, point) === undefined)
      return tested >= MANY_TESTS;
    return (
      tested >= FEWEST_TESTS &&
      !isVacuous(claim, point, screen) &&
      tested * information(claim, point, screen) >= SPARE_BITS + Math.log2(tried)
    );
  });
  return verdicts.length > 0 ? verdicts.every(Boolean) : most >= FEWEST_TESTS;
}
