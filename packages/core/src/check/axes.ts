/** Reads a domain as nested loops, one for each variable. */
import { type Condition, type Expr, freeVariables } from "@seqcheck/formula";
import { boundOn, eliminate, type Inequality, inequalitiesOf } from "./inequalities.ts";
import { reachesNegatives } from "./negatives.ts";

export interface Axis {
  readonly name: string;
  /** Inclusive integer bounds, in the variables of earlier axes. */
  readonly lower: readonly Expr[];
  readonly upper: readonly Expr[];
  /** Earlier variables do not confine it, so it grows as the test goes on. */
  readonly leads: boolean;
  /** It has no lower bound, and is meant to take negative values too. */
  readonly signed: boolean;
}

function axesInOrder(
  names: readonly string[],
  all: readonly Inequality[],
  signed: readonly string[],
): Axis[] {
  let inequalities = all;
  const inward = names.toReversed().map((name) => {
    const bounds = inequalities.map((inequality) => boundOn(name, inequality));
    const others = inequalities.filter(({ excess }) => !freeVariables(excess).has(name));
    if (name !== names[0]) inequalities = [...others, ...eliminate(name, inequalities)];
    const lower = bounds.flatMap((bound) => bound.lower ?? []);
    const upper = bounds.flatMap((bound) => bound.upper ?? []);
    const isConfined = upper.some((bound) => names.some((other) => freeVariables(bound).has(other)));
    const isSigned = lower.length === 0 && signed.includes(name);
    return { name, lower, upper, leads: isSigned || !isConfined, signed: isSigned };
  });
  return inward.reverse();
}

const permutations = (names: readonly string[]): string[][] =>
  names.length === 0
    ? [[]]
    : names.flatMap((name) =>
        permutations(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
      );

/** In the order that leaves the fewest variables to grow freely: for `0 <= k <= n`, first n and then k. */
export function axesOf(names: readonly string[], domain: Condition | undefined): Axis[] {
  const inequalities = inequalitiesOf(domain);
  const signed = names.filter((name) => reachesNegatives(name, domain));
  const freedom = (axes: readonly Axis[]) => axes.filter(({ leads }) => leads).length;
  const isCoupled = inequalities.some(({ excess }) => freeVariables(excess).size > 1);
  return (isCoupled ? permutations(names) : [names])
    .map((order) => axesInOrder(order, inequalities, signed))
    .reduce((best, axes) => (freedom(axes) < freedom(best) ? axes : best));
}
