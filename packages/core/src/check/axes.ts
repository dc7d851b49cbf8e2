/** Reads a domain as nested loops, one for each variable. */
import { affineIn, build, type Condition, type Expr, freeVariables, substitute } from "@seqcheck/formula";

const { binary, call, conjuncts, integer, links, plus } = build;

export interface Axis {
  readonly name: string;
  /** Inclusive integer bounds, in the variables of earlier axes. */
  readonly lower: readonly Expr[];
  readonly upper: readonly Expr[];
  /** No earlier variable limits it from above, so it grows as the test goes on. */
  readonly leads: boolean;
  /** It is said to run over all integers. */
  readonly signed: boolean;
}

const ORDERS = ["<", "<=", "=", ">=", ">"];

/** The comparisons that must all be true for `domain` to be. */
export const comparisons = (domain: Condition | undefined): build.Link[] =>
  conjuncts(domain)
    .flatMap((part) => (part.kind === "chain" ? links(part) : []))
    .filter(({ relation }) => ORDERS.includes(relation));

/** The bounds that a comparison sets on `name`, if it is linear in it. An equation binds only a side of its own. */
function boundsOn(name: string, { left, relation, right }: build.Link): { lower?: Expr; upper?: Expr } {
  const difference = binary("-", left, right);
  const slope = affineIn(difference, name);
  const standsAlone = [left, right].some((side) => side.kind === "variable" && side.name === name);
  if (!slope || (relation === "=" && !standsAlone)) return {};
  const root = binary("/", substitute(difference, new Map([[name, integer(0n)]])), integer(-slope));
  const [floor, ceiling] = [call("floor", root), call("ceiling", root)];
  if (relation === "=") return { lower: ceiling, upper: floor };
  const isStrict = relation.length === 1;
  return relation.startsWith(">") === slope > 0n
    ? { lower: isStrict ? plus(floor, 1n) : ceiling }
    : { upper: isStrict ? plus(ceiling, -1n) : floor };
}

function axesInOrder(names: readonly string[], domain: Condition | undefined): Axis[] {
  return names.map((name, i) => {
    const later = names.slice(i + 1);
    const bounds = comparisons(domain)
      .filter(({ left, right }) => !later.some((other) => freeVariables(binary("-", left, right)).has(other)))
      .map((link) => boundsOn(name, link));
    const lower = bounds.flatMap((bound) => bound.lower ?? []);
    const upper = bounds.flatMap((bound) => bound.upper ?? []);
    const leads = !upper.some((bound) => names.some((other) => freeVariables(bound).has(other)));
    const isAnyInteger = conjuncts(domain).some(
      (part) =>
        part.kind === "property" &&
        part.property === "integer" &&
        part.operand.kind === "variable" &&
        part.operand.name === name,
    );
    return { name, lower, upper, leads, signed: isAnyInteger && leads && lower.length === 0 };
  });
}

const permutations = (names: readonly string[]): string[][] =>
  names.length === 0
    ? [[]]
    : names.flatMap((name) =>
        permutations(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
      );

/** In the order that leaves the fewest variables to grow freely: for `0 <= k <= n`, first n and then k. */
export function axesOf(names: readonly string[], domain: Condition | undefined): Axis[] {
  const freedom = (axes: readonly Axis[]) => axes.filter(({ leads }) => leads).length;
  return permutations(names)
    .map((order) => axesInOrder(order, domain))
    .reduce((best, axes) => (freedom(axes) < freedom(best) ? axes : best));
}
