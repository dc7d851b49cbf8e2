import { max, Q, type Rational } from "@seqcheck/exact";
import type { Definition } from "@seqcheck/formula";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import {
  constantForm,
  type Form,
  known,
  type Parts,
  type Recurrent,
  Region,
  type Summand,
} from "../read/region.ts";
import { minimalRecurrence } from "../recurrent/minimal.ts";
import { type Algebra, keyOf, type Regular } from "./algebra.ts";
import { type Automaton, complement, everything, type Machine, restrictTo, select } from "./automaton.ts";
import { powersOn } from "./constraints.ts";
import { fractionalParts } from "./fraction.ts";
import { recurrentOn } from "./generators.ts";
import { Layout } from "./layout.ts";
import type { Tracks } from "./letters.ts";
import { intersect, minimize } from "./minimize.ts";
import { floorByShifting } from "./quotient.ts";
import { exponentIn, Rescale } from "./restart.ts";
import { negativeOn } from "./sign.ts";
import { sumOverSet } from "./sum.ts";

/** How an automatic set reads a term of a recursive definition; see `Region.recursive`. */
export type Recursion = (
  region: AutomaticSet,
  definition: Definition,
  index: Form<Regular>,
) => Form<Regular> | undefined;

type Answer = boolean | Rational;

/** Thrown when a question has no one answer on an automatic set: the parts on which it has. */
class Partition {
  constructor(readonly parts: readonly AutomaticSet[]) {}
}

/** A set of points that an automaton accepts; it is never empty. Its functions are the regular ones. */
export class AutomaticSet extends Region<Regular> {
  readonly algebra: Algebra;

  /** `floorLog` adds a track to the layout and the set. The others determine it, so the points stay the same. */
  private constructor(
    public layout: Layout,
    private set: Automaton,
    private readonly recursion: Recursion,
    /** By question. A part inherits them, so reading a formula again costs little. */
    private readonly answers = new Map<string, Answer>(),
  ) {
    super(layout.algebra.alphabet.context);
    this.algebra = layout.algebra;
  }

  /** The single point with no variables. */
  static origin(algebra: Algebra, recursion: Recursion): AutomaticSet {
    return new AutomaticSet(new Layout(algebra), everything(algebra.alphabet, []), recursion);
  }

  /** This automatic set with one more variable, which takes every natural value. For the scale, see `Rescale`. */
  extended(scale: number): [region: AutomaticSet, variable: Closed] {
    const { alphabet } = this.algebra;
    const track = this.layout.tracks.length;
    const values = scale > 0 ? powersOn(alphabet, track, scale) : everything(alphabet, [track]);
    return [
      new AutomaticSet(this.layout.with({ isPower: scale > 0 }), intersect(this.set, values), this.recursion),
      C.scale(C.parameter(track), Q.invert(BigInt(Math.max(1, scale)))),
    ];
  }

  /** Visits this automatic set or, where a visit is broken off by a question with several answers, its parts. */
  forEachPart(visit: (region: AutomaticSet, set: Automaton) => void): void {
    const pending: AutomaticSet[] = [this];
    for (let region = pending.pop(); region; region = pending.pop()) {
      try {
        visit(region, region.set);
      } catch (thrown) {
        if (!(thrown instanceof Partition)) throw thrown;
        pending.push(...thrown.parts);
      }
    }
  }

  /** The sum of x over the points of the automatic set that have given values on the kept tracks. */
  total(x: Form<Regular>, kept: Tracks): Regular {
    return sumOverSet(this.algebra, this.represent(x), this.set, kept);
  }

  protected override lift(x: Closed): Regular {
    return this.layout.lift(x);
  }

  protected override addOpaque(x: Regular, y: Regular): Regular | undefined {
    const sum = this.algebra.sum([x, y]);
    return sum.size > 0 ? sum : undefined;
  }

  protected override multiplyOpaque(x: Regular, y: Regular): Regular {
    return this.algebra.multiply(x, y);
  }

  override isNegative(x: Form<Regular>): boolean {
    if (known(x).opaque) {
      return this.answer("sign", x, () => negativeOn(this.algebra, this.total(x, this.set.tracks), this.set));
    }
    return C.isPlainlyNegative(x.closed) ?? this.answer("sign", x, () => this.layout.negative(x.closed));
  }

