import type { Expr } from "../../tree/ast.ts";
import { binary, call, integer } from "../../tree/build.ts";
import { Linear } from "../../tree/linear.ts";
import { fingerprint, mapChildren } from "../../tree/walk.ts";

/** Anti-unification (Plotkin, A note on inductive generalization, 1970): the places where two terms differ are holes. */

/** A part of the later term, and what the earlier one has in its place. */
export type Hole = readonly [later: Expr, earlier: Expr];

const ONE = integer(1n);
/** Bounds the ways to match two terms, which multiply with their size. */
const MAX_MATCHES = 24;

export const isLinear = (expr: Expr): boolean => Linear.of(expr).isPlain;

/** `earlier` in the shape of `later`, as `x` is `x^1` and `1` is `x^0` or `1!`. */
function reshaped(later: Expr, earlier: Expr): Expr[] {
  const isOne = earlier.kind === "integer" && earlier.value === 1n;
  if (later.kind === "call")
    return isOne && /^(?:factorial|sqrt)$/.test(later.name) ? [call(later.name, ONE)] : [];
  if (later.kind !== "binary") return [];
  if (later.op === "^")
    return [binary("^", earlier, ONE), ...(isOne ? [binary("^", later.left, integer(0n))] : [])];
  if (later.op === "*") return [binary("*", ONE, earlier), binary("*", earlier, ONE)];
  return later.op === "/" ? [binary("/", earlier, ONE)] : [];
}

function partsOf(later: Expr, earlier: Expr): Hole[] | undefined {
  if (later.kind === "negate" && earlier.kind === "negate") return [[later.operand, earlier.operand]];
  if (later.kind === "binary" && earlier.kind === "binary" && later.op === earlier.op)
    return [
      [later.left, earlier.left],
      [later.right, earlier.right],
    ];
  const isAlike = later.kind === "call" && earlier.kind === "call" && later.name === earlier.name;
  if (!isAlike || later.args.length !== earlier.args.length) return undefined;
  return later.args.map((arg, i) => [arg, earlier.args[i] as Expr]);
}

/** Each way to make `earlier` of `later` by filling holes, the smallest holes first. */
export function matches(later: Expr, earlier: Expr): Hole[][] {
  if (fingerprint(later) === fingerprint(earlier)) return [[]];
  const inside = (shape: Expr): Hole[][] =>
    partsOf(later, shape)?.reduce<Hole[][]>(
      (ways, [x, y]) => {
        const more = ways.length > 0 ? matches(x, y) : [];
        return ways.flatMap((holes) => more.map((rest) => [...holes, ...rest])).slice(0, MAX_MATCHES);
      },
      [[]],
    ) ?? [];
  const here: Hole[][] = isLinear(earlier) ? [[[later, earlier]]] : [];
  const others = partsOf(later, earlier) ? [] : reshaped(later, earlier).flatMap(inside);
  return [...inside(earlier), ...(isLinear(later) ? [...here, ...others] : [...others, ...here])];
}

/** `template` with these very nodes replaced. */
export const filled = (template: Expr, values: ReadonlyMap<Expr, Expr>): Expr =>
  values.get(template) ?? mapChildren(template, (child) => filled(child as Expr, values));
