/** Linear representations of the sequences that divide-and-conquer recurrences define. */
import { NoValue } from "../../errors.ts";
import { floorDiv, max } from "../../numbers/integer.ts";
import * as Q from "../../numbers/rational.ts";
import type { Definition } from "../../scope.ts";
import * as C from "../closed.ts";
import { recursionGroup } from "../ground.ts";
import { outside, tried } from "../outside.ts";
import { unfold } from "../read/definitions.ts";
import { Reader } from "../read/reader.ts";
import { closedForm, constantForm, type Form, type Unknown } from "../read/region.ts";
import type { RecurrenceSolver } from "../recurrent/solve.ts";
import { type Algebra, only, type Regular } from "./algebra.ts";
import { pointsOf } from "./automaton.ts";
import { compose, shiftedBy, toArgument } from "./compose.ts";
import { fractionalParts } from "./fraction.ts";
import { impulse } from "./generators.ts";
import { asQuotient } from "./quotient.ts";
import { exponentIn, mixedUse, Rescale } from "./restart.ts";
import { type Recursion, Zone } from "./zone.ts";

/** n -> f(floor((n + shift)/base^delay)), where f is the definition. */
interface Term {
  readonly definition: Definition;
  readonly shift: bigint;
  readonly delay: number;
}

/** From `start` on, f is `forcing` plus each earlier term times its weight. Their delays are positive. */
interface Equation {
  readonly start: bigint;
  readonly forcing: Regular;
  readonly earlier: readonly (Term & { readonly weight: Regular })[];
}

const MAX_INITIAL_TERMS = 64;
/** An equation such as f(2n+1) = f(2n) + 1 is followed back by this much at most. */
const MAX_LAG = 3n;

export class RegularSolver {
  private readonly equations = new Map<Definition, Equation>();
  private readonly integral = new Set<Definition>();

  constructor(
    readonly algebra: Algebra,
    private readonly recurrences: RecurrenceSolver,
  ) {}

  readonly recursion: Recursion = (zone, definition, index) => {
    const recurrent = tried(() => this.recurrences.solve(definition));
    if (!(recurrent instanceof NoValue)) return zone.sample(recurrent, closedForm(index, "an index"));
    const { start } = this.equationOf(definition);
    let argument = start === 0n ? asQuotient(index) : undefined;
    if (!argument) {
      const closed = closedForm(index, "an index");
      argument = toArgument(this.algebra.alphabet.radix, zone.layout.linear(closed, "an index"));
      if (zone.isNegative({ closed: C.plus(closed, -start) }))
        outside(`a term of ${definition.name} before its first`);
    }
    return {
      closed: [],
      opaque: compose(this.algebra, this.represent({ definition, shift: 0n, delay: 0 }), argument),
    };
  };

  /** Putting the equation in place of a term makes every delay positive, and a section takes one off again. */
  private represent({ definition, shift, delay }: Term): Regular {
    const { algebra } = this;
    const { context, radix } = algebra.alphabet;
    const { start, forcing, earlier } = this.equationOf(definition);
    const shifted = (f: Regular) => compose(algebra, f, shiftedBy(shift));
    const rightSide = () =>
      algebra.sum([
        shifted(forcing),
        ...earlier.map((term) =>
          algebra.multiply(shifted(term.weight), this.represent({ ...term, shift: term.shift + shift })),
        ),
      ]);
    return only(
      algebra.state(`definition ${context.idOf(definition)} ${shift} ${delay}`, () => ({
        tracks: [0],
        integral: this.integral.has(definition),
        atZero: () => {
          const index = floorDiv(shift, radix ** BigInt(delay));
          return index < start ? 0n : context.term(definition, index);
        },
        section: (letter) =>
          delay > 0
            ? this.represent({ definition, shift: floorDiv(shift + BigInt(letter), radix), delay: delay - 1 })
            : algebra.section(rightSide(), letter),
      })),
    );
  }

  /** Sequences that call each other are solved together: each has all its terms only if the others have. */
  private equationOf(definition: Definition): Equation {
    if (!this.equations.has(definition)) {
      const group = recursionGroup(definition);
      const solved = [...group].map((member) => [member, this.derive(member, group)] as const);
      const parts = solved.flatMap(([, { forcing, earlier }]) => [
        forcing,
        ...earlier.map(({ weight }) => weight),
      ]);
      const isIntegral = (f: Regular) => fractionalParts(this.algebra, f).outputs.every((x) => x === 0n);
      const integral = tried(() => parts.every(isIntegral)) === true;
      for (const [member, equation] of solved) {
        this.equations.set(member, equation);
        if (integral) this.integral.add(member);
      }
    }
    return this.equations.get(definition) as Equation;
  }

  private startOf(definition: Definition): bigint {
    return max(0n, this.algebra.alphabet.context.startOf(definition));
  }

  private derive(definition: Definition, group: ReadonlySet<Definition>): Equation {
    const { algebra } = this;
    const start = this.startOf(definition);
    const forcing: Regular[] = [];
    const earlier: Equation["earlier"][number][] = [];
    const recursion: Recursion = (zone, callee, index) =>
      group.has(callee) ? this.unknown(zone, callee, index) : this.recursion(zone, callee, index);
    const [naturals, n] = Zone.origin(algebra, recursion).extended(0);
    try {
      naturals.forEachPart((zone, set) => {
        if (zone.isNegative({ closed: C.plus(n, -start) })) return;
        const points = pointsOf(set, MAX_INITIAL_TERMS);
        if (points) {
          const valueAt = (index: bigint) => zone.context.term(definition, index);
          forcing.push(
            algebra.combine(points.map(([index = 0n]) => [impulse(algebra, index), valueAt(index)])),
          );
          return;
        }
        const { unknowns = [], ...rest } = unfold(new Reader(zone, definition.scope), definition, [
          { closed: n },
        ]);
        forcing.push(zone.total(rest, [0]));
        for (const term of unknowns) {
          earlier.push({ ...this.termOf(term), weight: zone.total(constantForm(term.coefficient), [0]) });
        }
      });
    } catch (thrown) {
      throw thrown instanceof Rescale ? mixedUse() : thrown;
    }
    return { start, forcing: algebra.sum(forcing), earlier };
  }

  /** A term of the sequences being solved. It must come before the one being defined, so that all exist. */
  private unknown(zone: Zone, definition: Definition, argument: Form<Regular>): Form<Regular> | undefined {
    const index = closedForm(argument, "an index");
    const lag = C.subtract(C.parameter(0), index);
    const [steps, isConstant] = [Q.floor(C.constantTerm(lag)), C.isConstant(lag)];
    if (isConstant && steps >= 0n && steps <= MAX_LAG) return undefined;
    const term = { coefficient: 1n, definition, index };
    this.termOf(term);
    const bounds = [C.plus(lag, -1n), C.plus(index, -this.startOf(definition))];
    if (bounds.some((closed) => zone.isNegative({ closed }))) outside("a recurrence that does not step back");
    return { closed: [], unknowns: [term] };
  }

  private termOf({ definition, index }: Pick<Unknown, "definition" | "index">): Term {
    const { slopes, shift = 0n } = C.asAffine(index) ?? {};
    const slope = slopes?.size === 1 ? slopes.get(0) : undefined;
    if (slope === undefined || typeof slope === "bigint" || slope.num !== 1n) {
      outside("a recurrence that does not divide its index by a power of one base");
    }
    const delay = exponentIn(this.algebra.alphabet.radix, slope.den);
    return { definition, shift: Q.floor(Q.multiply(shift, slope.den)), delay };
  }
}
