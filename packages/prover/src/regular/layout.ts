/** Closed forms as an automaton sees them. Parameter i is the number on track i, or its exponent. */
import { abs, Q } from "@seqcheck/exact";
import type { Closed, Factor } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import type { Algebra, Regular } from "./algebra.ts";
import type { Automaton } from "./automaton.ts";
import { type Linear, negativeInExponents, negativeInNumbers, toLinear } from "./constraints.ts";
import { exponentialOn, identity } from "./generators.ts";
import { exponentIn, Rescale } from "./restart.ts";

export interface Track {
  /** It holds base^j, and its parameter is j. */
  readonly isPower: boolean;
  /** The key of the closed form whose logarithm j is the floor of. */
  readonly logarithmOf?: string;
}

export class Layout {
  constructor(
    readonly algebra: Algebra,
    readonly tracks: readonly Track[] = [],
  ) {}

  with(track: Track): Layout {
    return new Layout(this.algebra, [...this.tracks, track]);
  }

  isPower(track: number): boolean {
    return this.tracks[track]?.isPower ?? false;
  }

  lift(x: Closed): Regular {
    const { algebra } = this;
    const factorsOf = ({ parameter, degree, rate }: Factor): Regular[] => {
      if (this.isPower(parameter)) return [exponentialOn(algebra, parameter, degree, rate)];
      if (rate !== 1n) throw new Rescale(parameter, 1);
      return Array<Regular>(degree).fill(identity(algebra, parameter));
    };
    return algebra.sum(
      x.map(({ coefficient, factors }) =>
        factors.flatMap(factorsOf).reduce((a, b) => algebra.multiply(a, b), algebra.constant(coefficient)),
      ),
    );
  }

  /** x in the numbers on the tracks, if it is linear in them. */
  asLinear(x: Closed): Linear | undefined {
    const { radix } = this.algebra.alphabet;
    const affine = C.asAffine(x, ({ parameter, degree, rate }) =>
      this.isPower(parameter) ? degree === 0 && rate === radix : degree === 1 && rate === 1n,
    );
    return affine && toLinear(affine);
  }

  /** The same, asking for other tracks where they might help. */
  linear(x: Closed, role: string): Linear {
    const linear = this.asLinear(x);
    if (linear) return linear;
    for (const { parameter, rate } of x.flatMap(({ factors }) => factors)) {
      if (typeof rate === "bigint" && rate > 1n) this.requirePower(parameter, rate);
    }
    return outside(`${role} that is not linear in the variables and the powers of the base`);
  }

  /** Makes sure that this track holds rate^parameter. */
  requirePower(track: number, rate: bigint): void {
    const factor = exponentIn(this.algebra.alphabet.radix, rate);
    if (factor > 1 || !this.isPower(track)) throw new Rescale(track, factor);
  }

  /** Where x < 0. */
  negative(x: Closed): Automaton {
    const { alphabet } = this.algebra;
    const affine = C.asAffine(x);
    if (!affine || !C.parametersOf(x).some((track) => this.isPower(track))) {
      return negativeInNumbers(alphabet, this.linear(x, "an inequality"));
    }
    const linear = toLinear(affine);
    this.requireComparable(linear);
    return negativeInExponents(alphabet, linear);
  }

  /** An automaton can compare exponents with constants, and two of them that have one scale. */
  private requireComparable({ tracks, weights }: Linear): void {
    const number = tracks.find((track) => !this.isPower(track));
    const hasOneSign = weights.every((weight) => weight > 0n) || weights.every((weight) => weight < 0n);
    if (number === undefined && hasOneSign) return;
    if (tracks.length > 2) outside("a comparison of three exponents");
    const [first = 1n, second = 1n] = weights.map(abs);
    if (number === undefined && first === second) return;
    const track = number ?? tracks[first > second ? 0 : 1] ?? 0;
    const factor = track === tracks[0] ? Q.ratio(first, second) : Q.ratio(second, first);
    throw new Rescale(track, Number(Q.numerator(factor)));
  }
}
