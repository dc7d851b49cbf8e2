/** Solves a functional equation: its first coefficients one at a time, and the rest by the quickest way that applies. */
import {
  type AnySeries,
  type Assumption,
  attemptValue,
  type Budget,
  isRational,
  NoValue,
  Q,
  type Rational,
  toIndex,
} from "@seqcheck/exact";
import type { Binding, Native } from "@seqcheck/formula";
import type { Equation } from "./equation.ts";

/** The values tried for a coefficient, in the order in which they are preferred where several fit. */
const TRIALS = [0n, 1n, 2n, -1n];
/** Only so many first coefficients may be chosen. */
const MOST_CHOICES = 4;
/** After so many, a coefficient enters the equation linearly, and no other solution branches off. */
const SETTLED = 12;

type Coefficients = readonly Rational[];

const isZero = (f: AnySeries) => f.coefficients.length === 0;

/** The root of the line through the first nonzero coefficients of the residuals at `trials`, if they lie on one. */
function linearRoot(residuals: readonly AnySeries[], trials: readonly bigint[]): Rational | undefined {
  const place = Math.min(...residuals.map((f) => f.valuation));
  const values = residuals.map((f) => (f.precision > place ? f.at(place) : undefined));
  if (!values.every(isRational)) return undefined;
  const [atZero, atOne] = values as [Rational, Rational];
  const slope = Q.subtract(atOne, atZero);
  const isOnLine = (value: Rational, i: number) =>
    Q.equal(value, Q.add(atZero, Q.multiply(slope, trials[i] as bigint)));
  return slope !== 0n && values.every(isOnLine) ? Q.divide(Q.negate(atZero), slope) : undefined;
}

/** What the next coefficient can be: the one value that the equation gives it, or else the trials that fit. */
function nextValues(
  equation: Equation,
  known: Coefficients,
  trials: readonly bigint[],
  budget: Budget,
): Rational[] {
  const residuals = trials.map((value) => attemptValue(() => equation.residual([...known, value], budget)));
  const obstacles = residuals.filter((f) => f instanceof NoValue);
  const fatal = obstacles.find(({ obstacle }) => obstacle === "limit" || obstacle === "unknown");
  if (fatal) throw fatal;
  const root = obstacles.length === 0 ? linearRoot(residuals as AnySeries[], trials) : undefined;
  if (root !== undefined) return [root];
  const fits = (f: AnySeries | NoValue) => (f instanceof NoValue ? f.obstacle === "missing" : isZero(f));
  return trials.filter((_, i) => fits(residuals[i] as AnySeries | NoValue));
}

interface Start {
  readonly known: Coefficients;
  /** The indices at which the equation left a choice. */
  readonly chosen: readonly number[];
}

const undetermined = (n: number) =>
  new NoValue("undefined", `the equation does not determine a(${n}); give it, as in "a(${n}) = 1"`);

/** The solution that takes the fewest choices, and is not 0 if another will do. */
function startOf(equation: Equation, given: ReadonlyMap<number, Rational>, budget: Budget): Start {
  const queue: Start[] = [{ known: [], chosen: [] }];
  let zero: Start | undefined;
  let failure = new NoValue("undefined", "no power series was found that satisfies the equation");
  for (const { known: first, chosen } of queue) {
    const known = [...first];
    let values: Rational[] = [];
    while (known.length < SETTLED) {
      const value = given.get(known.length);
      values = value === undefined ? nextValues(equation, known, TRIALS, budget) : [value];
      if (values.length !== 1) break;
      known.push(...values);
    }
    if (known.length === SETTLED) {
      const residual = attemptValue(() => equation.residual(known, budget));
      if (residual instanceof NoValue && residual.obstacle === "limit") throw residual;
      if (residual instanceof NoValue || !isZero(residual)) continue;
      if (known.some((c) => c !== 0n)) return { known, chosen };
      zero ??= { known, chosen };
    } else if (known.length < MOST_CHOICES) {
      queue.push(...values.map((value) => ({ known: [...known, value], chosen: [...chosen, known.length] })));
    } else if (values.length > 0) failure = undetermined(known.length);
  }
  if (zero) return zero;
  throw failure;
}

/** The next count on the way to `count` that is less than twice `known`, such that the last steps are full ones. */
function halvedDown(count: number, known: number): number {
  let next = count;
  while (next > 2 * known - 4) next = Math.ceil(next / 2) + 2;
  return next;
}

export interface Solution extends Native {
  readonly equation: Equation;
}

export const isSolution = (binding: Binding): binding is Solution => "equation" in binding;

/** The sequence `name` whose generating function satisfies an equation. `given` holds coefficients, by index. */
export function solution(name: string, equation: Equation, given: ReadonlyMap<number, Rational>): Solution {
  let known: Coefficients = [];
  let assumptions: readonly Assumption[] = [];

  function begin(budget: Budget): Coefficients {
    const start = startOf(equation, given, budget);
    const values = start.chosen.map(
      (n) => `a(${n}) = ${equation.term(start.known[n] as Rational, BigInt(n), budget)}`,
    );
    const note = `the equation may have several solutions; this is the one with ${values.join(", ")}`;
    if (values.length > 0) budget.assume([{ note, isRisky: false }]);
    return start.known;
  }

  function extended(count: number, budget: Budget): Coefficients {
    const n = known.length;
    const longer = equation.isPointwise
      ? equation.newton(known, halvedDown(count, n), budget)
      : equation.iterate(known, Math.min(count, 2 * n), budget);
    if (longer.length > n) return longer;
    const value = given.get(n);
    const values = value === undefined ? nextValues(equation, known, TRIALS.slice(0, 2), budget) : [value];
    if (values.length === 1) return [...known, ...values];
    throw values.length > 1 ? undetermined(n) : new NoValue("undefined", "no value satisfies the equation");
  }

  const apply: Native["apply"] = ([index = 0n], budget) => {
    const n = toIndex(index, name);
    if (n < 0n) throw new NoValue("outside", `${name} starts at index 0`);
    budget.assume(assumptions);
    if (known.length === 0) known = begin(budget);
    if (n >= known.length) {
      budget.spend(Number(n));
      // A step of Newton's method gives one more term for the price of many.
      const count = Math.max(Number(n) + 1, equation.isPointwise ? 2 * known.length - 4 : 0);
      while (known.length <= n) known = extended(count, budget);
    }
    assumptions = budget.assumptions;
    return equation.term(known[Number(n)] as Rational, n, budget);
  };
  return { kind: "native", name, arity: 1, first: 0n, apply, equation };
}
