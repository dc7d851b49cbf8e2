/** The one syntax tree that is typeset, evaluated, proved and reported. Nodes are plain, immutable data. */

export type BinaryOp = "+" | "-" | "*" | "/" | "^" | "mod";
export type BigOp = "sum" | "product" | "max" | "min";

export type Expr =
  | { readonly kind: "integer"; readonly value: bigint }
  /** Digits with a point, read as the exact fraction that they spell. */
  | { readonly kind: "decimal"; readonly digits: string }
  /** A variable, or a constant such as `Pi` or `infinity` where nothing binds the name. */
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "negate"; readonly operand: Expr }
  | Binary
  | Call
  | Big
  | Cases
  /** 1 where the condition is true, 0 where it is false. */
  | { readonly kind: "iverson"; readonly condition: Condition }
  | Coefficient;

export interface Binary {
  readonly kind: "binary";
  readonly op: BinaryOp;
  readonly left: Expr;
  readonly right: Expr;
  /** It is `m - 1` for the bound `k < m`, or `m + 1` for `k > m`: should m be no integer, it is rounded first. */
  readonly rounds?: true;
}

/**
 * A sequence or function, or with no arguments a constant of the scope. Notation such as `n!`, `|x|` and floor brackets is a call too.
 * `log(x)` is in the scope's base; `log_b(x)` is the call `logb(b, x)`.
 */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expr[];
  /** Written `b_i` rather than `b(i)`. */
  readonly subscript?: true;
  /** A member of a family, written `h_d(n)`: so many of the first arguments stand in the subscript. */
  readonly indices?: number;
}

/** An empty sum is 0, an empty product 1, an empty maximum -infinity, an empty minimum +infinity. */
export interface Big {
  readonly kind: "big";
  readonly op: BigOp;
  readonly variable: string;
  readonly range: Range;
  /** Leaves out the values of the variable at which it is false. */
  readonly filter?: Condition;
  readonly body: Expr;
}

export type Range =
  /** The integers between two bounds, which need not be integers. Without `to` there is no end. */
  | { readonly kind: "interval"; readonly from: Expr; readonly to?: Expr }
  | { readonly kind: "divisors"; readonly of: Expr };

/** The first branch that applies; one without `when` always does. With none, the value is undefined. */
export interface Cases {
  readonly kind: "cases";
  readonly branches: readonly { readonly value: Expr; readonly when?: Condition }[];
}

/** `[x^index] body`: a coefficient of `body` as a power series in `variable`. */
export interface Coefficient {
  readonly kind: "coefficient";
  readonly variable: string;
  readonly index: Expr;
  readonly body: Expr;
}

export type Relation = "=" | "!=" | "<" | "<=" | ">" | ">=" | "divides";
export type Property = "integer" | "real" | "even" | "odd" | "prime" | "composite" | "square" | "squarefree";

export type Condition =
  | Chain
  | { readonly kind: "congruence"; readonly left: Expr; readonly right: Expr; readonly modulus: Expr }
  | { readonly kind: "property"; readonly property: Property; readonly operand: Expr }
  | { readonly kind: "not"; readonly operand: Condition }
  | { readonly kind: "and" | "or"; readonly operands: readonly Condition[] };

/** `x = y <= z`: there is one relation between each two neighbours. */
export interface Chain {
  readonly kind: "chain";
  readonly operands: readonly Expr[];
  readonly relations: readonly Relation[];
}

/** A condition claimed at every integer value of its free variables at which `domain` is true. */
export interface Proposition {
  readonly kind: "proposition";
  readonly claim: Condition;
  readonly domain?: Condition;
}

/**
 * `G.f.: body`, or with `equation`, `G.f. A(x) satisfies ...`; the sequence is the scope's `a`.
 * `name` is what the formula calls the series.
 */
export interface GeneratingFunction {
  readonly kind: "generating-function";
  readonly type: "ordinary" | "exponential" | "dirichlet";
  readonly name?: string;
  /** Each is the generating function, or with `equation`, all are equal as series. */
  readonly sides: readonly Expr[];
  readonly equation?: true;
}

/** `Multiplicative with a(p^e) = ...`: the rules give the values at prime powers. */
export interface Multiplicative {
  readonly kind: "multiplicative";
  readonly combine: "product" | "sum";
  readonly completely: boolean;
  readonly rules: readonly Proposition[];
}

export type Statement = Proposition | GeneratingFunction | Multiplicative;

/** `a(0) = 1, a(n) = k*a(n-1) for n > 0, where k = 2*n`: two statements and one local equation. */
export interface Formula {
  readonly statements: readonly Statement[];
  readonly where: readonly Proposition[];
}
