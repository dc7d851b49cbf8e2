/** Sequences given by a closed form, a recurrence or a generating function. */

import { Budget, InputError, NoValue, showValue, type Value } from "@seqcheck/exact";
import {
  type Binding,
  build,
  calls,
  compiledScope,
  define,
  extendScope,
  type Formula,
  mapChildren,
  type Native,
  type Node,
  type Proposition,
  resolveLocals,
  type Scope,
  type Statement,
} from "@seqcheck/formula";
import type { TermSource } from "../bfile/write.ts";
import { TYPED_EFFORT } from "../check/effort.ts";
import { lower } from "../check/lower.ts";
import type { CheckOptions } from "../check/options.ts";
import { parseAboutSubject } from "../check/read.ts";
import { typedScope } from "../check/scopes.ts";
import { solved } from "../check/solve.ts";
import { reasonFor } from "../check/verdict.ts";
import { withoutSignature } from "../oeis/signature.ts";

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

/** Where nothing says where a sequence starts, the search for its first term ends here. */
const LATEST_START = 100n;

/** The sequence that a typed formula defines, compiled. A formula that cannot be read is refused at once. */
export function formulaSource(text: string, options: CheckOptions = {}): TermSource & { start(): bigint } {
  const outer = typedScope(options);
  const binding = formulaBinding(parseAboutSubject(withoutSignature(text), outer), "a", outer);
  const sequence = compiledScope(extendScope(outer, [binding])).lookup("a", 1) as Native;
  const fresh = () => new Budget(TYPED_EFFORT.stepsPerIndex);
  const attempt = (n: bigint): Value | NoValue => {
    try {
      return sequence.apply([n], fresh());
    } catch (error) {
      if (error instanceof NoValue) return error;
      throw error;
    }
  };
  return {
    start() {
      for (let n = 0n; binding.first === undefined && n <= LATEST_START; n++) {
        const term = attempt(n);
        const isEarly =
          term instanceof NoValue &&
          (term.obstacle === "outside" || (n === 0n && term.obstacle === "undefined"));
        if (!isEarly) return n;
      }
      return binding.first ?? 0n;
    },
    small: (n) => sequence.small?.(n, fresh()) ?? Number.NaN,
    exact(n) {
      const term = attempt(n);
      if (term instanceof NoValue) throw new InputError(`cannot compute a(${n}): ${term.message}`);
      if (typeof term !== "bigint") throw new InputError(`a(${n}) = ${showValue(term)} is not an integer`);
      return term;
    },
  };
}

function* termsOf({ exact }: TermSource, from: bigint, to: bigint): Iterable<bigint> {
  for (let n = from; n <= to; n++) yield exact(n);
}

/** The terms from index `from` to `to`. A formula that cannot be read is refused before any is asked for. */
export const formulaTerms = (
  text: string,
  from: bigint,
  to: bigint,
  options?: CheckOptions,
): Iterable<bigint> => termsOf(formulaSource(text, options), from, to);
