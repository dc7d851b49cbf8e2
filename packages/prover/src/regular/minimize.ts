import { type Automaton, complement, explore, follow, restrictTo, select } from "./automaton.ts";

/** By state: its class of states that accept the same words. Hopcroft's algorithm. */
function classesOf({ alphabet, next, outputs }: Automaton): number[] {
  const sourcesByLetter = (next[0] ?? []).map((_, rank) => {
    const sources = next.map((): number[] => []);
    for (const [state, row] of next.entries()) sources[row[rank] ?? 0]?.push(state);
    return sources;
  });
  const classes = next.map(() => 0);
  const blocks = [new Set(next.keys())];
  const pending: Set<number>[] = [];

  /** Parts these states from the others of their class. Only the smaller side has to be looked at again. */
  function separate(states: readonly number[]): void {
    alphabet.context.spend(0.25 + states.length / 8);
    const byClass = new Map<number, Set<number>>();
    for (const state of states) {
      const id = classes[state] ?? 0;
      byClass.set(id, (byClass.get(id) ?? new Set<number>()).add(state));
    }
    for (const [id, hit] of byClass) {
      const block = blocks[id] as Set<number>;
      if (hit.size === block.size) continue;
      const smaller =
        2 * hit.size <= block.size ? hit : new Set([...block].filter((state) => !hit.has(state)));
      for (const state of smaller) {
        block.delete(state);
        classes[state] = blocks.length;
      }
      blocks.push(smaller);
      pending.push(smaller);
    }
  }

  separate([...next.keys()].filter((state) => outputs[state]));
  for (let block = pending.pop(); block; block = pending.pop()) {
    const targets = [...block];
    for (const sources of sourcesByLetter) separate(targets.flatMap((target) => sources[target] ?? []));
  }
  return classes;
}

export function minimize(automaton: Automaton): Automaton {
  const classes = classesOf(automaton);
  return explore(automaton.alphabet, automaton.tracks, {
    start: 0,
    key: (state) => classes[state] ?? 0,
    step: (state, letter) => follow(automaton, state, letter),
    output: (state) => automaton.outputs[state] ?? false,
  });
}

export const intersect = (x: Automaton, y: Automaton): Automaton =>
  minimize(select(restrictTo(x, y), Boolean));

export const union = (x: Automaton, y: Automaton): Automaton =>
  complement(intersect(complement(x), complement(y)));
