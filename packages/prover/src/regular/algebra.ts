/**
 * Regular functions, by their sections: for each letter d, the function x -> f(base * x + d). A linear
 * representation is a finite family that holds the sections of its members. Ours are unfolded on demand.
 */
import { Q, type Rational, Span } from "@seqcheck/exact";
import { type Alphabet, joinTracks, type Tracks } from "./letters.ts";

/** A function that is given by its value at 0 and its sections. */
export interface Generator {
  readonly tracks: Tracks;
  /** Its values are 0 and 1, so it is its own square. */
  readonly indicator?: boolean;
  /** Its values are integers. Both flags speak of all words, whether or not they spell a point of interest. */
  readonly integral?: boolean;
  atZero(): Rational;
  /** The letter has 0 on all other tracks. */
  section(letter: number): Regular;
}

/** A generator, or a product of them. There is one object for each, so equal parts of two sides cancel. */
export interface State extends Generator {
  readonly id: number;
  /** For a product: its generators, by increasing id. */
  readonly factors?: readonly State[];
  readonly sections: Map<number, Regular>;
  value?: Rational;
}

/** A linear combination, with no coefficient 0. */
export type Regular = ReadonlyMap<State, Rational>;

export const ZERO: Regular = new Map();

export const only = (state: State): Regular => new Map([[state, 1n]]);

export const keyOf = (x: Regular): string =>
  [...x]
    .sort(([a], [b]) => a.id - b.id)
    .map(([state, coefficient]) => `${coefficient}*${state.id}`)
    .join();

function accumulate(total: Map<State, Rational>, state: State, amount: Rational): void {
  const before = total.get(state);
  const after = before === undefined ? amount : Q.add(before, amount);
  if (after === 0n) total.delete(state);
  else total.set(state, after);
}

function valueAtZero(state: State): Rational {
  state.value ??= state.atZero();
  return state.value;
}

export class Algebra {
  readonly one: State;
  private readonly states = new Map<string, State>();

  constructor(readonly alphabet: Alphabet) {
    this.one = this.productOf([]);
  }

  /** The one state with this key, which must say all that `create` depends on. */
  state(key: string, create: () => Generator & Pick<State, "factors">): State {
    let state = this.states.get(key);
    if (!state) {
      this.alphabet.context.spend(4);
      const { tracks, indicator, integral, factors, atZero, section } = create();
      const id = this.states.size;
      state = {
        id,
        tracks,
        indicator,
        integral,
        factors,
        atZero,
        section,
        sections: new Map(),
        value: undefined,
      };
      this.states.set(key, state);
    }
    return state;
  }

  constant(value: Rational): Regular {
    return value === 0n ? ZERO : new Map([[this.one, value]]);
  }

  /** An empty space of functions, in which each is filed under its newest state. */
  span(): Span<State> {
    return new Span(
      ({ id }) => id,
      (factor, entries) => this.alphabet.context.spendOn(factor, entries / 4),
    );
  }

  /** Adds `factor * x` to `total`. */
  addTo(total: Map<State, Rational>, x: Regular, factor: Rational): void {
    this.alphabet.context.spend(x.size / 4);
    for (const [state, coefficient] of x) {
      accumulate(total, state, factor === 1n ? coefficient : Q.multiply(coefficient, factor));
    }
  }

  combine(terms: Iterable<readonly [Regular, Rational]>): Regular {
    const total = new Map<State, Rational>();
    for (const [x, factor] of terms) this.addTo(total, x, factor);
    return total;
  }

  addMultiple(x: Regular, y: Regular, factor: Rational): Regular {
    const total = new Map(x);
    this.addTo(total, y, factor);
    return total;
  }

  sum(terms: readonly Regular[]): Regular {
    return this.combine(terms.map((x) => [x, 1n]));
  }

  /** The linear map that is `image` on states. */
  map(x: Regular, image: (state: State) => Regular): Regular {
    const total = new Map<State, Rational>();
    for (const [state, coefficient] of x) this.addTo(total, image(state), coefficient);
    return total;
  }

  multiply(x: Regular, y: Regular): Regular {
    this.alphabet.context.spend(x.size * y.size);
    const total = new Map<State, Rational>();
    for (const [a, p] of x) for (const [b, q] of y) accumulate(total, this.product(a, b), Q.multiply(p, q));
    return total;
  }

  sectionOf(state: State, letter: number): Regular {
    const own = this.alphabet.restrict(letter, state.tracks);
    let section = state.sections.get(own);
    if (!section) {
      section = state.section(own);
      state.sections.set(own, section);
    }
    return section;
  }

  section(x: Regular, letter: number): Regular {
    return this.map(x, (state) => this.sectionOf(state, letter));
  }

  /** The linear functional that is `value` on states; by default, the value at 0. */
  evaluate(x: Regular, value = valueAtZero): Rational {
    this.alphabet.context.spend(x.size / 4);
    let total: Rational = 0n;
    for (const [state, coefficient] of x) total = Q.add(total, Q.multiply(coefficient, value(state)));
    return total;
  }

  /** The value of a function of track 0 alone, at n >= 0. */
  valueAt(x: Regular, n: bigint): Rational {
    const { radix } = this.alphabet;
    let rest = x;
    for (let high = n; high > 0n; high /= radix) rest = this.section(rest, Number(high % radix));
    return this.evaluate(rest);
  }

  private product(a: State, b: State): State {
    if (a === this.one) return b;
    if (b === this.one) return a;
    const factors = [...(a.factors ?? [a]), ...(b.factors ?? [b])]
      .sort((p, q) => p.id - q.id)
      .filter((factor, i, all) => !factor.indicator || factor !== all[i - 1]);
    return factors.length === 1 ? a : this.productOf(factors);
  }

  private productOf(factors: readonly State[]): State {
    this.alphabet.context.spend(factors.length / 4);
    return this.state(factors.map(({ id }) => id).join("*"), () => ({
      factors,
      tracks: factors.map(({ tracks }) => tracks).reduce(joinTracks, []),
      indicator: factors.every(({ indicator }) => indicator),
      integral: factors.every(({ integral }) => integral),
      atZero: () => factors.reduce<Rational>((total, factor) => Q.multiply(total, valueAtZero(factor)), 1n),
      section: (letter) => {
        const sections = factors.map((factor) => this.sectionOf(factor, letter));
        if (sections.some(({ size }) => size === 0)) return ZERO;
        return sections.reduce((total, section) => this.multiply(total, section), only(this.one));
      },
    }));
  }
}
