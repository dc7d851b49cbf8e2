/** Sequences given by a closed form, a recurrence or a generating function. */
import {
  type Binding,
  Budget,
  build,
  calls,
  define,
  Evaluator,
  type Formula,
  InputError,
  mapChildren,
  type Node,
  NoValue,
  type Proposition,
  resolveLocals,
  type Scope,
  type Statement,
  showValue,
} from "@seqcheck/formula";
import { withoutSignature } from "../lines/signature.ts";
import { TYPED_EFFORT } from "./effort.ts";
import { lower } from "./lower.ts";
import type { CheckOptions } from "./options.ts";
import { parseAboutSubject } from "./read.ts";
import { typedScope } from "./scopes.ts";
import { solved } from "./solve.ts";
import { reasonFor } from "./verdict.ts";

const { integer, proposition, relate, variable } = build;

function renamed<T extends Node>(node: T, from: string, to: string): T {
  const inner = mapChildren(node, (child) => renamed(child, from, to));
  return inner.kind === "call" && inner.name === from ? { ...inner, name: to } : inner;
}

/** Which name a formula gives to the sequence that it defines: `name`, else `a`, else the first on a left side. */
function definedName(statements: readonly Statement[], name: string): string {
  const heads = statements.flatMap((s) => (s.kind === "proposition" ? (calls(s.claim)[0]?.name ?? []) : "a"));
  return [name, "a"].find((candidate) => heads.includes(candidate)) ?? heads[0] ?? name;
}

/** The sequence `name` that a formula defines. Throws `InputError` if it defines none. */
export function formulaBinding(formula: Formula, name: string, outer: Scope): Binding {
  const resolved = resolveLocals(formula, outer);
  const own = definedName(resolved.statements, name);
  let { scope } = resolved;
  const toEquation = (statement: Statement): Proposition => {
    if (statement.kind === "proposition") return solved(statement, own);
    if (statement.kind === "generating-function" && statement.equation)
      throw new InputError("a functional equation can be checked against terms, but cannot generate them");
    const task = lower(statement, scope);
    scope = task.scope;
    const { claim, domain = relate(variable("n"), ">=", integer(0n)) } = task.proposition;
    return proposition(claim, domain);
  };
  try {
    const equations = resolved.statements.map(toEquation).map((equation) => renamed(equation, own, name));
    const defined = define(equations, scope);
    const binding = defined.lookup(name, 1);
    if (binding?.kind === "definition" && binding.scope === defined) return binding;
    throw new InputError(`not a definition: expected an equation for ${own}(n)`);
  } catch (error) {
    throw error instanceof NoValue ? new InputError(reasonFor(error)) : error;
  }
}

function* termsOf(binding: Binding, scope: Scope, from: bigint, to: bigint): Iterable<bigint> {
  const evaluator = new Evaluator(new Budget(0));
  const term = build.call(binding.name, variable("n"));
  for (let n = from; n <= to; n++) {
    evaluator.budget = new Budget(TYPED_EFFORT.stepsPerIndex);
    try {
      const value = evaluator.value(term, scope, new Map([["n", n]]));
      if (typeof value !== "bigint") throw new InputError(`a(${n}) = ${showValue(value)} is not an integer`);
      yield value;
    } catch (error) {
      throw error instanceof NoValue ? new InputError(`cannot compute a(${n}): ${error.message}`) : error;
    }
  }
}

/** The terms from index `from` to `to`. A formula that cannot be read is refused before any is asked for. */
export function formulaTerms(
  text: string,
  from: bigint,
  to: bigint,
  options: CheckOptions = {},
): Iterable<bigint> {
  const outer = typedScope(options);
  const binding = formulaBinding(parseAboutSubject(withoutSignature(text), outer), "a", outer);
  return termsOf(binding, binding.kind === "definition" ? binding.scope : outer, from, to);
}
