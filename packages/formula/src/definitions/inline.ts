import { InputError } from "@seqcheck/exact";
import { toText } from "../print/text.ts";
import type { Expr, Proposition } from "../tree/ast.ts";
import { equationSides } from "../tree/build.ts";
import { children, heightOf, mapChildren, type Node, substitute } from "../tree/walk.ts";

/** Bounds what abbreviations of abbreviations can grow into. */
const MAX_NODES = 50_000;
const MAX_HEIGHT = 1_500;

interface Abbreviation {
  readonly parameters: readonly string[];
  readonly body: Expr;
  /** It is like `M(x) = Sum_{n>=0} M_n*x^n`, and so says nothing of the terms `M_n`. */
  readonly isSeries: boolean;
}

export const keyOf = (expr: Expr) =>
  expr.kind === "call" ? `${expr.name}/${expr.args.length}` : expr.kind === "variable" ? expr.name : "";

export function abbreviationOf({ claim }: Proposition): [string, Abbreviation] | undefined {
  const [head, body] = equationSides(claim) ?? [];
  if (!body || (head?.kind !== "variable" && head?.kind !== "call")) return undefined;
  const args = head.kind === "call" ? head.args : [];
  const parameters = args.flatMap((arg) => (arg.kind === "variable" ? [arg.name] : []));
  // Not every letter of a series: an entry's `F_n` gets its customary meaning as `F(u) = Fibonacci(u)`.
  const isSeries = head.kind === "call" && !head.subscript && /^[xztq]$/.test(parameters.join());
  return new Set(parameters).size === args.length ? [keyOf(head), { parameters, body, isSeries }] : undefined;
}

/**
 * Writes out abbreviations such as `k = 1 + floor(log n)` or `b_i = floor(n/2^i) mod 2`. Their other variables
 * mean what they mean at the place of use. `F = A000045` renames a function. Of two with one name, the later wins.
 */
export function inline<T extends Node>(node: T, equations: readonly Proposition[]): T {
  if (equations.length === 0) return node;
  const table = new Map(
    equations.map((equation) => {
      const entry = abbreviationOf(equation);
      if (entry) return entry;
      throw new InputError("expected an abbreviation such as k = ... or f(i) = ...", {
        text: toText(equation),
      });
    }),
  );
  let nodes = 0;
  const count = (next: Node) => {
    if (++nodes > MAX_NODES)
      throw new InputError(`over the limit of ${MAX_NODES} nodes once abbreviations are written out`);
    children(next).forEach(count);
  };

  function expand(next: Node, hidden: ReadonlySet<string>, active: readonly string[]): Node {
    const inner = mapChildren(next, (child, bound) =>
      expand(child, bound ? new Set(hidden).add(bound) : hidden, active),
    );
    if (inner.kind !== "variable" && inner.kind !== "call") return inner;
    const key = keyOf(inner);
    const found = hidden.has(key) ? undefined : table.get(key);
    if (!found) {
      const alias = inner.kind === "call" ? table.get(inner.name)?.body : undefined;
      return alias?.kind === "variable" ? { ...inner, name: alias.name } : inner;
    }
    if (found.isSeries && inner.kind === "call" && inner.subscript) return inner;
    if (active.includes(key)) throw new InputError(`${inner.name} is defined in terms of itself`);
    const body = expand(found.body, new Set([...hidden, ...found.parameters]), [...active, key]);
    const args = inner.kind === "call" ? inner.args : [];
    const result = substitute(body, new Map(found.parameters.map((name, i) => [name, args[i] as Expr])));
    if (heightOf(result) > MAX_HEIGHT)
      throw new InputError(`over the limit of ${MAX_HEIGHT} levels once abbreviations are written out`);
    count(result);
    return result;
  }
  return expand(node, new Set(), []) as T;
}
