/** The sequence that a formula defines, as a name in a scope. */
import { Budget, factorial, InputError, NoValue, Q, type Rational, toRational } from "@seqcheck/exact";
import {
  type Binding,
  build,
  calls,
  define,
  Evaluator,
  type Formula,
  type GeneratingFunction,
  mapChildren,
  type Node,
  type Proposition,
  patternOf,
  resolveLocals,
  type Scope,
  type Statement,
} from "@seqcheck/formula";
import { TYPED_EFFORT } from "../check/effort.ts";
import { initialTerms } from "../check/initial.ts";
import { lower } from "../check/lower.ts";
import { solved } from "../check/solve.ts";
import { reasonFor } from "../check/verdict.ts";
import { solution } from "../run/solution.ts";
import { equationOf, isEquation, withEquations } from "./implicit.ts";

const { equationSides, integer, proposition, relate, variable } = build;

/** Statements with their `where` resolved, and what their names then mean. */
export interface Resolved {
  readonly statements: readonly Statement[];
  readonly scope: Scope;
}

function renamed<T extends Node>(node: T, from: string, to: string): T {
  const inner = mapChildren(node, (child) => renamed(child, from, to));
  return inner.kind === "call" && inner.name === from ? { ...inner, name: to } : inner;
}

/** Which name a formula gives to the sequence that it defines: `name`, else `a`, else the first on a left side. */
function definedName(statements: readonly Statement[], name: string): string {
  const heads = statements.flatMap((s) => (s.kind === "proposition" ? (calls(s.claim)[0]?.name ?? []) : "a"));
  return [name, "a"].find((candidate) => heads.includes(candidate)) ?? heads[0] ?? name;
}

/** The coefficients that `a(1) = 1` or `A(0) = 1` give, by index. */
function givenCoefficients(
  equation: GeneratingFunction,
  { statements, scope }: Resolved,
): Map<number, Rational> {
  const evaluator = new Evaluator(new Budget(TYPED_EFFORT.stepsPerIndex));
  const given = new Map<number, Rational>();
  for (const statement of statements.filter((other) => other !== equation)) {
    const heads = initialTerms(statement);
    const value = statement.kind === "proposition" && equationSides(statement.claim)?.at(-1);
    if (!value || heads.length === 0)
      throw new InputError("beside a functional equation, only values such as a(0) = 1 can be given");
    const term = toRational(evaluator.value(value, scope), "a term");
    for (const { name, args } of heads) {
      const n = (args[0] && patternOf(args[0])?.shift) ?? -1n;
      if (n < 0n || (name !== "a" && (name !== equation.name || n > 0n)))
        throw new InputError(`${name}(${n}) is not a coefficient of the series`);
      given.set(
        Number(n),
        equation.type === "exponential" ? Q.divide(term, factorial(n, evaluator.budget)) : term,
      );
    }
  }
  return given;
}

function definitionOf(resolved: Resolved, name: string): Binding {
  const own = definedName(resolved.statements, name);
  let { scope } = resolved;
  const toEquation = (statement: Statement): Proposition => {
    if (statement.kind === "proposition") return solved(statement, own);
    const task = lower(statement, scope);
    scope = task.scope;
    const { claim, domain = relate(variable("n"), ">=", integer(0n)) } = task.proposition;
    return proposition(claim, domain);
  };
  const equations = resolved.statements.map(toEquation).map((equation) => renamed(equation, own, name));
  const defined = define(equations, scope);
  const binding = defined.lookup(name, 1);
  if (binding?.kind === "definition" && binding.scope === defined) return binding;
  throw new InputError(`not a definition: expected an equation for ${own}(n)`);
}

/** The sequence `name` that some statements define. Throws `InputError` if they define none. */
export function bindStatements(resolved: Resolved, name: string): Binding {
  try {
    const equation = resolved.statements.find(isEquation);
    return equation
      ? solution(name, equationOf(equation, resolved.scope), givenCoefficients(equation, resolved))
      : definitionOf(resolved, name);
  } catch (error) {
    throw error instanceof NoValue ? new InputError(reasonFor(error)) : error;
  }
}

export const resolveDefinition = (formula: Formula, outer: Scope): Resolved =>
  resolveLocals(...withEquations(formula, outer));

/** The sequence `name` that a formula defines. Throws `InputError` if it defines none. */
export const formulaBinding = (formula: Formula, name: string, outer: Scope): Binding =>
  bindStatements(resolveDefinition(formula, outer), name);
