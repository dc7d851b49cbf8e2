/** The ranges that authors leave unsaid, since a formula is plainly not meant outside them. */
import {
  build,
  type Condition,
  descendants,
  type Expr,
  extendScope,
  fingerprint,
  freeVariables,
  type Node,
  type Proposition,
  type Scope,
  unknownsOf,
} from "@seqcheck/formula";

const { allOf, call, conjuncts, integer, links, relate, variable } = build;

const ZERO = integer(0n);
const TRIANGLES = /^(?:binom|stirling|eulerian)/i;

/** What keeps one part of a formula an ordinary one: an entry of its triangle, a sum with a term, a whole power. */
function ordinary(node: Node): [low: Expr, high: Expr][] {
  if (node.kind === "big")
    return node.range.kind === "interval" && node.range.to ? [[node.range.from, node.range.to]] : [];
  if (node.kind === "binary")
    return node.op === "^" && node.right.kind === "binary" ? [[ZERO, node.right]] : [];
  if (node.kind !== "call") return [];
  const [row, column] = node.args;
  if (row && column && TRIANGLES.test(node.name))
    return [
      [ZERO, column],
      [column, row],
      [ZERO, row],
    ];
  return row && (node.name === "factorial" || node.subscript) ? [[ZERO, row]] : [];
}

/** Ranges under which to try a claim that fails, the widest first. None narrows a variable that has a stated range. */
export function innerRanges({ claim, domain }: Proposition): Condition[] {
  const names = unknownsOf(claim);
  const stated = conjuncts(domain).flatMap((part) => (part.kind === "chain" ? links(part) : []));
  const hasStart = (name: string) =>
    stated.some(({ left, relation, right }) => {
      const [low, high] = relation.startsWith(">") ? [right, left] : [left, right];
      return name.length === 1 && freeVariables(high).has(name) && unknownsOf(low).length === 0;
    });
  const open = names.filter((name) => !hasStart(name));
  const isOpen = (range: Condition) => {
    const own = unknownsOf(range);
    return own.every((name) => names.includes(name)) && own.some((name) => open.includes(name));
  };
  const parts = descendants(claim)
    .flatMap(ordinary)
    .map(([low, high]) => relate(high, ">=", low));
  const isNews = ({ operands: [high, low] }: (typeof parts)[number]) =>
    !(high?.kind === "variable" && low === ZERO);
  const inside = [
    ...new Map(
      parts
        .filter(isOpen)
        .filter(isNews)
        .map((part) => [fingerprint(part), part]),
    ).values(),
  ];
  const from = (start: bigint, some = open) =>
    some.map((name) => relate(variable(name), ">=", integer(start)));
  const singles = open.length > 1 ? open.map((name) => from(1n, [name])) : [];
  const some = inside.length > 1 ? inside.slice(0, 6).map((part) => [part]) : [];
  const choices = [...singles, from(1n), ...some, inside, [...from(1n), ...inside], [...from(2n), ...inside]];
  return [
    ...new Map(
      choices.flatMap((choice) => allOf(choice) ?? []).map((range) => [fingerprint(range), range]),
    ).values(),
  ];
}

/** In counting, a binomial coefficient is 0 outside Pascal's triangle. The standard one is not, if its top is negative. */
export function withCountingBinomials(scope: Scope): Scope {
  const [n, k] = [variable("n"), variable("k")];
  const patterns = ["n", "k"].map((name) => ({ variable: name, scale: 1n, shift: 0n }));
  const clauses = [
    { patterns, when: relate(n, "<", ZERO), body: ZERO },
    { patterns, body: call("binom", n, k) },
  ];
  const rebound = new Map<Scope, Scope>();
  const within = (outer: Scope): Scope => {
    const inner: Scope = rebound.get(outer) ?? {
      logBase: outer.logBase,
      lookup(name, arity) {
        const binding = own.lookup(name, arity) ?? outer.lookup(name, arity);
        if (binding?.kind !== "definition" || name === "binomial") return binding;
        const copy = copies.get(binding) ?? { ...binding, scope: within(binding.scope) };
        copies.set(binding, copy);
        return copy;
      },
    };
    rebound.set(outer, inner);
    return inner;
  };
  const copies = new Map<object, ReturnType<Scope["lookup"]>>();
  const none = { lookup: () => undefined };
  const own = extendScope(none, [{ kind: "definition", name: "binomial", arity: 2, clauses, scope: none }]);
  return within(scope);
}
