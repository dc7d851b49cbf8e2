import { attempt, M } from "@seqcheck/exact";
import { build, type Expr, parseFormula } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { type Linear, N } from "../algebra/linear.ts";
import { gamma, power } from "../terms/hypergeometric.ts";
import type { Sector } from "../terms/sector.ts";
import type { Form } from "../terms/types.ts";
import type { Letters } from "./expressions.ts";

export const unreadable = (): never =>
  outside("a certificate that lacks an equation, or has one that cannot be read");

export function sidesOf(text = ""): [Expr, Expr, ...Expr[]] {
  const [statement] = attempt(() => parseFormula(text).statements) ?? [];
  return (statement?.kind === "proposition" && build.equationSides(statement.claim)) || unreadable();
}

/** Reads the formulas that `Writer` writes. `special` knows the calls that are not factorials. */
export class Parser {
  constructor(
    readonly sector: Sector,
    private readonly letters: Letters,
    private readonly special: (call: Expr, parser: Parser) => Form | undefined,
  ) {}

  linear(expr: Expr | undefined): Linear {
    const f = expr && C.asFunction(this.form(expr));
    return (f && L.fromFunction(f)) ?? unreadable();
  }

  form(expr: Expr): Form {
    const { sector } = this;
    const { algebra } = sector;
    const known = this.special(expr, this);
    if (known) return known;
    if (expr.kind === "integer") return C.ofRational(expr.value);
    if (expr.kind === "variable" && this.letters.includes(expr.name))
      return C.ofPolynomial(M.variable(this.letters.lastIndexOf(expr.name)));
    if (expr.kind === "negate") return algebra.negate(this.form(expr.operand));
    if (expr.kind === "call")
      return gamma(sector, L.plus(this.linear(expr.args[0]), expr.name === "factorial" ? 1n : 0n));
    if (expr.kind !== "binary" || expr.op === "mod") return unreadable();
    const x = this.form(expr.left);
    if (expr.op === "^") {
      if (expr.right.kind === "integer") return algebra.power(x, Number(expr.right.value));
      const base = C.asFunction(x);
      return base && base.den === 1n && base.num !== 0n && M.mainVariable(base.num) < N
        ? power(sector, base, this.linear(expr.right))
        : unreadable();
    }
    const y = this.form(expr.right);
    if (expr.op === "/") return algebra.multiply(x, algebra.reciprocal(y) ?? unreadable());
    return expr.op === "*"
      ? algebra.multiply(x, y)
      : expr.op === "+"
        ? algebra.add(x, y)
        : algebra.subtract(x, y);
  }
}
