/** What a proof may take as given: equations, and never code or data. */
import {
  type Binding,
  build,
  calls,
  type Definition,
  type Node,
  type Scope,
  seriesOf,
} from "@seqcheck/formula";
import { outside } from "./outside.ts";

const MAX_DEFINITIONS = 32;

const treesOf = ({ clauses }: Definition): Node[] =>
  clauses.flatMap(({ when, body }) => (when ? [when, body] : [body]));

const originals = new WeakMap<Definition, Definition>();

/** The definition that `Premises` made this one from. It is the same in every proof. */
export const originalOf = (definition: Definition): Definition => originals.get(definition) ?? definition;

const owners = new WeakMap<Scope, Definition>();

/** What stands for the meaning of a scope's names from one proof to the next: the definition whose scope it is. */
export const ownerOf = (scope: Scope): object => owners.get(scope) ?? scope;

/** Puts each native sequence's defining formula in its place, and notes which were needed. */
export class Premises {
  readonly notes = new Set<string>();
  private readonly copies = new Map<Binding, Definition>();

  /** All that the scopes so far hold. */
  get definitions(): Definition[] {
    return [...this.copies.values()];
  }

  /** A scope for these trees that holds definitions alone. Gives up at once if there can be none. */
  scopeFor(trees: readonly Node[], scope: Scope): Scope {
    const bindings = new Map<string, Binding>();
    for (const node of trees.flatMap(calls)) {
      const binding = scope.lookup(node.name, node.args.length);
      if (binding) bindings.set(`${node.name}/${node.args.length}`, this.bindingOf(binding));
    }
    return { logBase: scope.logBase, lookup: (name, arity) => bindings.get(`${name}/${arity}`) };
  }

  private bindingOf(binding: Binding): Binding {
    if (binding.kind !== "native" || !binding.generates) return this.definitionOf(binding);
    const { sequence, scope, exponential } = binding.generates;
    const own = this.scopeFor([build.call(sequence, build.integer(0n))], scope);
    const [before, after] = [scope, own].map((one) => one.lookup(sequence, 1)?.first ?? 0n);
    if (before !== after) outside(`${sequence} does not start where its formula does`);
    return seriesOf(binding.name, sequence, own, exponential);
  }

  private definitionOf(binding: Binding): Definition {
    if (binding.kind === "native") {
      const { name, last, basis } = binding;
      if (last !== undefined) outside(`${name} is known by finitely many terms only`);
      if (!basis) outside(`${name} has no defining formula`);
      this.notes.add(basis.note);
      return this.definitionOf(basis.definition);
    }
    const known = this.copies.get(binding);
    if (known) return known;
    if (this.copies.size === MAX_DEFINITIONS) outside(`more than ${MAX_DEFINITIONS} definitions`);
    const definition = { ...binding };
    this.copies.set(binding, definition);
    originals.set(definition, binding);
    definition.scope = this.scopeFor(treesOf(binding), binding.scope);
    owners.set(definition.scope, binding);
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
