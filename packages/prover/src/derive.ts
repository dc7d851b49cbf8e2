/** Proved recurrences, for those who want terms rather than a verdict. */
import { type Budget, NoValue, type Recurrence, type Terms } from "@seqcheck/exact";
import type { Binding, Expr, GeneratingFunction, Scope } from "@seqcheck/formula";
import { Context } from "./common/context.ts";
import { Premises } from "./common/premises.ts";
import { searchRecurrence, searchRoot } from "./holonomic/index.ts";

function within<T>(budget: Budget, derive: (context: Context) => T): T | undefined {
  const context = new Context();
  try {
    return context.allowing(budget.steps - budget.spent, budget, () => derive(context));
  } catch (thrown) {
    if (thrown instanceof NoValue) return undefined;
    throw thrown;
  }
}

/**
 * The values of an expression in one variable from the offset on, as a recurrence with its initial terms; or nothing,
 * if none is proved within the budget. For a generating function f, the expression is `[x^n] f` or `n!*[x^n] f`.
 */
export const deriveRecurrence = (
  expr: Expr,
  variable: string,
  offset: bigint,
  scope: Scope,
  budget: Budget,
): Recurrence | undefined =>
  within(budget, (context) =>
    searchRecurrence(context, expr, variable, offset, new Premises().scopeFor([expr], scope)),
  );

/**
 * The sequence `a` whose generating function satisfies an algebraic equation, and which starts with these terms; or
 * nothing, unless exactly one does. It enters proofs through a recurrence that is derived from the equation.
 */
export const seriesRoot = (
  statement: GeneratingFunction,
  terms: Terms,
  scope: Scope,
  budget: Budget,
): Binding | undefined => within(budget, (context) => searchRoot(context, statement, terms, scope));
