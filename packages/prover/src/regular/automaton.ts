/** Sets of tuples of natural numbers, as finite automata. No answer depends on leading zeros. */
import { outside } from "../common/outside.ts";
import { type Alphabet, joinTracks, type Tracks } from "./letters.ts";

/** A deterministic automaton with an output at each state. State 0 is the start. */
export interface Machine<Output> {
  readonly alphabet: Alphabet;
  readonly tracks: Tracks;
  /** By state, then by the rank of the letter. */
  readonly next: readonly (readonly number[])[];
  readonly outputs: readonly Output[];
}

export type Automaton = Machine<boolean>;

export interface Rules<State, Output> {
  readonly start: State;
  key(state: State): string | number | bigint;
  step(state: State, letter: number): State;
  output(state: State): Output;
}

const MAX_STATES = 1500;

export function explore<State, Output>(
  alphabet: Alphabet,
  tracks: Tracks,
  rules: Rules<State, Output>,
  limit = { states: MAX_STATES, beyond: `an automaton with more than ${MAX_STATES} states` },
): Machine<Output> {
  const letters = alphabet.letters(tracks);
  const states = [rules.start];
  const ids = new Map([[rules.key(rules.start), 0]]);
  const next: number[][] = [];
  for (const state of states) {
    if (states.length > limit.states) outside(limit.beyond);
    alphabet.context.spend(letters.length / 4);
    next.push(
      letters.map((letter) => {
        const target = rules.step(state, letter);
        const key = rules.key(target);
        const id = ids.get(key) ?? states.push(target) - 1;
        ids.set(key, id);
        return id;
      }),
    );
  }
  return { alphabet, tracks, next, outputs: states.map(rules.output) };
}

export const follow = ({ alphabet, tracks, next }: Machine<unknown>, state: number, letter: number): number =>
  next[state]?.[alphabet.rank(letter, tracks)] ?? 0;

export const everything = (alphabet: Alphabet, tracks: Tracks): Automaton => ({
  alphabet,
  tracks,
  next: [alphabet.letters(tracks).map(() => 0)],
  outputs: [true],
});

export const select = <Output>(machine: Machine<Output>, test: (output: Output) => boolean): Automaton => ({
  ...machine,
  outputs: machine.outputs.map(test),
});

/** The output of `machine` at the points of `set`, and nothing elsewhere. */
export function restrictTo<Output>(set: Automaton, machine: Machine<Output>): Machine<Output | undefined> {
  const { alphabet } = set;
  const size = machine.next.length;
  const dead = set.next.findIndex((_, state) => verdictFrom(set, state) === false);
  return explore(alphabet, joinTracks(set.tracks, machine.tracks), {
    start: 0,
    key: (pair) => pair,
    step(pair, letter) {
      const state = follow(set, Math.floor(pair / size), letter);
      return state * size + (state === dead ? 0 : follow(machine, pair % size, letter));
    },
    output: (pair) => (set.outputs[Math.floor(pair / size)] ? machine.outputs[pair % size] : undefined),
  });
}

export const complement = (set: Automaton): Automaton => select(set, (accepts) => !accepts);

/** In a minimal automaton: the answer from this state, if nothing that follows can change it. */
export const verdictFrom = ({ next, outputs }: Automaton, state: number): boolean | undefined =>
  next[state]?.every((target) => target === state) ? outputs[state] : undefined;
