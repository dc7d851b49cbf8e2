import { continuedFraction } from "../series/continued-fraction.ts";
import { implicitSeries } from "../series/implicit.ts";
import type { Formula, Proposition, Statement } from "../tree/ast.ts";
import { equationSides } from "../tree/build.ts";
import { extendScope, type Scope } from "../tree/scope.ts";
import { calls } from "../tree/walk.ts";
import { define } from "./define.ts";
import { abbreviationOf, inline, keyOf } from "./inline.ts";

function headOf({ claim }: Proposition): string | undefined {
  const [head] = equationSides(claim) ?? [];
  return head && keyOf(head);
}

/**
 * A formula's statements without their `where`: abbreviations are written out, and recurrences, continued
 * fractions and implicit series join the scope.
 */
export function resolveLocals(
  { statements, where }: Formula,
  outer: Scope,
): { statements: Statement[]; scope: Scope } {
  const isSole = (equation: Proposition) =>
    where.filter((other) => headOf(other) === headOf(equation)).length === 1;
  const isAbbreviation = (equation: Proposition) => {
    const [key, found] = abbreviationOf(equation) ?? [];
    return (
      found &&
      !implicitSeries(equation, outer) &&
      !equation.domain &&
      isSole(equation) &&
      !calls(found.body).some((call) => keyOf(call) === key)
    );
  };
  const abbreviations = where.filter(isAbbreviation);
  const definitions: Proposition[] = [];
  let written = statements.map((statement) => inline(statement, abbreviations));
  let scope = outer;
  for (const equation of where.filter((other) => !isAbbreviation(other))) {
    const full = inline(equation, abbreviations);
    const series = isSole(equation) && (continuedFraction(full, outer) ?? implicitSeries(full, outer));
    if (!series) definitions.push(full);
    else {
      const { binding, abbreviation } = series;
      scope = extendScope(scope, [binding]);
      if (abbreviation) written = written.map((statement) => inline(statement, [abbreviation]));
    }
  }
  return { statements: written, scope: definitions.length > 0 ? define(definitions, scope) : scope };
}
