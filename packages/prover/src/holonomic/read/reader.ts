import { Infinite, isSeries, M, Q, type Rational, sign } from "@seqcheck/exact";
import {
  type Binary,
  type Condition,
  calls,
  type Expr,
  fingerprint,
  freeVariables,
  type Scope,
} from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import type { Algebra } from "../algebra/combination.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { type Linear, N } from "../algebra/linear.ts";
import { power } from "../terms/hypergeometric.ts";
import type { Sector } from "../terms/sector.ts";
import { isInteger } from "../terms/split.ts";
import type { Form, SequenceAtom } from "../terms/types.ts";
import { readCoefficient } from "./coefficients.ts";
import { decide, modulo } from "./conditions.ts";
import { type Recursion, readTerm } from "./definitions.ts";
import type { Derivation } from "./derivation.ts";
import { readStandard } from "./functions.ts";
import { requireNonzero } from "./nonzero.ts";
import { readBig } from "./sums.ts";

/**
 * Puts an expression in normal form, as the evaluator would read it at each point of a sector. Whatever it returns,
 * the expression has a value at all those points, and is continuous there in the parameters.
 */
export class Reader {
  constructor(
    readonly derivation: Derivation,
    readonly sector: Sector,
    readonly scope: Scope,
    readonly variables: ReadonlyMap<string, Linear>,
    readonly recursion?: Recursion,
  ) {}

  get algebra(): Algebra {
    return this.derivation.algebra;
  }

  in(scope: Scope, variables: ReadonlyMap<string, Linear>): Reader {
    return new Reader(this.derivation, this.sector, scope, variables, this.recursion);
  }

  with(name: string, value: Linear): Reader {
    return this.in(this.scope, new Map(this.variables).set(name, value));
  }

  value(expr: Expr): Form {
    this.algebra.field.budget.spend(4);
    if (expr.kind === "integer") return C.ofRational(expr.value);
    const known = expr.kind === "variable" && this.variables.get(expr.name);
    if (known) return C.ofFunction(L.toFunction(known));
    const constants = this.constantsIn(expr);
    if (constants) return this.constant(expr, constants);
    switch (expr.kind) {
      case "negate":
        return this.algebra.negate(this.value(expr.operand));
      case "binary":
        return this.binary(expr);
      case "call": {
        const binding = this.scope.lookup(expr.name, expr.args.length);
        if (!binding) return readStandard(this, expr);
        return binding.kind === "definition"
          ? readTerm(this, expr, binding)
          : outside(`the series ${expr.name} at a number`);
      }
      case "big":
        return readBig(this, expr);
      case "coefficient":
        return readCoefficient(this, expr);
      case "iverson":
        return this.truth(expr.condition) ? C.ONE : C.ZERO;
      case "cases": {
        const branch = expr.branches.find(({ when }) => !when || this.truth(when));
        return branch ? this.value(branch.value) : outside("an index at which no case applies");
      }
      default:
        return outside("an unknown symbol");
    }
  }

  truth(condition: Condition): boolean {
    return decide(this, condition);
  }

  /** Nothing if the expression is not linear in the variables. */
  asLinear(expr: Expr): Linear | undefined {
    if (expr.kind === "variable" && this.variables.has(expr.name)) return this.variables.get(expr.name);
    const f = C.asFunction(this.value(expr));
    return f && L.fromFunction(f);
  }

  linear(expr: Expr, what: string): Linear {
    return this.asLinear(expr) ?? outside(`${what} that is not linear`);
  }

  integer(expr: Expr, what: string): Linear {
    const form = this.linear(expr, what);
    return isInteger(form) ? form : outside(`${what} that is not an integer`);
  }

  /** The values of the expression's variables, if all are constant. */
  constantsIn(expr: Expr): Map<string, Rational> | undefined {
    const constants = new Map<string, Rational>();
    for (const name of freeVariables(expr)) {
      const form = this.variables.get(name);
      if (!form) continue;
      const value = L.asConstant(form);
      if (value === undefined) return undefined;
      constants.set(name, value);
    }
    return constants;
  }

  private constant(expr: Expr, constants: ReadonlyMap<string, Rational>): Form {
    const value = this.derivation.context.exactly(expr, this.scope, constants);
    if (Q.isRational(value)) return C.ofRational(value);
    if (constants.size > 0 || isSeries(value) || value instanceof Infinite || !isPlain(expr, this.scope))
      outside("an irrational number");
    const isUnit = sign(value, this.algebra.field.budget) !== 0;
    return C.ofAtom<SequenceAtom>({ kind: "constant", key: `C${fingerprint(expr)}`, isUnit, expr });
  }

  private binary({ op, left, right }: Binary): Form {
    const { algebra } = this;
    if (op === "^") return this.power(left, right);
    if (op === "mod") return modulo(this, left, right);
    const x = this.value(left);
    if (op === "/") return algebra.multiply(x, this.reciprocal(right));
    const y = this.value(right);
    return op === "+" ? algebra.add(x, y) : op === "-" ? algebra.subtract(x, y) : algebra.multiply(x, y);
  }

  /** 1/expr, which makes sure that it is nowhere 0. */
  reciprocal(expr: Expr): Form {
    const x = this.value(expr);
    if (x.size === 0) outside("division by zero");
    const reciprocal =
      this.algebra.reciprocal(x) ?? outside("division by a sequence that is not hypergeometric");
    for (const { coefficient } of x.values()) this.sector.avoidZeros(coefficient.num);
    requireNonzero(this, expr);
    return reciprocal;
  }

  private power(base: Expr, raised: Expr): Form {
    const exponent = this.linear(raised, "an exponent");
    const fixed = L.asConstant(exponent);
    if (typeof fixed === "bigint")
      return this.algebra.power(
        fixed < 0n ? this.reciprocal(base) : this.value(base),
        Math.abs(Number(fixed)),
      );
    const f = C.asFunction(this.value(base));
    if (!f || Math.max(M.mainVariable(f.num), M.mainVariable(f.den)) >= N)
      outside("a power whose base and exponent both vary");
    if (f.num === 0n) {
      const side = this.sector.sign(exponent);
      return side < 0 ? outside("division by zero") : side === 0 ? C.ONE : C.ZERO;
    }
    if (typeof f.num !== "bigint" && !this.sector.isNonnegative(exponent)) this.reciprocal(base);
    return power(this.sector, f, exponent);
  }
}

/** Whether the text of a constant means the same in every scope. */
const isPlain = (expr: Expr, scope: Scope): boolean =>
  calls(expr).every(({ name, args }) => name !== "log" && !scope.lookup(name, args.length));
