import type { Expr } from "./ast.ts";
import { binary, integer, negate } from "./build.ts";
import { fingerprint } from "./walk.ts";

/** An integer plus integer multiples of atoms. An atom is any expression that is no such combination itself. */
export class Linear {
  private constructor(
    readonly constant: bigint,
    /** By the atom's fingerprint; no coefficient is 0. */
    private readonly multiples: ReadonlyMap<string, readonly [coefficient: bigint, atom: Expr]> = new Map(),
  ) {}

  static of(expr: Expr | bigint): Linear {
    if (typeof expr === "bigint") return new Linear(expr);
    if (expr.kind === "integer") return new Linear(expr.value);
    if (expr.kind === "negate") return Linear.of(expr.operand).times(-1n);
    if (expr.kind === "binary") {
      const { op, left, right } = expr;
      if (op === "+" || op === "-") return Linear.of(left).plus(Linear.of(right), op === "+" ? 1n : -1n);
      if (op === "*" && left.kind === "integer") return Linear.of(right).times(left.value);
      if (op === "*" && right.kind === "integer") return Linear.of(left).times(right.value);
    }
    return new Linear(0n, new Map([[fingerprint(expr), [1n, expr]]]));
  }

  get terms(): (readonly [coefficient: bigint, atom: Expr])[] {
    return [...this.multiples.values()];
  }

  get isConstant(): boolean {
    return this.multiples.size === 0;
  }

  /** Every atom is a variable. */
  get isPlain(): boolean {
    return this.terms.every(([, atom]) => atom.kind === "variable");
  }

  /** Those of the atoms, then the constant. */
  get coefficients(): bigint[] {
    return [...this.terms.map(([coefficient]) => coefficient), this.constant];
  }

  coefficientOf(atom: Expr): bigint {
    return this.multiples.get(fingerprint(atom))?.[0] ?? 0n;
  }

  /** This plus `factor` times `other`. */
  plus(other: Linear, factor = 1n): Linear {
    const multiples = new Map(this.multiples);
    for (const [key, [coefficient, atom]] of other.multiples) {
      const sum = (multiples.get(key)?.[0] ?? 0n) + factor * coefficient;
      if (sum === 0n) multiples.delete(key);
      else multiples.set(key, [sum, atom]);
    }
    return new Linear(this.constant + factor * other.constant, multiples);
  }

  minus(other: Linear): Linear {
    return this.plus(other, -1n);
  }

  times(factor: bigint): Linear {
    return new Linear(0n).plus(this, factor);
  }

  /** Nothing unless `divisor` divides every coefficient. */
  over(divisor: bigint): Linear | undefined {
    if (this.coefficients.some((coefficient) => coefficient % divisor !== 0n)) return undefined;
    const multiples = [...this.multiples].map(([key, [c, atom]]) => [key, [c / divisor, atom]] as const);
    return new Linear(this.constant / divisor, new Map(multiples));
  }

  /** The integer c for which this is c times `other`, if there is one. */
  ratioTo(other: Linear): bigint | undefined {
    const [coefficient, atom] = other.terms[0] ?? [other.constant];
    if (coefficient === 0n) return undefined;
    const ratio = (atom ? this.coefficientOf(atom) : this.constant) / coefficient;
    const rest = this.plus(other, -ratio);
    return rest.isConstant && rest.constant === 0n ? ratio : undefined;
  }

  /** As a person would write it: a positive part first, and otherwise the constant last. */
  toExpr(): Expr {
    const parts = this.terms.map(([c, atom]): [boolean, Expr] => {
      const size = c < 0n ? -c : c;
      return [c < 0n, size === 1n ? atom : binary("*", integer(size), atom)];
    });
    const { constant } = this;
    if (constant !== 0n || parts.length === 0)
      parts.push([constant < 0n, integer(constant < 0n ? -constant : constant)]);
    const lead = parts.findIndex(([isNegative]) => !isNegative);
    const [[isNegative, first]] = parts.splice(Math.max(lead, 0), 1) as [[boolean, Expr]];
    return parts.reduce(
      (sum, [isMinus, part]) => binary(isMinus ? "-" : "+", sum, part),
      isNegative ? negate(first) : first,
    );
  }
}
