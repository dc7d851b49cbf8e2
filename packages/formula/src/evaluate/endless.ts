import {
  Budget,
  bitLength,
  compare,
  floorDiv,
  NoValue,
  S,
  Series,
  subtract,
  type Value,
} from "@seqcheck/exact";
import { standardFunction } from "../functions/registry.ts";
import { affineIn } from "../tree/affine.ts";
import type { Big, Expr } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { descendants, freeVariables } from "../tree/walk.ts";
import type { Evaluator, Variables } from "./evaluator.ts";

/** Sums and products with no upper limit: those with finitely many terms, and those that converge as series. */

/** The factors of a product that stand above the line. */
function factorsOf(expr: Expr): Expr[] {
  if (expr.kind === "negate") return factorsOf(expr.operand);
  if (expr.kind !== "binary") return [expr];
  if (expr.op === "*") return [...factorsOf(expr.left), ...factorsOf(expr.right)];
  return expr.op === "/" ? factorsOf(expr.left) : [expr];
}

/** An index after which a factor such as binomial(n, k), floor(n/2^k) or T(n, k) makes every term of a sum 0. */
export function lastNonzeroTerm(
  evaluator: Evaluator,
  big: Big,
  scope: Scope,
  variables: Variables,
): bigint | undefined {
  const k = big.variable;
  const fixedCount = (expr: Expr | undefined) => {
    const value = expr && !freeVariables(expr).has(k) ? evaluator.value(expr, scope, variables) : undefined;
    return typeof value === "bigint" && value >= 0n ? value : undefined;
  };
  /** The last k at which `expr`, if it grows linearly, is at most `bound`. */
  const lastAtMost = (expr: Expr | undefined, bound: bigint | undefined) => {
    const slope = expr && affineIn(expr, k);
    if (!expr || bound === undefined || slope === undefined || slope <= 0n) return undefined;
    const start = evaluator.value(expr, scope, new Map(variables).set(k, 0n));
    return typeof start === "bigint" ? floorDiv(bound - start, slope) : undefined;
  };
  const lastOf = (factor: Expr) => {
    if (factor.kind !== "call") return undefined;
    const [first, second] = factor.args;
    const binding = scope.lookup(factor.name, factor.args.length);
    const name = binding ? undefined : standardFunction(factor.name, factor.args.length)?.name;
    if (
      name === "binomial" ||
      name?.startsWith("Stirling") ||
      (binding?.kind === "native" && binding.triangular)
    ) {
      return lastAtMost(second, fixedCount(first));
    }
    if (name !== "floor" || first?.kind !== "binary" || first.op !== "/") return undefined;
    const [top, bottom] = [fixedCount(first.left), first.right];
    if (top === undefined || bottom.kind !== "binary" || bottom.op !== "^") return lastAtMost(bottom, top);
    return (fixedCount(bottom.left) ?? 0n) >= 2n
      ? lastAtMost(bottom.right, BigInt(bitLength(top)))
      : undefined;
  };
  return big.op === "sum"
    ? factorsOf(big.body)
        .map(lastOf)
        .find((last) => last !== undefined)
    : undefined;
}

/** So many terms in a row must be beyond the order of the expansion. */
const QUIET_TERMS = 3;
const PROBE_STEPS = 5_000;

/** Takes terms until they no longer touch the coefficients wanted, and their exponents of x keep growing. */
export function endlessSeries(
  evaluator: Evaluator,
  big: Big,
  scope: Scope,
  variables: Variables,
  from: bigint,
  term: (k: bigint) => Value,
): Series {
  const { budget } = evaluator;
  const x = [...freeVariables(big)]
    .map((name) => variables.get(name))
    .find((value) => value instanceof Series);
  if (!x || big.op === "max" || big.op === "min")
    throw new NoValue("unsupported", `an infinite ${big.op} of numbers`);
  const isSum = big.op === "sum";
  let total = x.constant(isSum ? 0n : 1n);
  const orders: number[] = [];
  const cut = (order: number) => total.truncated(isSum ? order : total.valuation + order);

  for (let k = from; k < from + BigInt(8 * x.width + 64); k++) {
    let next: Series;
    try {
      next = S.alike(term(k), x)[0];
    } catch (error) {
      // The data ran out: what the terms so far have fixed is still known.
      const isRising =
        orders.length > QUIET_TERMS &&
        orders.slice(1).every((order, i) => i === 0 || order >= (orders[i] as number));
      const isShort = error instanceof NoValue && error.obstacle === "missing";
      if (isShort && isRising && exponentsRise(evaluator, big, scope, variables, k))
        return cut(orders.at(-1) as number);
      throw error;
    }
    const order = (isSum ? next : (subtract(next, 1n, budget) as Series)).valuation;
    if (order === Infinity) continue;
    total = (isSum ? S.add : S.multiply)(total, next, budget);
    orders.push(order);
    const wanted = Math.min(x.width, total.precision - (isSum ? 0 : total.valuation));
    const recent = orders.slice(-QUIET_TERMS);
    const isQuiet =
      recent.length === QUIET_TERMS &&
      recent.every((seen, i) => seen >= Math.max(wanted, recent[i - 1] ?? 0));
    if (isQuiet && exponentsRise(evaluator, big, scope, variables, k)) return cut(wanted);
  }
  throw new NoValue("unsupported", `an infinite ${big.op} that does not plainly converge as a power series`);
}

/** Do the exponents of x rise, or stay, over the next indices after k and at ever larger ones? */
function exponentsRise(
  evaluator: Evaluator,
  big: Big,
  scope: Scope,
  variables: Variables,
  k: bigint,
): boolean {
  const hasSeries = (expr: Expr) =>
    [...freeVariables(expr)].some((name) => variables.get(name) instanceof Series);
  const exponents = descendants(big.body).flatMap((node) =>
    node.kind === "binary" &&
    node.op === "^" &&
    isPowerOfX(node.left) &&
    freeVariables(node.right).has(big.variable)
      ? [node.right]
      : [],
  );
  function isPowerOfX(base: Expr): boolean {
    return (
      hasSeries(base) && factorsOf(base).some((factor) => factor.kind === "variable" && hasSeries(factor))
    );
  }
  const probes = Array.from({ length: 16 }, (_, i) => k + (i < 11 ? BigInt(i) : 4n ** BigInt(i - 9)));
  const { budget } = evaluator;
  return exponents.every((exponent) => {
    evaluator.budget = new Budget(PROBE_STEPS);
    let previous: Value | undefined;
    try {
      return probes.every((probe) => {
        const value = evaluator.value(exponent, scope, new Map(variables).set(big.variable, probe));
        const rises = previous === undefined || compare(value, previous, budget) >= 0;
        previous = value;
        return rises;
      });
    } catch (error) {
      // Too large to compute, beyond the data, or depending on an inner variable: no sign of a fall.
      if (error instanceof NoValue) return true;
      throw error;
    } finally {
      evaluator.budget = budget;
    }
  });
}
