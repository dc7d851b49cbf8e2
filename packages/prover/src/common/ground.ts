/** What a proof may take as given: equations, and never code or data. */
import { type Binding, calls, type Definition, descendants, type Node, type Scope } from "@seqcheck/formula";
import { outside } from "./outside.ts";

const MAX_DEFINITIONS = 32;

const treesOf = ({ clauses }: Definition): Node[] =>
  clauses.flatMap(({ when, body }) => (when ? [when, body] : [body]));

const originals = new WeakMap<Definition, Definition>();

/** The definition that `Grounds` made this one from. It is the same in every proof. */
export const originalOf = (definition: Definition): Definition => originals.get(definition) ?? definition;

/** Puts each native sequence's defining formula in its place, and notes which were needed. */
export class Grounds {
  readonly notes = new Set<string>();
  private readonly definitions = new Map<Binding, Definition>();
  private hasSeries = false;
  private hasEndless = false;

  /** A scope for these trees that holds definitions alone. Gives up at once if there can be none. */
  scopeFor(trees: readonly Node[], scope: Scope): Scope {
    const found = new Map<string, Definition>();
    for (const node of trees.flatMap(descendants)) {
      this.hasSeries ||= node.kind === "coefficient";
      this.hasEndless ||= node.kind === "big" && node.range.kind === "interval" && !node.range.to;
      // The evaluator judges from the first terms where an infinite sum of series may be cut off.
      if (this.hasSeries && this.hasEndless) outside("an infinite sum or product of series");
      if (node.kind !== "call") continue;
      const binding = scope.lookup(node.name, node.args.length);
      if (binding) found.set(`${node.name}/${node.args.length}`, this.definitionOf(binding));
    }
    return { logBase: scope.logBase, lookup: (name, arity) => found.get(`${name}/${arity}`) };
  }

  private definitionOf(binding: Binding): Definition {
    if (binding.kind === "native") {
      const { name, last, basis } = binding;
      if (last !== undefined) outside(`${name} is known by finitely many terms only`);
      if (!basis) outside(`${name} has no defining formula`);
      this.notes.add(basis.note);
      return this.definitionOf(basis.definition);
    }
    const known = this.definitions.get(binding);
    if (known) return known;
    if (this.definitions.size === MAX_DEFINITIONS) outside(`more than ${MAX_DEFINITIONS} definitions`);
    const definition = { ...binding };
    this.definitions.set(binding, definition);
    originals.set(definition, binding);
    definition.scope = this.scopeFor(treesOf(binding), binding.scope);
    return definition;
  }
}

/** The definitions that this one calls, directly or not. */
function reachedFrom(definition: Definition): Set<Definition> {
  const callees = (caller: Definition) =>
    treesOf(caller)
      .flatMap(calls)
      .map(({ name, args }) => caller.scope.lookup(name, args.length))
      .filter((binding) => binding?.kind === "definition");
  const reached = new Set(callees(definition));
  for (const next of reached) for (const callee of callees(next)) reached.add(callee);
  return reached;
}

const groups = new WeakMap<Definition, ReadonlySet<Definition>>();

/** The definitions that this one calls and that call it; none unless it is recursive. */
export function recursionGroup(definition: Definition): ReadonlySet<Definition> {
  const isTied = (other: Definition) => reachedFrom(other).has(definition);
  const group = groups.get(definition) ?? new Set([...reachedFrom(definition)].filter(isTied));
  groups.set(definition, group);
  return group;
}
