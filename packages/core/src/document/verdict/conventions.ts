/** In counting, what lies before the start of a sequence or outside Pascal's triangle is 0, often without a word. */
import {
  type Binding,
  build,
  calls,
  emptyScope,
  extendScope,
  type Proposition,
  type Scope,
} from "@seqcheck/formula";

const { call, integer, relate, variable } = build;

const ZERO = integer(0n);
const PARAMETERS = ["n", "k", "m", "j", "i"];

/** `inner` of `scope` under the name `name`, but 0 where its first argument is below `first`. */
function zeroBelow(first: bigint, name: string, arity: number, inner: string, scope: Scope): Binding {
  const parameters = PARAMETERS.slice(0, arity);
  const patterns = parameters.map((parameter) => ({ variable: parameter, scale: 1n, shift: 0n }));
  const clauses = [
    { patterns, when: relate(variable("n"), "<", integer(first)), body: ZERO },
    { patterns, body: call(inner, ...parameters.map(variable)) },
  ];
  return { kind: "definition", name, arity, clauses, scope };
}

/** The scope with a change made in it, and in the scope of each of its definitions. */
export function everywhere(
  change: { binding?: Binding; logBase?: bigint },
  outer: Scope,
  rebound = new Map<Scope, Scope>(),
): Scope {
  const { binding, logBase = outer.logBase } = change;
  const copies = new Map<Binding, Binding>();
  const scope = rebound.get(outer) ?? {
    logBase,
    lookup(name: string, arity: number) {
      if (name === binding?.name && arity === binding.arity) return binding;
      const found = outer.lookup(name, arity);
      if (found?.kind !== "definition") return found;
      if (!copies.has(found))
        copies.set(found, { ...found, scope: everywhere(change, found.scope, rebound) });
      return copies.get(found);
    },
  };
  rebound.set(outer, scope);
  return scope;
}

export interface Convention {
  readonly scope: Scope;
  readonly note: string;
}

/** Those that could make a difference to a statement. */
export function conventionsFor({ claim }: Proposition, scope: Scope): Convention[] {
  const terms = calls(claim);
  const bindings = [...new Set(terms.flatMap(({ name, args }) => scope.lookup(name, args.length) ?? []))];
  const hasBinomial =
    terms.some(({ name }) => name === "binomial") || bindings.some(({ arity }) => arity > 1);
  const binomial = zeroBelow(0n, "binomial", 2, "binom", emptyScope);
  const shifted = bindings.filter((binding) =>
    terms.some(
      ({ name, args, subscript }) =>
        name === binding.name &&
        args.length === 1 &&
        args[0]?.kind === "binary" &&
        (subscript || binding.first !== undefined),
    ),
  );
  const padded = shifted.map(({ name, first = 0n }) => zeroBelow(first, name, 1, name, scope));
  return [
    ...(hasBinomial
      ? [
          {
            scope: everywhere({ binding: binomial }, scope),
            note: "a binomial coefficient with a negative top is taken to be 0",
          },
        ]
      : []),
    ...(padded.length > 0
      ? [
          {
            scope: extendScope(scope, padded),
            note: `${padded.map(({ name }) => name).join(" and ")} is taken to be 0 before its first term`,
          },
        ]
      : []),
  ];
}
