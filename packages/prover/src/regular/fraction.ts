import type { Rational } from "@seqcheck/exact";
import { fractionOf } from "../read/region.ts";
import { type Algebra, keyOf, type Regular, type State } from "./algebra.ts";
import { explore, type Machine } from "./automaton.ts";
import { joinTracks } from "./letters.ts";

export const MAX_FRACTION_STATES = 400;

/** Without whole multiples of the states that take integer values only. */
function modOne(x: Regular): Regular {
  const rest = new Map<State, Rational>();
  for (const [state, coefficient] of x) {
    const reduced = state.integral ? fractionOf(coefficient) : coefficient;
    if (reduced !== 0n) rest.set(state, reduced);
  }
  return rest;
}

/** x - floor(x) as an automaton, whose states are the sections of x modulo 1. */
export function fractionalParts(algebra: Algebra, x: Regular): Machine<Rational> {
  const start = modOne(x);
  const tracks = [...start.keys()].map((state) => state.tracks).reduce(joinTracks, []);
  const rules = {
    start,
    key: keyOf,
    step: (section: Regular, letter: number) => modOne(algebra.section(section, letter)),
    output: (section: Regular) => fractionOf(algebra.evaluate(section)),
  };
  return explore(algebra.alphabet, tracks, rules, {
    states: MAX_FRACTION_STATES,
    beyond: "a floor or remainder with too many cases",
  });
}
