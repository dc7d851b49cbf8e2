import type { Rational } from "../../numbers/rational.ts";
import * as Q from "../../numbers/rational.ts";
import { type Algebra, only, type Regular, ZERO } from "./algebra.ts";
import { coordinatesFor } from "./coordinates.ts";
import { identity } from "./generators.ts";

interface Row {
  /** The coordinates of `expression`, in echelon form. */
  readonly values: readonly Rational[];
  readonly pivot: number;
  readonly expression: Regular;
}

/**
 * f, a function of track 0, in linearly independent states: 1, n, and some of its own sections.
 * What is built on f then takes several times fewer states.
 */
export function reduced(algebra: Algebra, f: Regular): Regular {
  const { context } = algebra.alphabet;
  const seeds = [algebra.constant(1n), identity(algebra, 0)];
  const coordinates = coordinatesFor(algebra, [f, ...seeds], [0]);
  const integral = [...f].every(([state, coefficient]) => state.integral && typeof coefficient === "bigint");
  const rows: Row[] = [];

  const stateFor = (x: Regular): Regular =>
    only(
      algebra.state(`reduced ${context.idOf(x)}`, () => ({
        tracks: [0],
        integral,
        atZero: () => algebra.evaluate(x),
        section: (letter) => express(algebra.section(x, letter), stateFor),
      })),
    );

  /** x in the states so far or, if it is independent of them, as a new one. */
  function express(x: Regular, asNew: (x: Regular) => Regular): Regular {
    let values = [algebra.evaluate(x), ...coordinates(x)];
    let combination = ZERO;
    for (const row of rows) {
      const factor = Q.divide(values[row.pivot] ?? 0n, row.values[row.pivot] ?? 1n);
      if (factor === 0n) continue;
      context.spendOn(factor, values.length / 4);
      values = values.map((value, i) => Q.subtract(value, Q.multiply(factor, row.values[i] ?? 0n)));
      combination = algebra.addMultiple(combination, row.expression, factor);
    }
    const pivot = values.findIndex((value) => value !== 0n);
    if (pivot < 0) return combination;
    const state = asNew(x);
    rows.push({ values, pivot, expression: algebra.addMultiple(state, combination, -1n) });
    return state;
  }

  for (const seed of seeds) express(seed, (x) => x);
  return express(f, stateFor);
}
