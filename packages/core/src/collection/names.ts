import { type Binding, define, extendScope, type Proposition, type Scope } from "@seqcheck/formula";
import { namesIn, needed } from "./notation.ts";

/** What names mean at one point of a collection: its sequences, then the definitions made so far. */
export class Names {
  constructor(
    private readonly sequences: Scope,
    private readonly definitions: readonly (readonly Proposition[])[] = [],
    readonly scope = sequences,
  ) {}

  define(equations: readonly Proposition[]): Names {
    return new Names(this.sequences, [...this.definitions, equations], define(equations, this.scope));
  }

  /** The scope in which these bindings replace the sequences of their names, within definitions too. */
  replacing(bindings: readonly Binding[]): Scope {
    const base = extendScope(this.sequences, bindings);
    return this.definitions.reduce((scope, equations) => define(equations, scope), base);
  }

  /** These names, and those that their definitions use. */
  reach(names: ReadonlySet<string>): Set<string> {
    return new Set([...names, ...namesIn(needed(this.definitions.flat(), names))]);
  }
}