  protected override findParts(x: Form<Regular>): Parts<Regular> {
    const whole = x.opaque ? undefined : floorByShifting(this, x.closed);
    if (whole) return { whole, fraction: this.subtract(x, whole) };
    const fraction = this.answer("fraction", x, () => fractionalParts(this.algebra, this.represent(x)));
    return this.withFraction(x, constantForm(fraction));
  }

  override floorLog(base: bigint, x: Closed): Closed {
    const { alphabet } = this.algebra;
    const exponent = BigInt(exponentIn(alphabet.radix, base));
    const logarithmOf = C.keyOf(x);
    let track = this.layout.tracks.findIndex((other) => other.logarithmOf === logarithmOf);
    if (track < 0) {
      track = this.layout.tracks.length;
      const layout = this.layout.with({ isPower: true, logarithmOf });
      const below = (times: bigint) =>
        layout.negative(C.subtract(x, C.scale(C.geometric(track, alphabet.radix), times)));
      const bounds = [below(alphabet.radix), complement(below(1n))];
      this.set = [powersOn(alphabet, track, 1), ...bounds].reduce(intersect, this.set);
      this.layout = layout;
    }
    return this.floor({ closed: C.scale(C.parameter(track), Q.invert(exponent)) }).closed;
  }

  override sum(from: Closed, to: Closed, summand: Summand<Regular>): Form<Regular> {
    const origin = this.isNegative({ closed: from }) ? from : [];
    const kept = this.set.tracks;
    for (let scale = 0; ; ) {
      try {
        const [inner, position] = this.extended(scale);
        const index = C.add(origin, position);
        const totals: Regular[] = [];
        inner.forEachPart((region) => {
          const isOut = [C.subtract(index, from), C.subtract(to, index)].some((closed) =>
            region.isNegative({ closed }),
          );
          if (!isOut) totals.push(region.total(summand(region, index), kept));
        });
        return { closed: [], opaque: this.algebra.sum(totals) };
      } catch (thrown) {
        if (!(thrown instanceof Rescale) || thrown.track !== kept.length) throw thrown;
        scale = thrown.after(scale);
      }
    }
  }

  /** At the index (p*j + c)/q, the terms for q successive j together satisfy a recurrence of q times the order. */
  override sample({ order, range, term }: Recurrent, index: Closed): Form<Regular> {
    const { slopes, shift } = C.asAffine(index) ?? outside("an index that is not linear");
    const [[track, slope] = [], ...others] = slopes;
    if (track === undefined || slope === undefined) return constantForm(term(Q.floor(shift)));
    if (!this.layout.isPower(track)) throw new Rescale(track, 1);
    if (others.length > 0 || (range && Q.sign(slope) < 0))
      outside("a recurrent sequence at several exponents");
    if (range && this.isNegative({ closed: C.plus(index, -range.start) })) outside("a term before the first");
    const at = (j: bigint) => {
      const n = Q.floor(Q.add(Q.multiply(slope, j), shift));
      return range && n < range.start ? 0n : term(n);
    };
    const irregular = range ? max(0n, Q.ceiling(Q.divide(Q.subtract(range.from, shift), slope))) : 0n;
    const bound = Number(Q.denominator(slope)) * order + Number(irregular);
    return {
      closed: [],
      opaque: recurrentOn(this.algebra, track, minimalRecurrence(at, bound, this.context)),
    };
  }

  override recursive(definition: Definition, index: Form<Regular>): Form<Regular> | undefined {
    return this.recursion(this, definition, index);
  }

  /** The output of the machine that answers a question about x, if it is the same throughout the automatic set. */
  private answer<T extends Answer>(topic: string, x: Form<Regular>, machine: () => Machine<T>): T {
    const question = `${topic} of ${C.keyOf(x.closed)} and ${x.opaque && keyOf(x.opaque)}`;
    if (!this.answers.has(question)) {
      const restricted = restrictTo(this.set, machine());
      const distinct = [...new Set(restricted.outputs)].filter((output) => output !== undefined);
      const answers = [...new Map(distinct.map((output) => [`${output}`, output])).values()];
      const partFor = (answer: T) => {
        const set = minimize(select(restricted, (output) => `${output}` === `${answer}`));
        return new AutomaticSet(
          this.layout,
          set,
          this.recursion,
          new Map(this.answers).set(question, answer),
        );
      };
      if (answers.length > 1) throw new Partition(answers.map(partFor));
      this.answers.set(question, answers[0] as T);
    }
    return this.answers.get(question) as T;
  }
}
