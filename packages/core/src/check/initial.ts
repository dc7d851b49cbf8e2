/** Initial values take precedence over the general statements beside them. */

import { least } from "@seqcheck/exact";
import {
  build,
  type Call,
  type Condition,
  calls,
  type Expr,
  freeVariables,
  patternOf,
  type Scope,
  type Statement,
  standardFunction,
} from "@seqcheck/formula";
import { comparisons } from "./inequalities.ts";

const { allOf, equationSides, integer, relate } = build;

/** Values that begin later than this are examples, and start no recurrence. */
const LATEST_START = 2n;

const constantOf = (term: Call) =>
  term.args.map(patternOf).flatMap((p) => (p && !p.variable ? [p.shift] : []));

/** The terms that `a(0) = a(1) = 1` gives. */
export function initialTerms(statement: Statement): Call[] {
  if (statement.kind !== "proposition" || freeVariables(statement).size > 0) return [];
  const sides: readonly Expr[] = equationSides(statement.claim) ?? [];
  return sides.filter(
    (side): side is Call => side.kind === "call" && constantOf(side).length === side.args.length,
  );
}

/** Whether single values are given of a sequence that this statement is about. */
export const hasGivenValues = (statement: Statement, all: readonly Statement[]): boolean =>
  all.flatMap(initialTerms).some((given) => calls(statement).some(({ name }) => name === given.name));

/** The term that a statement gives: its left side, or the furthest term of a recurrence. */
function targetOf(terms: readonly Call[]): Call | undefined {
  const shift = (term: Call) => (term.args[0] && patternOf(term.args[0])?.shift) ?? 0n;
  const scale = (term: Call) => term.args[0] && patternOf(term.args[0])?.scale;
  return terms.reduce<Call | undefined>(
    (best, term) => (!best || (scale(term) === scale(best) && shift(term) > shift(best)) ? term : best),
    undefined,
  );
}

/** The condition that keeps `statement` off the initial values among `all`, and a recurrence past them. */
export function pastInitialValues(
  statement: Statement,
  all: readonly Statement[],
  scope?: Scope,
): Condition | undefined {
  const given = all.flatMap(initialTerms);
  if (statement.kind !== "proposition" || !equationSides(statement.claim)) return undefined;
  const isAlike = (x: Call, y: Call) => x.name === y.name && x.args.length === y.args.length;
  const terms = calls(statement.claim).filter((term) => given.some((initial) => isAlike(term, initial)));
  const variables = freeVariables(statement.claim);
  const target = targetOf(
    terms.filter((term) => [...freeVariables(term)].some((name) => variables.has(name))),
  );
  if (!target || [...freeVariables(target)].some((name) => !variables.has(name))) return undefined;
  const indices = given.filter((initial) => isAlike(initial, target)).map(constantOf);
  const [index, second] = target.args;
  const start = scope?.lookup(target.name, target.args.length)?.first ?? 0n;
  const isAtStart = indices.some((values) => values.every((value) => value <= start + LATEST_START));
  // A standard function has its values already, so a late one can be no exception.
  if (
    !isAtStart &&
    !scope?.lookup(target.name, target.args.length) &&
    standardFunction(target.name, target.args.length)
  )
    return undefined;
  if (index && !second && isAtStart && terms.length > 1 && comparisons(statement.domain).length === 0) {
    let end = least(indices.flat());
    while (indices.flat().includes(end + 1n)) end++;
    const rest = indices.flat().filter((value) => value > end);
    return allOf([
      relate(index, ">", integer(end)),
      ...rest.map((value) => relate(index, "!=", integer(value))),
    ]);
  }
  return allOf(
    indices.map((values): Condition => {
      const operands = target.args.map((arg, i) => relate(arg, "!=", integer(values[i] as bigint)));
      return second ? { kind: "or", operands } : (operands[0] as Condition);
    }),
  );
}
