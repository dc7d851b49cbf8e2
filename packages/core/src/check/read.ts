/** From text to the statements to check. */

import { attempt } from "@seqcheck/exact";
import {
  build,
  calls,
  type Formula,
  freeVariables,
  type Proposition,
  parseExpr,
  parseFormula,
  resolveLocals,
  type Scope,
  type Statement,
  standardFunction,
} from "@seqcheck/formula";

const { call, equationSides, proposition, relate, variable } = build;

/** As `parseFormula`, but an expression alone is what `a(n)` equals or, if it is in x, the generating function. */
export function parseAboutSubject(text: string, scope: Scope): Formula {
  return attempt(
    () => parseFormula(text, { scope }),
    (mistake): Formula => {
      const expr = attempt(() => parseExpr(text, { scope }));
      if (!expr) throw mistake;
      const statement: Statement =
        freeVariables(expr).has("x") && !freeVariables(expr).has("n")
          ? { kind: "generating-function", type: "ordinary", sides: [expr] }
          : proposition(relate(call("a", variable("n")), "=", expr));
      return { statements: [statement], where: [] };
    },
  );
}

/** The name on the left of an equation, if it is a function that means nothing yet. */
export function newName(statement: Statement, scope: Scope): string | undefined {
  const [head] = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
  if (head?.kind !== "call") return undefined;
  const { name, args } = head;
  return scope.lookup(name, args.length) || standardFunction(name, args.length) ? undefined : name;
}

/** The m of `m = floor(n/2)`. */
function abbreviated(statement: Statement): string | undefined {
  const [head, body] =
    (statement.kind === "proposition" && !statement.domain && equationSides(statement.claim)) || [];
  return head?.kind === "variable" && head.name !== "n" && body && !freeVariables(body).has(head.name)
    ? head.name
    : undefined;
}

/** Equations for a new name that other statements use define it, as if they stood after "where". */
export function resolve(
  { statements, where }: Formula,
  scope: Scope,
): { statements: Statement[]; scope: Scope } {
  const nameOf = (statement: Statement) => newName(statement, scope) ?? abbreviated(statement);
  const hasClaim = statements.some((statement) => nameOf(statement) === undefined);
  const isLocal = (statement: Statement): statement is Proposition => {
    const name = nameOf(statement);
    if (name === undefined || !hasClaim) return false;
    const uses = (other: Statement) =>
      abbreviated(statement)
        ? freeVariables(other).has(name)
        : calls(other).some((term) => term.name === name);
    return [...statements, ...where].some((other) => nameOf(other) !== name && uses(other));
  };
  const local = statements.filter(isLocal);
  return resolveLocals(
    { statements: statements.filter((one) => !isLocal(one)), where: [...where, ...local] },
    scope,
  );
}
