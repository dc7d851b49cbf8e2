import type { Budget, Value } from "@seqcheck/exact";
import type { Condition, Expr } from "./ast.ts";

/** An argument of the form `scale*variable + shift`; a constant has no variable. */
export interface Pattern {
  readonly variable?: string;
  readonly scale: bigint;
  readonly shift: bigint;
}

/** One equation of a definition, such as `f(2*n+1) = f(n) + 1 for n >= 0`. */
export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly when?: Condition;
  readonly body: Expr;
}

/** A sequence given by equations. The first clause that matches applies; initial values come first. */
export interface Definition {
  readonly kind: "definition";
  readonly name: string;
  /** What it is, for a reader: "the binary weight". */
  readonly about?: string;
  readonly arity: number;
  readonly clauses: readonly Clause[];
  /** There is no term before this index (one argument only). */
  readonly first?: bigint;
  /** Where the names in the clauses are looked up; it holds this definition too. */
  readonly scope: Scope;
}

/** A sequence given by code or by data. */
export interface Native {
  readonly kind: "native";
  readonly name: string;
  /** What it is, for a reader: "the binary weight". */
  readonly about?: string;
  readonly arity: number;
  /** There is no term before this index (one argument only). */
  readonly first?: bigint;
  /** The last index of a sequence known by finitely many terms. */
  readonly last?: bigint;
  /** It is a triangle T(n, k), taken to be 0 for k > n. */
  readonly triangular?: boolean;
  /** Throws `NoValue` where there is no term, or none is known. */
  apply(args: readonly Value[], budget: Budget): Value;
  /** The same terms for one argument from `first` to 2^53 - 1, as safe integers; NaN leaves one to `apply`. */
  readonly small?: (n: number, budget: Budget) => number;
  /** It is the generating function of this sequence, as a function of series. */
  readonly generates?: { readonly sequence: string; readonly scope: Scope; readonly exponential: boolean };
  /** How the sequence enters proofs, and the sentence that says why that is right. Without it, it cannot. */
  readonly basis?: { readonly definition: Definition; readonly note: string };
}

export type Binding = Definition | Native;

/** What names mean. A name may be bound once for each arity; an inner scope hides an outer one. */
export interface Scope {
  /** Names that are not found here are then sought among the standard functions. */
  lookup(name: string, arity: number): Binding | undefined;
  /** The base of a bare `log`; natural if absent. */
  readonly logBase?: bigint;
}

export const emptyScope: Scope = { lookup: () => undefined };

/** `outer` with more names. `bindings` is read at each look-up, so definitions can be added to their own scope. */
export function extendScope(outer: Scope, bindings: readonly Binding[], logBase = outer.logBase): Scope {
  return {
    logBase,
    lookup: (name, arity) =>
      bindings.find((binding) => binding.name === name && binding.arity === arity) ??
      outer.lookup(name, arity),
  };
}
