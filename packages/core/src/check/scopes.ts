import {
  type Binding,
  define,
  InputError,
  type Proposition,
  parseFormula,
  resolveLocals,
  type Scope,
} from "@seqcheck/formula";
import { bindEntry } from "../lines/bindings.ts";
import type { Library } from "../oeis/entry.ts";
import { builtinScope } from "../sequences/scope.ts";
import type { CheckOptions } from "./options.ts";

const A_NUMBER = /^A\d{6,7}$/;

/** `outer` with the entries of a library under their A-numbers. Each is fetched when a formula first names it;
 * one that the library lacks may be built in. */
export function libraryScope(library: Library | undefined, outer: Scope): Scope {
  const bound = new Map<string, readonly Binding[]>();
  return {
    logBase: outer.logBase,
    lookup(name, arity) {
      const known = outer.lookup(name, arity);
      if (known || !A_NUMBER.test(name)) return known;
      if (!bound.has(name)) {
        const entry = library?.(name);
        const builtin = entry ? undefined : builtinScope.lookup(name, 1);
        bound.set(name, builtin ? [builtin] : bindEntry(name, entry));
      }
      return bound.get(name)?.find((binding) => binding.arity === arity);
    },
  };
}

/** `outer` with the sequences that these texts define. Throws `InputError` if one is no definition. */
export function definedScope(texts: readonly string[], outer: Scope): Scope {
  if (texts.length === 0) return outer;
  let scope = outer;
  const equations = texts.flatMap((text) => {
    const resolved = resolveLocals(parseFormula(text, { scope }), scope);
    scope = resolved.scope;
    return resolved.statements.map((statement): Proposition => {
      if (statement.kind === "proposition") return statement;
      throw new InputError("not a definition: expected an equation such as f(n) = ...", { text });
    });
  });
  return define(equations, scope);
}

/** What a typed formula may name: `subject`, which holds `a` if anything does, and the user's definitions. */
export const typedScope = (
  { library, definitions = [] }: CheckOptions,
  subject: Scope = builtinScope,
): Scope => definedScope(definitions, libraryScope(library, subject));
