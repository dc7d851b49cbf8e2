/** By how much an index may be off. */
import { abs, isRational, Q } from "@seqcheck/exact";
import { build, calls, type Expr, toText } from "@seqcheck/formula";
import { integerOf } from "../../spelling/index.ts";
import type { Edit, Failure } from "../rule.ts";
import { along, type Point } from "../screen.ts";
import type { Use } from "./uses.ts";

/** By a little; or by as much as makes the sequence start at 0 or 1. */
export function amountsFor({ options }: Failure): bigint[] {
  const first = options.scope.lookup("a", 1)?.first ?? 0n;
  return [...new Set([1n, -1n, 2n, -2n, first, -first, first - 1n, 1n - first, 3n, -3n])].filter(Boolean);
}

/** How far the two sides of an equation are looked at for a shift between them. */
const MAX_LAG = 8;

/**
 * Where only the left side names the sequence, its values show the shift: the s, if any, with left(n + s) = right(n).
 * Elsewhere, or if the sides have no rational values, each likely amount must be tried.
 */
export function lagsOf(failure: Failure): bigint[] | undefined {
  const { fault, screen } = failure;
  const [left, right] = (fault && build.equationSides(fault.claim.condition)) || [];
  if (fault?.counterexample.size !== 1 || left?.kind !== "call" || !right || fault.claim.series)
    return undefined;
  if (
    calls(right).some(({ name }) => name === left.name) ||
    `${left.args.map(toText)}` !== fault.claim.variables[0]
  )
    return undefined;
  const at = (side: Expr, point: Point) => screen.value(side, fault.claim.scope, point);
  const known = fault.witnesses.slice(0, 3).flatMap((point) => {
    const value = at(right, point);
    return isRational(value) ? { point, value } : [];
  });
  if (known.length === 0) return undefined;
  const lags = Array.from({ length: MAX_LAG }, (_, i) => [i + 1, -i - 1]).flat();
  const fits = (lag: number) =>
    known.every(({ point, value }, i) => {
      const term = at(left, along(point, lag));
      return isRational(term) ? Q.equal(term, value) : i > 0;
    });
  return lags.filter(fits).map(BigInt);
}

/** The 4 of `a(n+4)`: an author who shifts one index may forget another. */
export const shiftsIn = (uses: readonly Use[]): bigint[] =>
  uses.flatMap(({ argument }) => {
    const constant = argument.type === "group" && argument.sums[0]?.terms.slice(1).at(-1);
    return (constant && integerOf(constant)) || [];
  });

/** A greater shift is less likely, and costs a little. */
export const offBy = (what: string, amount: bigint, penalty = 0): Omit<Edit, "changes"> => ({
  description: `${what} is off by ${abs(amount)}`,
  penalty: penalty + Math.min(Number(abs(amount)) - 1, 2) * 2,
});
