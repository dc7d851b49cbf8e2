import { type Assumption, Budget } from "@seqcheck/exact";
import type { Expr, Proposition } from "../tree/ast.ts";
import { integer } from "../tree/build.ts";
import type { Scope } from "../tree/scope.ts";
import { compileFunction } from "./function.ts";
import { LARGEST_SMALL } from "./widths.ts";

/** The claim is true at every index of its domain from where the run began to just before `next`. */
export interface Run {
  /** Past the end; or where the claim is false, has no value, or is beyond compiled code. */
  readonly next: bigint;
  /** How many of those indices were in the domain, and the last of them. */
  readonly tested: number;
  readonly last?: bigint;
  /** What the runs so far relied on. */
  readonly assumptions: readonly Assumption[];
}

const OUTSIDE_DOMAIN = 2;

/**
 * A fast way through indices at which a proposition in one variable is true. It only ever says "true":
 * the evaluator judges the index at which it stops. Each index may take `steps` of work.
 */
export function compileScan(
  { claim, domain }: Proposition,
  variable: string,
  scope: Scope,
  steps: number,
): (from: bigint, to: bigint) => Run {
  const outcome: Expr = {
    kind: "cases",
    branches: [
      { when: domain, value: { kind: "iverson", condition: claim } },
      { value: integer(BigInt(OUTSIDE_DOMAIN)) },
    ],
  };
  const compiled = compileFunction(outcome, variable, scope);
  const budget = new Budget(steps);
  return (from, to) => {
    if (from < -LARGEST_SMALL || from > LARGEST_SMALL) return { next: from, tested: 0, assumptions: [] };
    const end = Math.min(Number(to), Number.MAX_SAFE_INTEGER);
    let [n, tested, last] = [Number(from), 0, 0];
    for (; n <= end; n++) {
      budget.spent = 0;
      const found = Number(compiled(n, budget) ?? 0);
      if (found === 0) break;
      if (found === OUTSIDE_DOMAIN) continue;
      tested++;
      last = n;
    }
    return {
      next: BigInt(n),
      tested,
      last: tested > 0 ? BigInt(last) : undefined,
      assumptions: budget.assumptions,
    };
  };
}
