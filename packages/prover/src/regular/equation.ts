/** Reads a divide-and-conquer recurrence as one equation between regular functions. */
import { max, Q, type Rational } from "@seqcheck/exact";
import type { Definition } from "@seqcheck/formula";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import type { Context } from "../common/context.ts";
import { outside } from "../common/outside.ts";
import { recursionGroup } from "../common/premises.ts";
import { unfold } from "../read/definitions.ts";
import { Reader } from "../read/reader.ts";
import { closedForm, type Form } from "../read/region.ts";
import type { Algebra, Regular } from "./algebra.ts";
import { AutomaticSet, type Recursion } from "./automatic-set.ts";
import type { Automaton } from "./automaton.ts";
import { impulse } from "./generators.ts";
import { union } from "./minimize.ts";
import { pointsOf, project } from "./reach.ts";
import { exponentIn, mixedUse, Rescale } from "./restart.ts";

/** n -> f(floor((n + shift)/base^delay)), where f is the definition. */
export interface Term {
  readonly definition: Definition;
  readonly shift: bigint;
  readonly delay: number;
}

/** A multiple of a term with a positive delay, at the n of a set. */
interface Earlier extends Term {
  readonly coefficient: Rational;
  readonly where: Automaton;
}

/** From `start` on, the sequence is `forcing` plus the earlier terms. */
export interface Equation {
  readonly start: bigint;
  readonly forcing: Regular;
  readonly earlier: readonly Earlier[];
}

const MAX_INITIAL_TERMS = 64;
/** An equation such as f(2n+1) = f(2n) + 1 is followed back by this much at most. */
const MAX_LAG = 3n;

const startOf = (context: Context, definition: Definition): bigint => max(0n, context.startOf(definition));

/** `others` reads the sequences that are not tied to this one. */
export function equationOf(algebra: Algebra, definition: Definition, others: Recursion): Equation {
  const { context } = algebra.alphabet;
  const group = recursionGroup(definition);
  const start = startOf(context, definition);
  const forcing: Regular[] = [];
  const earlier = new Map<string, Earlier>();
  const recursion: Recursion = (region, callee, index) =>
    (group.has(callee) ? unknown : others)(region, callee, index);
  const [naturals, n] = AutomaticSet.origin(algebra, recursion).extended(0);

  function readOn(region: AutomaticSet, set: Automaton): void {
    if (region.isNegative({ closed: C.plus(n, -start) })) return;
    const points = pointsOf(set, MAX_INITIAL_TERMS);
    if (points) {
      forcing.push(
        algebra.combine(points.map(([i = 0n]) => [impulse(algebra, i), context.term(definition, i)])),
      );
      return;
    }
    const { unknowns = [], ...rest } = unfold(new Reader(region, definition.scope), definition, [
      { closed: n },
    ]);
    forcing.push(region.total(rest, [0]));
    for (const { coefficient, definition: callee, index } of unknowns) {
      // Automatic sets that differ in their forcing alone share one set, which saves many states.
      const key = `${coefficient} ${context.idOf(callee)} ${C.keyOf(index)}`;
      const [here, before] = [project(set, [0]), earlier.get(key)?.where];
      earlier.set(key, {
        ...termOf(region, callee, index),
        coefficient,
        where: before ? union(before, here) : here,
      });
    }
  }

  try {
    naturals.forEachPart(readOn);
  } catch (thrown) {
    throw thrown instanceof Rescale ? mixedUse() : thrown;
  }
  return { start, forcing: algebra.sum(forcing), earlier: [...earlier.values()] };
}

/** A term of the sequences being solved. It must come before the one being defined, so that all exist. */
function unknown(
  region: AutomaticSet,
  definition: Definition,
  argument: Form<Regular>,
): Form<Regular> | undefined {
  const index = closedForm(argument, "an index");
  const lag = C.subtract(C.parameter(0), index);
  const steps = Q.floor(C.constantTerm(lag));
  if (C.isConstant(lag) && steps >= 0n && steps <= MAX_LAG) return undefined;
  termOf(region, definition, index);
  const margins = [C.plus(lag, -1n), C.plus(index, -startOf(region.context, definition))];
  if (margins.some((closed) => region.isNegative({ closed })))
    outside("a recurrence that does not step back");
  return { closed: [], unknowns: [{ coefficient: 1n, definition, index }] };
}

function termOf(region: AutomaticSet, definition: Definition, index: Closed): Term {
  const { slopes, shift = 0n } = C.asAffine(index) ?? {};
  const slope = slopes?.size === 1 ? slopes.get(0) : undefined;
  if (slope === undefined || typeof slope === "bigint" || slope.num !== 1n) {
    outside("a recurrence that does not divide its index by a power of one base");
  }
  const delay = exponentIn(region.algebra.alphabet.radix, slope.den);
  return { definition, shift: Q.floor(Q.multiply(shift, slope.den)), delay };
}
