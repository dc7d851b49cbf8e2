/** Linear representations of the sequences that recurrences define. */
import { floorDiv, NoValue } from "@seqcheck/exact";
import type { Definition } from "@seqcheck/formula";
import * as C from "../common/closed.ts";
import { outside, tried } from "../common/outside.ts";
import { originalOf, recursionGroup } from "../common/premises.ts";
import { closedForm } from "../read/region.ts";
import { RecurrenceSolver } from "../recurrent/solve.ts";
import { Algebra, only, type Regular } from "./algebra.ts";
import type { Recursion } from "./automatic-set.ts";
import { compose, shiftedBy, toArgument } from "./compose.ts";
import { type Equation, equationOf, type Term } from "./equation.ts";
import { fractionalParts } from "./fraction.ts";
import { indicator } from "./generators.ts";
import { Alphabet } from "./letters.ts";
import { asQuotient } from "./quotient.ts";
import { fromTable, type Table, toTable } from "./table.ts";

/** The table is right from `start` on. */
interface Solution {
  readonly start: bigint;
  readonly table: Table;
  readonly steps: number;
}

/** By base. Finding these took nearly half the time of the red-black proofs. Each proof still pays for them. */
const solutions = new WeakMap<Definition, Map<number, Solution>>();

export class RegularSolver {
  private readonly paid = new Set<Solution>();

  constructor(
    readonly algebra: Algebra,
    private readonly recurrences: RecurrenceSolver,
  ) {}

  /** A linear-recurrent sequence is regular at an exponent; a divide-and-conquer one, at a linear index. */
  readonly recursion: Recursion = (region, definition, index) => {
    const recurrent = tried(() => this.recurrences.solve(definition));
    if (!(recurrent instanceof NoValue)) return region.sample(recurrent, closedForm(index, "an index"));
    const { start, table } = this.solutionOf(definition);
    let argument = start === 0n ? asQuotient(index) : undefined;
    if (!argument) {
      const closed = closedForm(index, "an index");
      argument = toArgument(this.algebra.alphabet.radix, region.layout.linear(closed, "an index"));
      if (region.isNegative({ closed: C.plus(closed, -start) })) {
        outside(`a term of ${definition.name} before its first`);
      }
    }
    return { closed: [], opaque: compose(this.algebra, fromTable(this.algebra, table), argument) };
  };

  private solutionOf(definition: Definition): Solution {
    const { base, context } = this.algebra.alphabet;
    const original = originalOf(definition);
    const byBase = solutions.get(original) ?? new Map<number, Solution>();
    let solution = byBase.get(base);
    if (!solution) {
      const [solved, steps] = context.afresh(() => solve(definition, new Alphabet(base, context)));
      solution = { ...solved, steps };
      solutions.set(original, byBase.set(base, solution));
    } else if (!this.paid.has(solution)) context.spend(solution.steps);
    this.paid.add(solution);
    return solution;
  }
}

/** Sequences that call each other are solved together: each has all its terms only if the others have. */
function solve(definition: Definition, alphabet: Alphabet): Omit<Solution, "steps"> {
  const { algebra, recursion } = new RegularSolver(
    new Algebra(alphabet),
    new RecurrenceSolver(alphabet.context),
  );
  const group = [...recursionGroup(definition)];
  const equations = new Map(group.map((member) => [member, equationOf(algebra, member, recursion)]));
  const sequence = representer(algebra, equations)({ definition, shift: 0n, delay: 0 });
  return { start: (equations.get(definition) as Equation).start, table: toTable(algebra, sequence) };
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
