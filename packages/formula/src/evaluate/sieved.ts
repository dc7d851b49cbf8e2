/**
 * Long sums and products of sparse series, such as Lambert series and Euler products. Each term is added to one list
 * of coefficients, at the places where it has any; a factor adds its logarithmic derivative.
 */
import {
  type AnySeries,
  attemptValue,
  type Exact,
  eulerProduct,
  isRational,
  multiply,
  NoValue,
  power,
  Q,
  type Rational,
  Series,
  Str,
  type Value,
} from "@seqcheck/exact";
import type { Expr } from "../tree/ast.ts";
import type { Ray } from "./ray.ts";
import { needed, Terms } from "./sparse.ts";

/** Adds the logarithmic derivative of expr^y to `slope`, and gives the constant term of expr^y. */
function addFactor(terms: Terms, slope: Exact[], expr: Expr, y: Rational): Value {
  const { end } = terms;
  const { budget } = terms.setting;
  if (expr.kind === "binary" && (expr.op === "*" || expr.op === "/")) {
    const left = addFactor(terms, slope, expr.left, y);
    const right = addFactor(terms, slope, expr.right, expr.op === "*" ? y : Q.negate(y));
    return left === 1n ? right : multiply(left, right, budget);
  }
  if (expr.kind === "binary" && expr.op === "^" && !terms.isConstant(expr.left)) {
    needed(terms.isConstant(expr.right));
    return addFactor(terms, slope, expr.left, Q.multiply(y, terms.number(expr.right, isRational)));
  }
  if (expr.kind === "call" && terms.standardName(expr) === "exp") {
    const f = terms.series(expr.args[0] as Expr);
    needed(f === Str.ZERO || f.shift > 0);
    Str.addTo(slope, Str.multiply(Str.slope(f), Str.monomial(y, 0, end), end, budget), budget);
    return 1n;
  }
  const f = terms.series(expr);
  Str.addLogarithmicSlope(slope, needed(Str.unit(f, end, budget)), y, budget);
  const [first] = f.coefficients as [Exact];
  // Exponents were multiplied on the way here, which roots of negative numbers would not allow.
  needed(isRational(first) && Q.sign(first) > 0);
  return first === 1n ? first : power(first, y, budget);
}

function fold(ray: Ray, count: bigint, width: number): Value {
  const { big, budget, setting } = ray.loop;
  const terms = new Terms(setting, big.variable, width);
  const filter: Expr | undefined = big.filter && { kind: "iverson", condition: big.filter };
  const list = new Array<Exact>(width).fill(0n);
  let constant: Value = 1n;
  for (let i = 0n; i < count; i++) {
    terms.variables.set(big.variable, ray.index(i));
    if (filter && terms.number(filter, isRational) === 0n) continue;
    if (big.op === "sum") Str.addTo(list, terms.series(big.body), budget);
    else constant = multiply(constant, addFactor(terms, list, big.body, 1n), budget);
  }
  if (big.op === "sum") return new Series(0, list, width, width);
  const product = eulerProduct(needed(list.every(isRational) && list), width, budget);
  return constant === 1n ? product : multiply(product, constant, budget);
}

/** The sum or product of the first `count` terms, below x^width. Nothing unless each is sparse and has a value. */
export function sieved(ray: Ray, count: bigint, x: AnySeries): Value | undefined {
  if (!(x instanceof Series)) return undefined;
  const total = attemptValue(() => fold(ray, count, x.width));
  return total instanceof NoValue ? undefined : total;
}
