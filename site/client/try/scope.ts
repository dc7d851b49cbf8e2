/** The collection's names, so that a typed formula means by them what the site's own formulas do. */
import { builtinBinding, builtinScope, definedScope, formulaBinding, termsBinding } from "@seqcheck/core";
import { type Binding, extendScope, parseFormula, type Scope } from "@seqcheck/formula";
import { url } from "../../lib/url.ts";

export type Named = { readonly name: string; readonly arity: number } & (
  | { readonly builtin: string; readonly method?: string }
  | { readonly formula: string }
  | { readonly offset: string; readonly terms: readonly string[] }
);

/** What names.json holds. */
export interface Names {
  readonly sequences: readonly Named[];
  readonly definitions: readonly string[];
}

function bind(named: Named, scope: Scope): Binding {
  if ("builtin" in named) return builtinBinding(named.name, named.builtin, named.method);
  if ("formula" in named) return formulaBinding(parseFormula(named.formula, { scope }), named.name, scope);
  return termsBinding(named.name, { offset: BigInt(named.offset), values: named.terms.map(BigInt) });
}

export async function loadScope(): Promise<Scope> {
  const { sequences, definitions }: Names = await (await fetch(url("try/names.json"))).json();
  // Sequences and definitions may use one another in any order, so every name is known before any is bound.
  const bindings: Binding[] = sequences.map(({ name, arity }) => ({
    ...termsBinding(name, { offset: 0n, values: [] }),
    arity,
  }));
  const scope = definedScope(definitions, extendScope(builtinScope, bindings));
  for (const [i, named] of sequences.entries()) bindings[i] = bind(named, scope);
  return scope;
}
