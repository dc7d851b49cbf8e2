import type { Multivariate } from "@seqcheck/exact";
import type { Expr, Scope } from "@seqcheck/formula";
import type { Atom, Combination } from "../algebra/combination.ts";
import type { Linear } from "../algebra/linear.ts";

/** An expression, with a linear form for each of its variables. */
export interface Source<E extends Expr = Expr> {
  readonly expr: E;
  readonly scope: Scope;
  readonly variables: ReadonlyMap<string, Linear>;
}

/** c[0](n) u(i) + ... + c[r](n) u(i + r) = forcing(n) for n >= from, where i = period*n + start and c[0], c[r] ≠ 0. */
export interface Relation {
  readonly start: bigint;
  readonly coefficients: readonly Multivariate[];
  readonly forcing: Form;
  readonly from: bigint;
}

/** On one sector, c[0] F(n, k) + ... + c[r] F(n + r, k) = G(n, k + 1) - G(n, k) wherever no condition is negative. */
export interface Telescoping {
  readonly summand: Form;
  readonly certificate: Form;
  readonly conditions: readonly Linear[];
}

/** c[0](x) y + ... + c[r](x) y^(r) = forcing(x), with the variable `N` as x. */
export interface DifferentialEquation {
  readonly coefficients: readonly Multivariate[];
  readonly forcing: Multivariate;
}

/** Why a sequence satisfies its relations. */
export type Reason =
  | { readonly kind: "definition" | "product" }
  /** It is a polynomial in sequences whose relations are known. */
  | { readonly kind: "closure" }
  | { readonly kind: "series"; readonly equation: DifferentialEquation }
  | {
      readonly kind: "sum";
      readonly summand: Source;
      readonly telescoper: readonly Multivariate[];
      readonly sectors: readonly Telescoping[];
    };

/** What is proved of a sequence in n. */
export interface Recurrences {
  readonly period: bigint;
  /** One for each residue class. */
  readonly relations: readonly Relation[];
  /** It has a term at every index from here on; or at all, if this is absent. */
  readonly first?: bigint;
  readonly reason: Reason;
}

export interface Sequence extends Recurrences {
  readonly id: number;
  readonly source: Source;
  /** The sequences on which its proof rests. */
  readonly uses: readonly Sequence[];
}

export type SequenceAtom = Atom<SequenceAtom> &
  (
    | { readonly kind: "gamma"; readonly argument: Linear }
    /** base^v for a variable v. The base is an integer or a polynomial in the parameters. */
    | { readonly kind: "power"; readonly base: Multivariate; readonly variable: number }
    | { readonly kind: "term"; readonly sequence: Sequence; readonly index: Linear }
    /** An irrational number. */
    | { readonly kind: "constant"; readonly expr: Expr }
    /** An earlier term of the definition that is being read. */
    | { readonly kind: "earlier"; readonly lag: number }
  );

/** The normal form of an expression in n and k. */
export type Form = Combination<SequenceAtom>;
