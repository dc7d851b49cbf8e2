import {
  type AnySeries,
  add,
  isSeries,
  levelOf,
  P,
  ratio,
  seriesVariable,
  type Value,
} from "@seqcheck/exact";
import type { Big, Binary, Call, Expr } from "../tree/ast.ts";
import { binary, call, variable } from "../tree/build.ts";
import { freeVariables } from "../tree/walk.ts";
import * as B from "./bounds.ts";
import { possibleBranches } from "./conditions.ts";
import type { Estimator } from "./estimator.ts";
import type { Germ } from "./germ.ts";
import * as G from "./germ.ts";
import { innerTerms } from "./inner-sums.ts";

/** Finds the germ of an expression, as a series in one variable. Other variables count as numbers, unless the order is the total degree in all of them. */

const OPERATIONS = { "+": G.add, "-": G.subtract, "*": G.multiply, "/": G.divide };
const UNIT = /* @__PURE__ */ G.ofNumber(B.ONE);
/** A germ takes about as long as this many steps of the evaluator (measured). */
const STEPS_PER_NODE = 24;
/** A function is expanded to so many terms, to see how its Taylor series starts. */
const TAYLOR_WIDTH = 4;
/** No formula can spell this name. */
const ARGUMENT = "the argument";
/** These act on a whole series, and are not substitution in a Taylor series. */
const OPERATORS = ["reversion", "diff", "integral"];
/** These are polynomials in each argument that can be a series. */
const POLYNOMIALS =
  /^(Chebyshev[TU]|HermiteHe?|LegendreP|LaguerreL|GegenbauerC|JacobiP|qBinomial|qFactorial|binomial|Touchard|Cyclotomic|\w+Polynomial)$/;

/** `given` holds the germs of variables that stand for series which move. */
export function germOf(
  root: Expr,
  rootEstimator: Estimator,
  x: AnySeries | "total degree",
  given: ReadonlyMap<string, Germ> = new Map(),
): Germ {
  const level = x === "total degree" ? 0 : levelOf(x);

  const hasSeries = (expr: Expr, estimator: Estimator) =>
    estimator.parameters(expr).some((value) => levelOf(value) >= level) ||
    [...given.keys()].some((name) => freeVariables(expr).has(name));

  function ofValue(value: Value | undefined, estimator: Estimator): Germ {
    if (value === undefined) return G.ofOrder();
    if (x === "total degree") return G.byTotalDegree(value, (c) => estimator.boundsOfValue(c));
    return isSeries(value) && levelOf(value) === level
      ? G.ofSeries(value, (c) => estimator.boundsOfValue(c))
      : G.ofNumber(estimator.boundsOfValue(value));
  }

  function germ(expr: Expr, estimator: Estimator): Germ {
    if (!hasSeries(expr, estimator)) return G.ofNumber(estimator.bounds(expr));
    if (!estimator.moves(expr)) return ofValue(estimator.value(expr), estimator);
    estimator.setting.budget.spend(STEPS_PER_NODE);
    switch (expr.kind) {
      case "variable":
        return given.get(expr.name) ?? G.ofOrder();
      case "negate":
        return G.negate(germ(expr.operand, estimator));
      case "binary":
        return ofBinary(expr, estimator);
      case "call":
        return ofCall(expr, estimator);
      case "cases":
        return possibleBranches(expr, estimator)
          .map((value) => germ(value, estimator))
          .reduce(G.either);
      case "big":
        return ofBig(expr, estimator);
      default:
        return G.ofOrder();
    }
  }

  function ofBinary({ op, left, right }: Binary, estimator: Estimator): Germ {
    if (op === "mod") return G.ofOrder();
    if (op !== "^") return OPERATIONS[op](germ(left, estimator), germ(right, estimator));
    if (!hasSeries(right, estimator)) return G.power(germ(left, estimator), estimator.bounds(right));
    return germ(call("exp", binary("*", right, call("ln", left))), estimator);
  }

  function ofCall(expr: Call, estimator: Estimator): Germ {
    const name = estimator.standardName(expr) ?? "";
    const germs = expr.args.map((arg) => germ(arg, estimator));
    const [f = UNIT, , count] = germs;
    if (name === "sqrt") return G.power(f, B.exactly(ratio(1n, 2n)));
    if (name === "diff" || name === "integral") {
      const shift = hasSeries(expr.args[1] as Expr, estimator) ? (name === "diff" ? -1n : 1n) : 0n;
      return G.ofOrder(B.add(f.order, B.exactly(shift)).low);
    }
    const isRegular = germs.every((arg) => G.leastOrder(arg) >= 0);
    const isForward = !count || B.isNonnegative(count.coefficient);
    if (name === "QPochhammer" && isRegular && isForward && B.isPositive(f.order))
      return { ...UNIT, gap: f.order.low };
    if (POLYNOMIALS.test(name)) return G.ofOrder(isRegular ? P.ZERO : undefined);

    const [position = -1, another] = expr.args.flatMap((arg, i) =>
      estimator.moves(arg) || hasSeries(arg, estimator) ? i : [],
    );
    const argument = germs[position];
    const isDefinition = estimator.setting.scope.lookup(expr.name, germs.length)?.kind === "definition";
    if (!argument || another !== undefined || OPERATORS.includes(name) || isDefinition) return G.ofOrder();
    const constant = B.isZero(argument.order) ? B.constantOf(argument.coefficient) : 0n;
    const rest = G.subtract(argument, G.ofNumber(B.exactly(constant ?? 0n)));
    if (G.isZero(rest) || !B.isPositive(rest.order)) return G.ofOrder();
    const near = add(seriesVariable(level, TAYLOR_WIDTH), constant ?? 0n, estimator.setting.budget);
    const taylor = { ...expr, args: expr.args.with(position, variable(ARGUMENT)) };
    return G.compose(
      ofValue(
        estimator.valueWith(taylor, new Map(estimator.setting.variables).set(ARGUMENT, near)),
        estimator,
      ),
      rest,
    );
  }

  function ofBig(big: Big, estimator: Estimator): Germ {
    if (big.op !== "sum" && big.op !== "product") return G.ofOrder();
    const { count, cases } = innerTerms(big, estimator);
    const terms = cases.map(([inner, body]) => germ(body, inner));
    if (terms.length === 0) return big.op === "sum" ? G.ofNumber(B.ZERO) : UNIT;
    const term = terms.reduce(G.either);
    if (big.op === "sum") return G.isZero(term) ? term : G.ofOrder(term.order.low);
    return {
      ...term,
      order: B.multiply(count, term.order),
      coefficient: B.productOf(term.coefficient, count),
    };
  }

  return germ(root, rootEstimator);
}
