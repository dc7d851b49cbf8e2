/** The sign of a function that, like a digit sum, adds up what an automaton gives out along the digits. */
import { Q, type Rational } from "@seqcheck/exact";
import { type Algebra, type Regular, ZERO } from "./algebra.ts";
import { type Automaton, explore, follow, type Machine } from "./automaton.ts";
import { coordinatesFor } from "./coordinates.ts";
import { indicator } from "./generators.ts";

/** The value at a word is the sum of the gains of the states on its path, plus `last` of the state at its end. */
interface Tally {
  readonly gain: Rational;
  /** Absent if the word is not in the set, or ends in 0. */
  readonly last?: Rational;
}

const MAX_STATES = 400;
/** Writing a number in a key costs about as much as so many additions. */
const KEY_COST = 4;

/** The states are the sections of f, each less a constant. f is 0 outside the set. */
function talliesOf(algebra: Algebra, f: Regular, set: Automaton): Machine<Tally> {
  const constants = set.next.map((_, at) => indicator(algebra, set, at));
  const coordinates = coordinatesFor(algebra, [f, ...constants], set.tracks);
  const units = constants.map(coordinates);
  const reduced = (at: number, section: Regular, canEnd: boolean) => {
    const [values, unit = []] = [coordinates(section), units[at]];
    for (const value of values) set.alphabet.context.spendOn(value, KEY_COST);
    const i = unit.findIndex((x) => x !== 0n);
    const gain = i < 0 ? 0n : Q.divide(values[i] ?? 0n, unit[i] ?? 1n);
    const rest = algebra.addMultiple(section, constants[at] ?? ZERO, Q.negate(gain));
    const last = canEnd && set.outputs[at] ? algebra.evaluate(rest) : undefined;
    return { at, rest, gain, last, key: `${at} ${gain} ${last} ${coordinates(rest)}` };
  };
  return explore(
    set.alphabet,
    set.tracks,
    {
      start: reduced(0, f, true),
      key: ({ key }) => key,
      step: ({ at, rest }, letter) =>
        reduced(follow(set, at, letter), algebra.section(rest, letter), letter > 0),
      output: ({ gain, last }) => ({ gain, last }),
    },
    { states: MAX_STATES, beyond: "an inequality between sequences that do more than add up digits" },
  );
}

/** By state: the least of `direction` times what is yet to be added. Bellman and Ford's algorithm. */
function leastToCome({ alphabet, next, outputs }: Machine<Tally>, direction: 1n | -1n) {
  const least: (Rational | "unbounded" | undefined)[] = outputs.map(({ last }) =>
    last === undefined ? undefined : Q.multiply(last, direction),
  );
  for (let round = 0, changed = true; changed; round++) {
    changed = false;
    for (const [state, targets] of next.entries()) {
      alphabet.context.spend(targets.length / 2);
      for (const target of targets) {
        const [here, there] = [least[state], least[target]];
        if (there === undefined || here === "unbounded") continue;
        const via =
          there === "unbounded" ? there : Q.add(there, Q.multiply(outputs[target]?.gain ?? 0n, direction));
        if (via !== "unbounded" && here !== undefined && Q.compare(here, via) <= 0) continue;
        // What still falls after as many rounds as there are states has met a falling cycle.
        least[state] = round > next.length ? "unbounded" : via;
        changed = true;
      }
    }
  }
  return least;
}

/** The state and the total so far; or the answer for all longer words, once it is beyond doubt. */
type Run = boolean | { readonly state: number; readonly total: Rational };

/** Where on a set f is negative. */
export function negativeOn(algebra: Algebra, f: Regular, set: Automaton): Automaton {
  const tallies = talliesOf(algebra, f, set);
  const [lowest, highest] = [leastToCome(tallies, 1n), leastToCome(tallies, -1n)];
  const enter = (state: number, before: Rational): Run => {
    const total = Q.add(before, tallies.outputs[state]?.gain ?? 0n);
    const [low, high] = [lowest[state], highest[state]];
    if (low === undefined || high === undefined) return false;
    if (low !== "unbounded" && Q.sign(Q.add(total, low)) >= 0) return false;
    return (high !== "unbounded" && Q.compare(total, high) < 0) || { state, total };
  };
  const isNegative = (run: Run) =>
    typeof run === "boolean" ? run : Q.sign(Q.add(run.total, tallies.outputs[run.state]?.last ?? 0n)) < 0;
  const first = enter(0, 0n);
  return explore(set.alphabet, set.tracks, {
    start: { run: first, answer: isNegative(first) },
    key: ({ run, answer }) => `${answer} ${typeof run === "boolean" ? run : [run.state, run.total]}`,
    step({ run, answer }, letter) {
      const next = typeof run === "boolean" ? run : enter(follow(tallies, run.state, letter), run.total);
      // A leading zero leaves the point, and so the answer, as it was.
      return { run: next, answer: letter === 0 ? answer : isNegative(next) };
    },
    output: ({ answer }) => answer,
  });
}
