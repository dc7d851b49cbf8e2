/** An equation in a formal variable, such as `Sum_{n>=0} x^n = 1/(1-x)`, says that coefficients are equal. */
import { alike, Budget, NoValue, Series } from "@seqcheck/exact";
import {
  build,
  type Condition,
  calls,
  descendants,
  Evaluator,
  type Expr,
  freeVariables,
  type Node,
  type Proposition,
  type Scope,
  unknownsOf,
} from "@seqcheck/formula";
import type { Task } from "./region.ts";

const { allOf, conjuncts, equationSides, integer, proposition, relate, variable } = build;

/** The customary letters, the likeliest first. Any other must be raised to a power in an infinite sum or product. */
const FORMAL = ["q", "x", "z", "t", "y", "u", "w"];
const EXPONENTS = ["n", "k", "m", "j", "i", "N"];
const VALUATION_STEPS = 200_000;

/** The node itself is a sum or product with no last term. */
export const hasNoEnd = (node: Node): boolean =>
  node.kind === "big" && node.range.kind === "interval" && !node.range.to;

const endlessIn = (node: Node) => descendants(node).filter(hasNoEnd);

export const isEndless = (node: Node): boolean => endlessIn(node).length > 0;

/** It has an infinite sum or product, or a remainder such as `O(x^6)`. */
export const isSeries = (node: Node): boolean =>
  isEndless(node) || calls(node).some(({ name }) => name === "O");

/** A bound of a sum, or the index of a coefficient, is a number. */
const isCounter = (name: string, claim: Node) =>
  descendants(claim).some((node) => {
    if (node.kind === "coefficient") return freeVariables(node.index).has(name);
    if (node.kind !== "big") return false;
    return freeVariables({ ...node, body: integer(0n) }).has(name);
  });

const isRaised = (name: string, claim: Node) =>
  endlessIn(claim)
    .flatMap(descendants)
    .some(
      (node) =>
        node.kind === "binary" &&
        node.op === "^" &&
        node.left.kind === "variable" &&
        node.left.name === name &&
        freeVariables(node.right).size > 0,
    );

/** The least exponent of x in any side, but no more than 0; nothing if that is not known. */
function lowestPower(x: string, sides: readonly Expr[], scope: Scope): bigint | undefined {
  const series = Series.variable(4);
  const evaluator = new Evaluator(new Budget(VALUATION_STEPS));
  try {
    const values = sides.map(
      (side) => alike(evaluator.value(side, scope, new Map([[x, series]])), series)[0],
    );
    return BigInt(Math.min(0, ...values.map(({ valuation }) => valuation)));
  } catch (error) {
    if (error instanceof NoValue) return undefined;
    throw error;
  }
}

/** `|x| < 1`, `x != 1` and `x real` say where a series converges. `x > 1` puts x far from where it is expanded. */
const isNearZero = (x: string, part: Node) =>
  !descendants(part).some(
    (node) =>
      node.kind === "chain" &&
      build.links(node).some(({ left, relation, right }) => {
        const [low, high] = relation.startsWith("<") ? [left, right] : [right, left];
        const isFromBelow = relation !== "!=" && freeVariables(high).has(x);
        return isFromBelow && !(low.kind === "negate" || (low.kind === "integer" && low.value === 0n));
      }),
  );

function formalVariables(claim: Node): string[] {
  const names = unknownsOf(claim);
  const likely = [
    ...FORMAL.filter((name) => names.includes(name)),
    ...names.filter((name) => isRaised(name, claim)),
  ];
  return [...new Set(likely)].filter((name) => !isCounter(name, claim));
}

/** The equation between the coefficients in so many variables; nothing unless it has that many that may be formal. */
export function asPowerSeries({ claim, domain }: Proposition, scope: Scope, count: 1 | 2): Task | undefined {
  const sides = equationSides(claim);
  const formal = formalVariables(claim).slice(0, count);
  const taken = freeVariables(proposition(claim, domain));
  const indices = EXPONENTS.filter((name) => !taken.has(name))
    .slice(0, count)
    .map(variable);
  const [x] = formal;
  if (!sides || !x || formal.length < count || indices.length < count) return undefined;
  const rest = conjuncts(domain).filter((part) => !formal.some((name) => freeVariables(part).has(name)));
  const dropped = conjuncts(domain).filter((part) => !rest.includes(part));
  if (!dropped.every((part) => formal.every((name) => isNearZero(name, part)))) return undefined;
  const lowest = lowestPower(x, sides, scope);
  const exponents = indices.map(
    (index): Condition =>
      lowest === undefined ? build.has("integer", index) : relate(index, ">=", integer(lowest)),
  );
  const coefficientOf = (side: Expr) =>
    formal.reduce(
      (body, name, i): Expr => ({ kind: "coefficient", variable: name, index: indices[i] as Expr, body }),
      side,
    );
  const equal: Condition = {
    kind: "chain",
    operands: sides.map(coefficientOf),
    relations: sides.slice(1).map(() => "="),
  };
  return {
    proposition: proposition(equal, allOf([...exponents, ...rest])),
    scope,
    remark: `both sides are power series in ${formal.join(" and ")}`,
  };
}
