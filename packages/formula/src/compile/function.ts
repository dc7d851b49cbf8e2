import { type Budget, NoValue } from "@seqcheck/exact";
import type { Expr } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { descendants } from "../tree/walk.ts";
import { Code, type Generated } from "./code.ts";
import { integer } from "./expression.ts";
import { MACHINE, WIDE, type Width } from "./widths.ts";

/** Larger trees are walked: their code would take too much of the stack. */
const MAX_NODES = 1000;
/** Giving up takes microseconds, so code that keeps doing it is tried ever more seldom, down to this. */
const LONGEST_REST = 1024;

/** The exact value at a safe integer; nothing where that is left to the evaluator. */
export type Compiled = (n: number, budget: Budget) => number | bigint | undefined;

function generate(expr: Expr, variable: string, scope: Scope, width: Width): Generated | undefined {
  const nodes = descendants(expr).length;
  if (nodes > MAX_NODES) return undefined;
  const code = new Code(width);
  code.line(`budget.spend(${nodes});`);
  return code.finish(integer(expr, { code, scope, variables: new Map([[variable, "n"]]) }));
}

/** Turns giving up into a result. */
function attempts(
  generated: Generated | undefined,
): (...args: Parameters<Generated>) => ReturnType<Compiled> {
  let rest = 0;
  let nextRest = 0;
  return (n, budget) => {
    if (!generated || rest-- > 0) return undefined;
    try {
      const value = generated(n, budget);
      rest = nextRest = 0;
      return value;
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      rest = nextRest;
      nextRest = Math.min(2 * nextRest + 1, LONGEST_REST);
      return undefined;
    }
  };
}

/** An integer expression in one variable as a function: in machine integers where they do, else in `bigint`. */
export function compileFunction(expr: Expr, variable: string, scope: Scope): Compiled {
  const machine = attempts(generate(expr, variable, scope, MACHINE));
  const wide = attempts(generate(expr, variable, scope, WIDE));
  return (n, budget) => machine(n, budget) ?? wide(BigInt(n), budget);
}
