/** The coefficients of a power series that does not depend on the index, as a sequence that compiled code can call. */
import { type AnySeries, type Assumption, toIndex } from "@seqcheck/exact";
import type { Evaluator } from "../evaluate/evaluator.ts";
import type { Coefficient } from "../tree/ast.ts";
import { call } from "../tree/build.ts";
import { type Binding, type Definition, extendScope, type Native, type Scope } from "../tree/scope.ts";
import { freeVariables, mapChildren, type Node } from "../tree/walk.ts";

export const isFixedSeries = (node: Node): boolean =>
  node.kind === "coefficient" && [...freeVariables(node.body)].every((name) => name === node.variable);

function coefficientsOf(name: string, node: Coefficient, scope: Scope, evaluator: Evaluator): Native {
  let series: AnySeries | undefined;
  let assumptions: readonly Assumption[] = [];
  const apply: Native["apply"] = ([index = 0n], budget) => {
    const n = Number(toIndex(index, "a power series"));
    if (!series || n >= series.precision) {
      evaluator.budget = budget;
      series = evaluator.series(node, n, scope);
      assumptions = budget.assumptions;
    }
    budget.assume(assumptions);
    return series.at(n);
  };
  return { kind: "native", name, arity: 1, apply };
}

/** The same definition, with a call in place of each `[x^m] f` whose f is fixed. */
export function withCoefficientsCalled(definition: Definition, evaluator: Evaluator): Definition {
  const natives: Binding[] = [];
  const replaced = <T extends Node>(node: T): T => {
    if (node.kind !== "coefficient") return mapChildren(node, replaced);
    if (!isFixedSeries(node)) return node;
    // No formula can spell this name.
    const name = `series ${natives.length}`;
    natives.push(coefficientsOf(name, node, definition.scope, evaluator));
    return call(name, replaced(node.index)) as T;
  };
  const clauses = definition.clauses.map((clause) => ({ ...clause, body: replaced(clause.body) }));
  return natives.length > 0
    ? { ...definition, clauses, scope: extendScope(definition.scope, natives) }
    : definition;
}
