/** Linear representations as plain data, in independent members: what is built on them has far fewer states. */
import { Q, type Rational, Span } from "@seqcheck/exact";
import { type Algebra, only, type Regular } from "./algebra.ts";
import { coordinatesFor } from "./coordinates.ts";
import { identity } from "./generators.ts";

type Vector = readonly Rational[];

/** A function of track 0, as a combination of the members: 1, n, and some of its own iterated sections. */
export interface Table {
  readonly combination: Vector;
  readonly integral: boolean;
  readonly members: readonly { readonly atZero: Rational; readonly sections: readonly Vector[] }[];
}

const firstMembers = (algebra: Algebra): Regular[] => [algebra.constant(1n), identity(algebra, 0)];

export function toTable(algebra: Algebra, f: Regular): Table {
  const { context } = algebra.alphabet;
  const coordinates = coordinatesFor(algebra, [f, ...firstMembers(algebra)], [0]);
  const functions: Regular[] = [];
  // A vector has a function's coordinates at the keys from 0 up, and at -1 - i how much of member i it holds.
  const span = new Span<number>(
    (key) => key,
    (factor, entries) => context.spendOn(factor, entries / 8),
  );

  /** x in the members, which it joins if it is independent of them. */
  function express(x: Regular): Vector {
    const values = [algebra.evaluate(x), ...coordinates(x)];
    const { rest, pivot = -1 } = span.reduce(
      new Map([...values.entries()].filter(([, value]) => value !== 0n)),
    );
    if (pivot < 0) return functions.map((_, i) => Q.negate(rest.get(-1 - i) ?? 0n));
    span.extend(new Map(rest).set(-1 - functions.length, 1n));
    functions.push(x);
    return functions.map((_, i) => (i === functions.length - 1 ? 1n : 0n));
  }

  firstMembers(algebra).forEach(express);
  const combination = express(f);
  const members: Table["members"][number][] = [];
  for (const x of functions) {
    const sections = algebra.alphabet.letters([0]).map((letter) => express(algebra.section(x, letter)));
    members.push({ atZero: algebra.evaluate(x), sections });
  }
  const integral = [...f].every(([state, coefficient]) => state.integral && typeof coefficient === "bigint");
  return { combination, integral, members };
}

export function fromTable(algebra: Algebra, table: Table): Regular {
  const first = firstMembers(algebra);
  const combine = (vector: Vector = []): Regular =>
    algebra.combine(functions.map((f, i) => [f, vector[i] ?? 0n]));
  const functions = table.members.map(
    ({ atZero, sections }, i) =>
      first[i] ??
      only(
        algebra.state(`table ${algebra.alphabet.context.idOf(table)} ${i}`, () => ({
          tracks: [0],
          integral: table.integral,
          atZero: () => atZero,
          section: (letter) => combine(sections[letter]),
        })),
      ),
  );
  return combine(table.combination);
}
