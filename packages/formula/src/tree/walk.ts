import type { Call, Condition, Expr, Statement } from "./ast.ts";
import { variable } from "./build.ts";
import { memoized } from "./memo.ts";
import { withOperands } from "./strict.ts";

export type Node = Expr | Condition | Statement;

/** A copy of `node` with each child replaced. `bound` names the variable that `node` binds in that child. */
export function mapChildren<T extends Node>(node: T, map: (child: Node, bound?: string) => Node): T {
  return rebuild(node, <C extends Node>(child: C, bound?: string) => map(child, bound) as C) as T;
}

function rebuild(node: Node, map: <C extends Node>(child: C, bound?: string) => C): Node {
  const each = <C extends Node>(nodes: readonly C[]) => nodes.map((child) => map(child));
  switch (node.kind) {
    case "integer":
    case "decimal":
    case "variable":
      return node;
    case "negate":
    case "property":
      return { ...node, operand: map(node.operand) };
    case "not":
      return { ...node, operand: map(node.operand) };
    case "binary":
      return withOperands(node, map(node.left), map(node.right));
    case "call":
      return { ...node, args: each(node.args) };
    case "big": {
      const { range, filter } = node;
      return {
        ...node,
        range:
          range.kind === "divisors"
            ? { ...range, of: map(range.of) }
            : { ...range, from: map(range.from), ...(range.to && { to: map(range.to) }) },
        ...(filter && { filter: map(filter, node.variable) }),
        body: map(node.body, node.variable),
      };
    }
    case "cases":
      return {
        ...node,
        branches: node.branches.map(({ value, when }) => ({
          value: map(value),
          ...(when && { when: map(when) }),
        })),
      };
    case "iverson":
      return { ...node, condition: map(node.condition) };
    case "coefficient":
      return { ...node, index: map(node.index), body: map(node.body, node.variable) };
    case "chain":
      return { ...node, operands: each(node.operands) };
    case "and":
    case "or":
      return { ...node, operands: each(node.operands) };
    case "congruence":
      return { ...node, left: map(node.left), right: map(node.right), modulus: map(node.modulus) };
    case "proposition":
      return { ...node, claim: map(node.claim), ...(node.domain && { domain: map(node.domain) }) };
    case "generating-function":
      return { ...node, sides: each(node.sides) };
    case "multiplicative":
      return { ...node, rules: each(node.rules) };
  }
}

const NO_NODES: readonly Node[] = [];

/** The commonest kinds are spelled out, because `rebuild` copies as it goes. */
export function children(node: Node): readonly Node[] {
  switch (node.kind) {
    case "integer":
    case "decimal":
    case "variable":
      return NO_NODES;
    case "binary":
      return [node.left, node.right];
    case "call":
      return node.args;
    case "chain":
      return node.operands;
    default: {
      const found: Node[] = [];
      rebuild(node, (child) => {
        found.push(child);
        return child;
      });
      return found;
    }
  }
}

/** `node` and everything below it, parents first. */
export function descendants(node: Node): Node[] {
  return gather(node, []);
}

function gather(node: Node, found: Node[]): Node[] {
  found.push(node);
  for (const child of children(node)) gather(child, found);
  return found;
}

export const calls = /* @__PURE__ */ memoized((node: Node): readonly Call[] =>
  descendants(node).filter((next) => next.kind === "call"),
);

const NO_NAMES: ReadonlySet<string> = new Set();

function union(x: ReadonlySet<string>, y: ReadonlySet<string>): ReadonlySet<string> {
  if (x.size === 0) return y;
  for (const name of y) if (!x.has(name)) return new Set([...x, ...y]);
  return x;
}

/** In order of first appearance. Constants such as `Pi` are among them. */
export const freeVariables = /* @__PURE__ */ memoized((node: Node): ReadonlySet<string> => {
  if (node.kind === "variable") return new Set([node.name]);
  if (node.kind !== "big" && node.kind !== "coefficient")
    return children(node).reduce((names, child) => union(names, freeVariables(child)), NO_NAMES);
  const names = new Set<string>();
  mapChildren(node, (child, bound) => {
    for (const name of freeVariables(child)) if (name !== bound) names.add(name);
    return child;
  });
  return names;
});

/** Replaces free variables, renaming any bound variable that would capture part of a replacement. */
export function substitute<T extends Node>(node: T, replacements: ReadonlyMap<string, Expr>): T {
  const free = freeVariables(node);
  const live = new Map([...replacements].filter(([name]) => free.has(name)));
  if (live.size === 0) return node;
  if (node.kind === "variable") return live.get(node.name) as T;
  if (node.kind !== "big" && node.kind !== "coefficient") {
    return mapChildren(node, (child) => substitute(child, live));
  }
  const fresh = freshName(node.variable, [...live.values()], free);
  const inner = new Map(live).set(node.variable, variable(fresh));
  return { ...mapChildren(node, (child, bound) => substitute(child, bound ? inner : live)), variable: fresh };
}

/** `name` itself unless it is free in one of `nodes`; then a variant that is neither free there nor `taken`. */
function freshName(name: string, nodes: readonly Node[], taken?: ReadonlySet<string>): string {
  const clashes = (candidate: string) => nodes.some((node) => freeVariables(node).has(candidate));
  let fresh = name;
  for (let i = 1; clashes(fresh) || (fresh !== name && taken?.has(fresh)); i++) fresh = name + i;
  return fresh;
}

/** A string that is the same for two trees exactly when they are equal, however their bounds were written. */
export const fingerprint = (tree: object): string =>
  JSON.stringify(tree, (key, value) =>
    typeof value === "bigint" ? `${value}` : key === "rounds" ? undefined : value,
  );

/** The number of levels in a tree. */
export const heightOf = /* @__PURE__ */ memoized(
  (node: Node): number => 1 + children(node).reduce((most, child) => Math.max(most, heightOf(child)), 0),
);
