import type { Rational } from "@seqcheck/exact";
import { outside } from "../common/outside.ts";
import type { Algebra, Regular, State } from "./algebra.ts";
import type { Tracks } from "./letters.ts";

const MAX_STATES = 1000;

/**
 * Coordinates for the combinations of sections of these functions. Two have the same coordinates exactly if they
 * agree at every word that ends in a letter other than 0, that is, at every point but the origin.
 */
export function coordinatesFor(
  algebra: Algebra,
  functions: readonly Regular[],
  tracks: Tracks,
): (x: Regular) => Rational[] {
  const letters = algebra.alphabet.letters(tracks);
  const states = new Set(functions.flatMap((f) => [...f.keys()]));
  for (const state of states) {
    if (states.size > MAX_STATES) outside(`a representation with more than ${MAX_STATES} states`);
    for (const letter of letters)
      for (const next of algebra.sectionOf(state, letter).keys()) states.add(next);
  }
  const apply = (functional: Regular, x: Regular) =>
    algebra.evaluate(x, (state) => functional.get(state) ?? 0n);
  const tabulate = (value: (state: State) => Rational): Regular =>
    new Map([...states].map((state) => [state, value(state)] as const).filter(([, x]) => x !== 0n));

  const span = algebra.span();
  const functionals: Regular[] = [];
  const admit = (functional: Regular) => {
    const rest = span.extend(functional);
    if (rest) functionals.push(rest);
  };
  for (const letter of letters.slice(1))
    admit(tabulate((state) => algebra.evaluate(algebra.sectionOf(state, letter))));
  for (const functional of functionals) {
    for (const letter of letters)
      admit(tabulate((state) => apply(functional, algebra.sectionOf(state, letter))));
  }
  return (x) => functionals.map((functional) => apply(functional, x));
}
