import { InputError, min } from "@seqcheck/exact";
import { isConstant } from "../evaluate/evaluator.ts";
import { toText } from "../print/text.ts";
import { patternOf } from "../tree/affine.ts";
import type { Call, Proposition } from "../tree/ast.ts";
import { call, equationSides, integer } from "../tree/build.ts";
import { type Binding, type Clause, type Definition, extendScope, type Scope } from "../tree/scope.ts";
import { calls, freeVariables, mapChildren, type Node, substitute } from "../tree/walk.ts";

/** `outer` with the sequences that these equations define. They may refer to themselves and to each other. */
export function define(equations: readonly Proposition[], outer: Scope): Scope {
  const groups = new Map<string, { head: Call; clauses: Clause[] }>();
  for (const [head, clause] of withFamilies(withConstants(equations)).flatMap(clausesOf)) {
    const key = `${head.name}/${head.args.length}`;
    groups.set(key, { head, clauses: [...(groups.get(key)?.clauses ?? []), clause] });
  }
  const bindings: Binding[] = [];
  const scope = extendScope(outer, bindings);
  const recurs = ({ body }: Clause) =>
    calls(body).some(({ name, args }) => groups.has(`${name}/${args.length}`));
  for (const { head, clauses } of groups.values()) {
    const arity = head.args.length;
    const first = arity === 1 ? firstIndex(clauses, recurs) : undefined;
    const ordered = clauses.toSorted((a, b) => generality(a) - generality(b));
    const definition: Definition = { kind: "definition", name: head.name, arity, clauses: ordered, scope };
    bindings.push(first === undefined ? definition : { ...definition, first });
  }
  return scope;
}

const headOf = ({ claim }: Proposition) => equationSides(claim)?.[0];

/** `c = 3` defines a constant, which is a sequence with no arguments; an argument of that name hides it. */
function withConstants(equations: readonly Proposition[]): Proposition[] {
  const names = equations.map(headOf).flatMap((head) => (head?.kind === "variable" ? head.name : []));
  return equations.map((equation) => {
    const head = headOf(equation);
    const visible = names.filter((name) => head?.kind !== "call" || !freeVariables(head).has(name));
    return substitute(equation, new Map(visible.map((name) => [name, call(name)])));
  });
}

/** Beside `h_d(n) = ...`, the name `h_0` is that of a member of the family. */
function withFamilies(equations: readonly Proposition[]): readonly Proposition[] {
  const families = equations
    .map(headOf)
    .flatMap((head) => (head?.kind === "call" && head.indices ? head.name : []));
  const asMember = <T extends Node>(node: T): T => {
    const inner: Node = mapChildren(node, asMember);
    const [, name = "", index = ""] = (inner.kind === "call" && /^(.+)_(\d+)$/.exec(inner.name)) || [];
    if (inner.kind !== "call" || !families.includes(name)) return inner as T;
    return { ...call(name, integer(BigInt(index)), ...inner.args), indices: 1 } as T;
  };
  return families.length > 0 ? equations.map(asMember) : equations;
}

/** `a(0) = a(1) = 1` is two clauses; in `a(n) = X = Y`, X is the definition. */
function clausesOf(equation: Proposition): [Call, Clause][] {
  const refuse = (cause: string) => new InputError(`not a definition: ${cause}`, { text: toText(equation) });
  const sides = equationSides(equation.claim);
  if (sides?.[0].kind !== "call") throw refuse("expected an equation such as f(n) = ... or c = ...");
  const { name } = sides[0];
  const heads = sides.slice(0, -1);
  const count = heads.findIndex((side) => side.kind !== "call" || side.name !== name);
  const [defined, body] = count < 0 ? [heads, sides.at(-1)] : [heads.slice(0, count), sides[count]];
  return (defined as Call[]).map((head) => {
    const patterns = head.args.map(patternOf);
    if (!body || !patterns.every((pattern) => pattern !== undefined))
      throw refuse("each argument on the left must have a form such as 0, n or 2*n+1");
    const used = [...freeVariables(body), ...(equation.domain ? freeVariables(equation.domain) : [])];
    const stray = used.find((variable) => !isConstant(variable) && !freeVariables(head).has(variable));
    if (stray) throw refuse(`${stray} is not among the arguments on the left`);
    return [head, { patterns, body, ...(equation.domain && { when: equation.domain }) }];
  });
}

/** Fewer variables come first; among equals, a clause with a condition or a step comes before a catch-all. */
function generality({ patterns, when }: Clause): number {
  const variables = new Set(patterns.flatMap(({ variable }) => variable ?? []));
  const restricted = when !== undefined || patterns.some(({ scale }) => scale > 1n);
  return 2 * variables.size + (restricted ? 0 : 1);
}

/** A recurrence that rests on initial values alone starts at the least of them. */
function firstIndex(clauses: readonly Clause[], recurs: (clause: Clause) => boolean): bigint | undefined {
  const isInitial = ({ patterns }: Clause) => patterns[0]?.variable === undefined;
  const general = clauses.filter((clause) => !isInitial(clause));
  const hasOpenBase = general.some((clause) => clause.when && !recurs(clause));
  if (hasOpenBase || !general.some(recurs)) return undefined;
  const indices = clauses.filter(isInitial).flatMap(({ patterns }) => patterns[0]?.shift ?? []);
  return indices.length > 0 ? indices.reduce(min) : undefined;
}
