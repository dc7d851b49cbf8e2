/** Functional equations that a formula does not announce, or that define a series on the side. */
import { InputError } from "@seqcheck/exact";
import {
  build,
  calls,
  extendScope,
  type Formula,
  fingerprint,
  freeVariables,
  type GeneratingFunction,
  type Scope,
  type Statement,
  seriesOf,
  substitute,
  unknownsOf,
} from "@seqcheck/formula";
import { initialTerms } from "../check/initial.ts";
import { Equation } from "../run/equation.ts";
import { solution } from "../run/solution.ts";

const { call, equationSides, variable } = build;

const SERIES_VARIABLES = ["x", "z", "q", "t"];

export const isEquation = (statement: Statement): statement is GeneratingFunction =>
  statement.kind === "generating-function" && statement.equation === true && statement.type !== "dirichlet";

export function equationOf(statement: GeneratingFunction, scope: Scope): Equation {
  const [x = "x", other] = unknownsOf(statement);
  if (other !== undefined)
    throw new InputError(`a functional equation in several variables (${x}, ${other})`);
  return new Equation(statement, x, scope);
}

/** `node` with a series that is written as a bare letter applied to its variable. */
const applied = <T extends Statement>(node: T, name: string, x: string): T =>
  substitute(node, new Map([[name, call(name, variable(x))]]));

/** `A(x) = 1 + x*A(x)^2` or `g = 1 + x*g^2` as a functional equation: its left side is on its right as well. */
function asEquation(statement: Statement): GeneratingFunction | undefined {
  const x = SERIES_VARIABLES.find((name) => freeVariables(statement).has(name));
  const others = unknownsOf(statement).filter((name) => name !== x);
  const [letter] = others;
  if (x === undefined || others.length > 1) return undefined;
  if (isEquation(statement))
    return letter && !statement.name ? { ...applied(statement, letter, x), name: letter } : undefined;
  if (statement.kind !== "proposition" || statement.domain) return undefined;
  const sides = equationSides((letter ? applied(statement, letter, x) : statement).claim);
  const [head, body] = sides ?? [];
  const isUnknown =
    head?.kind === "call" && fingerprint(head) === fingerprint(call(letter ?? head.name, variable(x)));
  return sides && body && isUnknown && calls(body).some((term) => fingerprint(term) === fingerprint(head))
    ? { kind: "generating-function", type: "ordinary", name: head.name, sides, equation: true }
    : undefined;
}

/**
 * The formula with its functional equation, if it has one, stated as such, and with "A(0) = 1" beside that; and the
 * scope with each series that an equation after "where" defines.
 */
export function withEquations(formula: Formula, outer: Scope): [Formula, Scope] {
  let statements = formula.statements.map((statement) => asEquation(statement) ?? statement);
  const own = statements.find(isEquation)?.name;
  let scope = outer;
  const where = formula.where.filter((local) => {
    const equation = asEquation(local);
    if (equation?.name && statements.every(({ kind }) => kind === "generating-function")) {
      const { name } = equation;
      const coefficients = solution(`the coefficients of ${name}`, equationOf(equation, scope), new Map());
      scope = extendScope(scope, [
        seriesOf(name, coefficients.name, extendScope(scope, [coefficients]), false),
      ]);
      statements = statements.map((statement) => applied(statement, name, unknownsOf(equation)[0] as string));
    } else if (own !== undefined && initialTerms(local).some(({ name }) => name === own || name === "a"))
      statements.push(local);
    else return true;
    return false;
  });
  return [{ statements, where }, scope];
}
