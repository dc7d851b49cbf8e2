/** From text to the statements to check. */
import {
  build,
  calls,
  type Formula,
  InputError,
  type Proposition,
  parseExpr,
  parseFormula,
  resolveLocals,
  type Scope,
  type Statement,
  standardFunction,
} from "@seqcheck/formula";

const { call, equationSides, proposition, relate, variable } = build;

/** As `parseFormula`, but an expression alone, such as `n^2`, is what `a(n)` equals. */
export function parseAboutSubject(text: string, scope: Scope): Formula {
  try {
    return parseFormula(text, { scope });
  } catch (error) {
    try {
      const claim = relate(call("a", variable("n")), "=", parseExpr(text, { scope }));
      return { statements: [proposition(claim)], where: [] };
    } catch (second) {
      throw second instanceof InputError ? error : second;
    }
  }
}

/** The name on the left of an equation, if it means nothing yet. */
export function newName(statement: Statement, scope: Scope): string | undefined {
  const [head] = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
  if (head?.kind !== "call") return undefined;
  const { name, args } = head;
  return scope.lookup(name, args.length) || standardFunction(name, args.length) ? undefined : name;
}

/** Equations for a new name that other statements use define it, as if they stood after "where". */
export function resolve(
  { statements, where }: Formula,
  scope: Scope,
): { statements: Statement[]; scope: Scope } {
  const claims = statements.filter((statement) => newName(statement, scope) === undefined);
  const isLocal = (statement: Statement): statement is Proposition => {
    const name = newName(statement, scope);
    const isUsed = (other: Statement) =>
      newName(other, scope) !== name && calls(other).some((c) => c.name === name);
    return name !== undefined && claims.length > 0 && [...statements, ...where].some(isUsed);
  };
  return resolveLocals(
    { statements: statements.filter((s) => !isLocal(s)), where: [...where, ...statements.filter(isLocal)] },
    scope,
  );
}
