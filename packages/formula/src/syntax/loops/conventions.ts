import type { BigOp, Chain, Condition, Expr } from "../../tree/ast.ts";
import { has, integer, negate, variable } from "../../tree/build.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { indicesOf } from "./indices.ts";
import { type Loop, loopsOf, MINUS_INFINITY, type Start } from "./loops.ts";

/** From the limits of a sum to its loops, with what custom leaves unsaid: where an index starts, and that p is prime. */

const NONE: ReadonlySet<string> = new Set();
const saysPrime = (index: string) => (part: Condition) =>
  part.kind === "property" && part.property === "prime" && freeVariables(part).has(index);

/** `|k| <= n` as `-n <= k <= n`. */
function withoutBars(condition: Condition): Condition {
  if (condition.kind !== "chain" || !/^<=?$/.test(condition.relations.join())) return condition;
  const [left, right] = condition.operands as [Expr, Expr];
  if (left.kind !== "call" || left.name !== "abs" || left.args[0]?.kind !== "variable") return condition;
  return {
    ...condition,
    operands: [negate(right), left.args[0], right],
    relations: [...condition.relations, ...condition.relations],
  };
}

/** Most limits are `k = a..b` or `k >= 0`, which need no search for indices and bounds. */
function plainLoop(cursor: Cursor, condition: Condition): Loop | undefined {
  if (condition.kind !== "chain") return undefined;
  const [first, second, third] = condition.operands as [Expr, Expr, Expr?];
  const isOpen = condition.relations.join() === ">=" && second.kind === "integer";
  if (!isOpen && !cursor.declarations.has(condition)) return undefined;
  const [index, from] = isOpen ? [first, second] : [second, first];
  const to = third?.kind === "variable" && third.name === "infinity" ? undefined : third;
  if (index.kind !== "variable" || index.name === "p") return undefined;
  return { variable: index.name, range: { kind: "interval", from, ...(to && { to }) } };
}

/** By custom p is a prime in `p|n`, in `p <= x` and alone, but not in `p = 0..n`. */
function takesPrimes(cursor: Cursor, conditions: readonly Condition[]): boolean {
  const chains = conditions.filter(
    (part): part is Chain => part.kind === "chain" && freeVariables(part).has("p"),
  );
  const isOfP = (relations: RegExp) => (chain: Chain) =>
    relations.test(chain.relations.join()) && freeVariables(chain.operands[0] as Expr).has("p");
  const isCustomary = chains.every(isOfP(/^(?:<=?|!=)$/)) || chains.some(isOfP(/^divides$/));
  return isCustomary ? !cursor.prefers("anyDivisors") : cursor.prefers("primeDivisors");
}

/** `position` is where the limits start among the tokens; the cursor is just past them. */
export function loopsOfLimits(
  cursor: Cursor,
  limits: readonly Condition[],
  op: BigOp,
  position: number,
): Loop[] {
  const plain = limits.length === 1 && plainLoop(cursor, limits[0] as Condition);
  if (plain) return [plain];
  const written = limits.map(withoutBars);
  const { names, tentative } = indicesOf(cursor, written, cursor.settings.outer?.get(position) ?? NONE);
  if (names.length === 0) cursor.fail("expected a range such as k=1..n, k>=0 or d|n");
  const isNeedless = (part: Condition) =>
    part.kind === "property" &&
    part.property === "integer" &&
    part.operand.kind === "variable" &&
    names.includes(part.operand.name);
  const conditions = written.filter((part) => !isNeedless(part));
  if (names.includes("p") && !written.some(saysPrime("p")) && takesPrimes(cursor, written))
    conditions.push(has("prime", variable("p")));
  // `k in Z` says so; a bare `k` only by convention (Graham, Knuth and Patashnik, Concrete Mathematics, chapter 2).
  const saysIntegers = cursor.tokens.slice(position, cursor.position).some(({ text }) => text === "Z");
  const start: Start = (index, hasEnd) => {
    if (conditions.some(saysPrime(index))) return integer(2n);
    if (!hasEnd || saysIntegers)
      return saysIntegers || !cursor.prefers("fromZero") ? MINUS_INFINITY : integer(0n);
    const isCounting = /^[dnp]$/.test(index) || op === "product";
    return integer((isCounting ? !cursor.prefers("fromZero") : cursor.prefers("fromOne")) ? 1n : 0n);
  };
  const loops = loopsOf(conditions, names, start, cursor.declarations);
  cursor.sums.set((loops[0] as Loop).range, { position, indices: tentative });
  return loops;
}
