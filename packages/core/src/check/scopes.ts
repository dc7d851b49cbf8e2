import { InputError } from "@seqcheck/exact";
import {
  type Binding,
  define,
  emptyScope,
  type Proposition,
  parseFormula,
  resolveLocals,
  type Scope,
} from "@seqcheck/formula";
import { bindEntry } from "../oeis/bindings.ts";
import type { CheckOptions } from "./options.ts";

const A_NUMBER = /^A\d{6,7}$/;

/** `outer` with the entries of a library under their A-numbers. Each is fetched when a formula first names it;
 * one that the library lacks may be built in. */
export function libraryScope({ library, builtins }: CheckOptions, outer: Scope): Scope {
  const bound = new Map<string, readonly Binding[]>();
  return {
    logBase: outer.logBase,
    lookup(name, arity) {
      const known = outer.lookup(name, arity);
      if (known || !A_NUMBER.test(name)) return known;
      if (!bound.has(name)) {
        const entry = library?.(name);
        const builtin = entry ? undefined : builtins?.lookup(name, 1);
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
export const typedScope = (options: CheckOptions, subject: Scope = options.builtins ?? emptyScope): Scope =>
  definedScope(options.definitions ?? [], libraryScope(options, subject));
