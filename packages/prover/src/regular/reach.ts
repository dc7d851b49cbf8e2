/** What can follow a state of an automaton. */
import { type Automaton, explore, follow } from "./automaton.ts";
import type { Tracks } from "./letters.ts";
import { minimize } from "./minimize.ts";

/** By state: whether some word in these letters leads to acceptance. */
function canAccept(automaton: Automaton, letters: readonly number[]): boolean[] {
  const can = [...automaton.outputs];
  for (let changed = true; changed; ) {
    changed = false;
    automaton.alphabet.context.spend((can.length * letters.length) / 16);
    for (let state = can.length - 1; state >= 0; state--) {
      if (can[state] || !letters.some((letter) => can[follow(automaton, state, letter)])) continue;
      can[state] = changed = true;
    }
  }
  return can;
}

/** By state: whether some word in these letters, not all of them 0, leads to acceptance. */
export function canGrow(automaton: Automaton, letters: readonly number[]): boolean[] {
  const can = canAccept(automaton, letters);
  const outputs = can.map((_, state) =>
    letters.some((letter) => letter > 0 && can[follow(automaton, state, letter)]),
  );
  return canAccept({ ...automaton, outputs }, [0]);
}

/** The tuples on `kept` that some values on the other tracks extend to a point of the set. */
export function project(set: Automaton, kept: Tracks): Automaton {
  const dropped = set.tracks.filter((track) => !kept.includes(track));
  if (dropped.length === 0) return set;
  const guesses = set.alphabet.letters(dropped);
  const can = canAccept(set, guesses);
  return minimize(
    explore(set.alphabet, kept, {
      start: [0],
      key: (states) => states.join(),
      step: (states, letter) =>
        [
          ...new Set(states.flatMap((state) => guesses.map((guess) => follow(set, state, letter + guess)))),
        ].sort(),
      output: (states) => states.some((state) => can[state]),
    }),
  );
}

/** The points of a set, by track, unless there are more than `limit`. */
export function pointsOf(set: Automaton, limit: number): bigint[][] | undefined {
  const { alphabet, tracks, outputs } = set;
  const letters = alphabet.letters(tracks);
  const grows = canGrow(set, letters);
  const points = outputs[0] ? [alphabet.spell([], tracks)] : [];
  let frontier = grows[0] ? [{ state: 0, word: [] as number[] }] : [];
  for (let length = 0; frontier.length > 0; length++) {
    // A word longer than the automaton has passed a loop, which it may pass any number of times.
    if (length > outputs.length || Math.max(frontier.length, points.length) > limit) return undefined;
    alphabet.context.spend(frontier.length * letters.length);
    const extended = frontier.flatMap(({ state, word }) =>
      letters.map((letter) => ({ state: follow(set, state, letter), word: [...word, letter] })),
    );
    for (const { state, word } of extended) {
      if (outputs[state] && word.at(-1) !== 0) points.push(alphabet.spell(word, tracks));
    }
    frontier = extended.filter(({ state }) => grows[state]);
  }
  return points.length > limit ? undefined : points;
}
