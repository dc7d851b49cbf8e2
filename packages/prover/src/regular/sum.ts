import { Q, type Rational } from "@seqcheck/exact";
import { outside } from "../common/outside.ts";
import { type Algebra, only, type Regular, ZERO } from "./algebra.ts";
import { type Automaton, follow, verdictFrom } from "./automaton.ts";
import { indicator } from "./generators.ts";
import type { Tracks } from "./letters.ts";
import { canGrow } from "./reach.ts";

/**
 * The sum of f over the points of a set that share their values on `kept`. There must be finitely many
 * of them for each. A section of the sum is the sum of sections, over the digits of the other tracks.
 */
export function sumOverSet(algebra: Algebra, f: Regular, set: Automaton, kept: Tracks): Regular {
  const summed = set.tracks.filter((track) => !kept.includes(track));
  if (summed.length === 0) return algebra.multiply(indicator(algebra, set), f);
  const guesses = algebra.alphabet.letters(summed);
  const grows = canGrow(set, guesses);
  const name = `sum ${algebra.alphabet.context.idOf(set)} ${kept}`;
  const tails = new Map<string, Rational | undefined>();
  const head = (at: number, x: Regular) => (set.outputs[at] ? algebra.evaluate(x) : 0n);
  /** With 0 on the kept tracks: the sum over all points but the origin. */
  const tail = (at: number, x: Regular): Rational =>
    !grows[at]
      ? 0n
      : algebra.evaluate(x, (state) => {
          const key = `${at} ${state.id}`;
          if (tails.has(key)) return tails.get(key) ?? outside("a sum with no end");
          tails.set(key, undefined);
          let total: Rational = 0n;
          for (const guess of guesses) {
            const [target, section] = [follow(set, at, guess), algebra.sectionOf(state, guess)];
            total = Q.add(total, Q.add(guess === 0 ? 0n : head(target, section), tail(target, section)));
          }
          tails.set(key, total);
          return total;
        });
  const sumFrom = (at: number, x: () => Regular): Regular =>
    verdictFrom(set, at) === false
      ? ZERO
      : algebra.map(x(), (state) =>
          only(
            algebra.state(`${name} ${at} ${state.id}`, () => ({
              tracks: kept,
              integral: state.integral,
              atZero: () => Q.add(head(at, only(state)), tail(at, only(state))),
              section: (letter) =>
                algebra.sum(
                  guesses.map((guess) =>
                    sumFrom(follow(set, at, letter + guess), () => algebra.sectionOf(state, letter + guess)),
                  ),
                ),
            })),
          ),
        );
  return sumFrom(0, () => f);
}
