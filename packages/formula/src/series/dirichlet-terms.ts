import {
  type AnySeries,
  asSeries,
  type Budget,
  floorMod,
  isPrime,
  power,
  seriesVariable,
  type Value,
} from "@seqcheck/exact";
import type { Evaluator } from "../evaluate/evaluator.ts";
import { affineIn } from "../tree/affine.ts";
import type { Big, Call, Expr } from "../tree/ast.ts";
import { binary, integer, variable } from "../tree/build.ts";
import type { Scope } from "../tree/scope.ts";
import { freeVariables, mapChildren, type Node, substitute } from "../tree/walk.ts";

/** Where the coefficients of a Dirichlet series come from: functions with a name, sums, and Euler products. */

type Coefficient = (n: bigint, parameter: Value, budget: Budget) => Value;

/** The coefficient of 1/n^s, by the function's name and number of arguments. A second one is its parameter. */
const NAMED: Readonly<Record<string, Coefficient>> = {
  "zeta/1": () => 1n,
  "eta/1": (n) => (n % 2n === 1n ? 1n : -1n),
  "lambda/1": (n) => n % 2n,
  "beta/1": (n) => (n % 2n) * (2n - floorMod(n, 4n)),
  "primezeta/1": (n, _, budget) => (isPrime(n, budget) ? 1n : 0n),
  "polylog/2": (n, z, budget) => power(z, n, budget),
};

/** Mathematica's `DirichletEta` and `PrimeZetaP` are among the spellings. */
export const namedSeries = ({ name, args }: Call): Coefficient | undefined =>
  NAMED[`${name.toLowerCase().replace(/^dirichlet|(?<=^primezeta)p$/, "")}/${args.length}`];

/** No formula can spell this name. */
const T = "the index to the power -s";

/**
 * The term of a sum or product at index k, as a power series in t = k^-s that is known to t^degree; nothing where
 * the filter leaves it out. The whole is nothing if s occurs in anything but a power of the index.
 */
export function termsInPowers(
  { variable: index, filter, body }: Big,
  s: string,
  scope: Scope,
  evaluator: Evaluator,
): ((k: bigint, degree: number) => AnySeries | undefined) | undefined {
  const atZero = (expr: Expr) => substitute(expr, new Map([[s, integer(0n)]]));
  const rewrite = (node: Node, bound?: string): Node => {
    if (bound === index || bound === s) return node;
    const isPower =
      node.kind === "binary" && node.op === "^" && node.left.kind === "variable" && node.left.name === index;
    const slope = isPower ? affineIn(node.right, s) : undefined;
    return slope
      ? binary("*", atZero(node as Expr), binary("^", variable(T), integer(-slope)))
      : mapChildren(node, rewrite);
  };
  const term = rewrite(body) as Expr;
  if ([term, filter].some((node) => node && freeVariables(node).has(s))) return undefined;
  return (k, degree) => {
    const t = seriesVariable(0, Math.ceil(degree) + 2);
    const variables = new Map<string, Value>([
      [index, k],
      [T, t],
    ]);
    return filter && !evaluator.truth(filter, scope, variables)
      ? undefined
      : asSeries(evaluator.value(term, scope, variables), t);
  };
}
