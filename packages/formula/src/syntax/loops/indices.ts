import type { Chain, Condition, Expr } from "../../tree/ast.ts";
import { links } from "../../tree/build.ts";
import { Linear } from "../../tree/linear.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { monomialVariables } from "./loops.ts";

/** Which variables of the conditions under a sum are its indices. The others have their values from outside. */

/** The i and j of `i + 2j`; nothing unless each counts positively. */
function summands(expr: Expr): string[] {
  const linear = Linear.of(expr);
  return linear.isPlain && linear.terms.every(([c]) => c > 0n) ? [...freeVariables(expr)] : [];
}

/** The k of `p^k | n`. */
const exponentOfPrime = (power: Expr): string[] =>
  power.kind === "binary" &&
  power.op === "^" &&
  power.right.kind === "variable" &&
  freeVariables(power.left).has("p")
    ? [power.right.name]
    : [];

function subjectsOfChain(chain: Chain, isFirst: boolean): string[] {
  const { left, relation, right } = links(chain).at(-1) as ReturnType<typeof links>[number];
  if (relation === "divides") return [...(monomialVariables(left) ?? []), ...exponentOfPrime(left)];
  if (chain.operands.length > 2) {
    const middle = chain.operands.slice(1, -1);
    return (relation.startsWith(">") ? middle.toReversed() : middle).flatMap(summands);
  }
  if (relation === "!=") return isFirst && left.kind === "variable" ? [left.name] : [];
  if (relation !== "=") return summands(freeVariables(left).size > 0 ? left : right);
  const names = left.kind === "binary" && left.op === "*" ? (monomialVariables(left) ?? []) : summands(left);
  // `k = 0` alone lacks its upper limit.
  return isFirst && names.length < 2 ? [] : names;
}

/** The variables that a condition is about: the k of `0 <= k < n`, of `k|n` and of `k odd`. */
function subjectsOf(condition: Condition, isFirst: boolean): string[] {
  if (condition.kind === "chain") return subjectsOfChain(condition, isFirst);
  if (condition.kind === "congruence")
    return isFirst && condition.left.kind === "variable" ? [condition.left.name] : [];
  if (condition.kind !== "property" || condition.operand.kind !== "variable") return [];
  return isFirst || ["prime", "integer"].includes(condition.property) ? [condition.operand.name] : [];
}

/** A generating function has no n of its own, so in `G.f.: Sum_{0<=k<=n}` the sum runs over n too. */
function rowsOfSeries(cursor: Cursor, condition: Condition): string[] {
  if (condition.kind !== "chain" || condition.relations.length < 2 || cursor.declarations.has(condition))
    return [];
  const top = condition.operands.at(condition.relations[0]?.startsWith(">") ? 0 : -1);
  const isSeries = /^(?:ordinary|exponential)$/.test(cursor.tokens[0]?.text ?? "");
  return isSeries && top?.kind === "variable" && top.name === "n" ? ["n"] : [];
}

export interface Indices {
  /** The outermost first. */
  readonly names: readonly string[];
  /** Those that would be no index if they had a value outside the sum. */
  readonly tentative: readonly string[];
}

/** `k = 1..n` always makes k an index. Any other subject is one unless it is `outer`, or an earlier bound has it. */
export function indicesOf(
  cursor: Cursor,
  conditions: readonly Condition[],
  outer: ReadonlySet<string>,
): Indices {
  // `p prime, p|n` puts a filter before its range.
  const ranges = conditions.filter(({ kind }) => kind === "chain");
  const isRanged = (name: string) => ranges.some((range) => freeVariables(range).has(name));
  const seen = new Set<string>();
  const found: { name: string; isDeclared: boolean }[] = [];
  for (const condition of conditions) {
    if (condition.kind !== "chain" && [...freeVariables(condition)].some(isRanged)) continue;
    const isDeclared = cursor.declarations.has(condition);
    const isFilter =
      condition.kind === "chain" && found.length > 0 && condition.relations.includes("divides");
    for (const name of [...rowsOfSeries(cursor, condition), ...subjectsOf(condition, found.length === 0)]) {
      if (isDeclared ? found.some((index) => index.name === name) : seen.has(name)) continue;
      if (isFilter && !outer.has(name) && cursor.prefers("parameter")) continue;
      seen.add(name);
      found.push({ name, isDeclared });
    }
    if (found.length > 0) for (const name of freeVariables(condition)) seen.add(name);
  }
  // `j: n | b_j` names its index.
  const [first] = conditions;
  const [named] = first?.kind === "property" && cursor.declarations.has(first) ? freeVariables(first) : [];
  if (named !== undefined && !found.some(({ name }) => name === named))
    return { names: [named], tentative: [] };
  const own = found.filter(({ name, isDeclared }) => isDeclared || name === named || !outer.has(name));
  const indices = own.length > 0 ? own : found.slice(0, 1);
  return {
    names: inOrderOfNeed(
      indices.map(({ name }) => name),
      conditions.filter((condition) => cursor.declarations.has(condition)),
    ),
    tentative: indices.flatMap(({ name, isDeclared }) => (isDeclared ? [] : name)),
  };
}

/** In `k = 0..j, j = 0..n` the loop over j is the outer one. */
function inOrderOfNeed(names: readonly string[], declarations: readonly Condition[]): string[] {
  const needs = (name: string, other: string) =>
    declarations.some((one) => subjectsOf(one, false)[0] === name && freeVariables(one).has(other));
  const first =
    names.find((name) => !names.some((other) => other !== name && needs(name, other))) ?? names[0];
  if (first === undefined) return [];
  return [
    first,
    ...inOrderOfNeed(
      names.filter((name) => name !== first),
      declarations,
    ),
  ];
}
