/** Linear representations of the sequences that recurrences define. */
import { NoValue } from "../../errors.ts";
import { floorDiv } from "../../numbers/integer.ts";
import type { Definition } from "../../scope.ts";
import * as C from "../closed.ts";
import { recursionGroup } from "../ground.ts";
import { outside, tried } from "../outside.ts";
import { closedForm } from "../read/region.ts";
import type { RecurrenceSolver } from "../recurrent/solve.ts";
import { type Algebra, only, type Regular } from "./algebra.ts";
import { compose, shiftedBy, toArgument } from "./compose.ts";
import { type Equation, equationOf, type Term } from "./equation.ts";
import { fractionalParts } from "./fraction.ts";
import { indicator } from "./generators.ts";
import { asQuotient } from "./quotient.ts";
import { reduced } from "./reduce.ts";
import type { Recursion } from "./zone.ts";

interface Solution {
  readonly start: bigint;
  /** Right from `start` on. */
  readonly sequence: Regular;
}

export class RegularSolver {
  private readonly solved = new Map<Definition, Solution>();

  constructor(
    readonly algebra: Algebra,
    private readonly recurrences: RecurrenceSolver,
  ) {}

  /** A linear-recurrent sequence is regular at an exponent; a divide-and-conquer one, at a linear index. */
  readonly recursion: Recursion = (zone, definition, index) => {
    const recurrent = tried(() => this.recurrences.solve(definition));
    if (!(recurrent instanceof NoValue)) return zone.sample(recurrent, closedForm(index, "an index"));
    const { start, sequence } = this.solved.get(definition) ?? this.solve(definition);
    let argument = start === 0n ? asQuotient(index) : undefined;
    if (!argument) {
      const closed = closedForm(index, "an index");
      argument = toArgument(this.algebra.alphabet.radix, zone.layout.linear(closed, "an index"));
      if (zone.isNegative({ closed: C.plus(closed, -start) })) {
        outside(`a term of ${definition.name} before its first`);
      }
    }
    return { closed: [], opaque: compose(this.algebra, sequence, argument) };
  };

  /** Sequences that call each other are solved together: each has all its terms only if the others have. */
  private solve(definition: Definition): Solution {
    const { algebra } = this;
    const group = [...recursionGroup(definition)];
    const equations = new Map(group.map((member) => [member, equationOf(algebra, member, this.recursion)]));
    const represent = representer(algebra, equations);
    for (const [member, { start }] of equations) {
      const sequence = reduced(algebra, represent({ definition: member, shift: 0n, delay: 0 }));
      this.solved.set(member, { start, sequence });
    }
    return this.solved.get(definition) as Solution;
  }
}

function givesIntegers(algebra: Algebra, { forcing, earlier }: Equation): boolean {
  return (
    earlier.every(({ coefficient }) => typeof coefficient === "bigint") &&
    tried(() => fractionalParts(algebra, forcing).outputs.every((x) => x === 0n)) === true
  );
}

/** Putting its equation in place of a term makes every delay positive, and a section takes one off again. */
function representer(
  algebra: Algebra,
  equations: ReadonlyMap<Definition, Equation>,
): (term: Term) => Regular {
  const { context, radix } = algebra.alphabet;
  const integral = [...equations.values()].every((equation) => givesIntegers(algebra, equation));

  function rightSide({ forcing, earlier }: Equation, shift: bigint): Regular {
    const shifted = (f: Regular) => compose(algebra, f, shiftedBy(shift));
    const terms = earlier.map((term) => {
      const value = represent({ ...term, shift: term.shift + shift });
      return [algebra.multiply(shifted(indicator(algebra, term.where)), value), term.coefficient] as const;
    });
    return algebra.combine([[shifted(forcing), 1n], ...terms]);
  }

  function represent({ definition, shift, delay }: Term): Regular {
    const equation = equations.get(definition) as Equation;
    return only(
      algebra.state(`definition ${context.idOf(equation)} ${shift} ${delay}`, () => ({
        tracks: [0],
        integral,
        atZero: () => {
          const index = floorDiv(shift, radix ** BigInt(delay));
          return index < equation.start ? 0n : context.term(definition, index);
        },
        section: (letter) =>
          delay > 0
            ? represent({ definition, shift: floorDiv(shift + BigInt(letter), radix), delay: delay - 1 })
            : algebra.section(rightSide(equation, shift), letter),
      })),
    );
  }
  return represent;
}
