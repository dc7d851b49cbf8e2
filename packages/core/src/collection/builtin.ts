import { InputError } from "@seqcheck/exact";
import type { Native } from "@seqcheck/formula";
import { type Implementation, implementations } from "../red-black/sequences/implementations.ts";
import { suggest } from "../text/suggest.ts";

const distinct = (words: readonly string[]): string[] => [...new Set(words)];

/** The implementations of a built-in sequence, the default first. Arguments, as in `a(i,j,k)`, choose an arity. */
export function implementationsOf(signature: string): Implementation[] {
  const [name = "", parameters] = signature.trim().split("(");
  const named = implementations.filter((candidate) => candidate.name === name);
  if (named.length === 0) {
    const advice = suggest(name, distinct(implementations.map((candidate) => candidate.name)));
    throw new InputError(`no built-in sequence is called "${name}"; ${advice}`);
  }
  const arity = parameters?.split(",").length ?? named[0]?.arity;
  const found = named.filter((candidate) => candidate.arity === arity);
  if (found.length === 0) throw new InputError(`the built-in ${name} does not take ${arity} arguments`);
  return found;
}

/** One method of a built-in sequence, or its default, under the name that a collection gives it. */
export function builtinBinding(name: string, signature: string, method?: string): Native {
  const all = implementationsOf(signature);
  const found = all.find((candidate) => candidate.method === (method ?? candidate.method));
  if (found) return { ...found, name };
  const methods = all.map((candidate) => candidate.method);
  throw new InputError(`${signature} has no method "${method}"; ${suggest(method ?? "", methods)}`);
}
