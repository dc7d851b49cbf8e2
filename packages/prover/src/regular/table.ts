/** Linear representations as plain data, in independent members: what is built on them has far fewer states. */
import { Q, type Rational } from "@seqcheck/exact";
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

const addMultiple = (x: Vector, y: Vector, factor: Rational): Vector =>
  Array.from({ length: Math.max(x.length, y.length) }, (_, i) =>
    Q.add(x[i] ?? 0n, Q.multiply(y[i] ?? 0n, factor)),
  );

export function toTable(algebra: Algebra, f: Regular): Table {
  const { context } = algebra.alphabet;
  const coordinates = coordinatesFor(algebra, [f, ...firstMembers(algebra)], [0]);
  const functions: Regular[] = [];
  /** Combinations of the members, with their coordinates in echelon form. */
  const rows: { combination: Vector; values: Vector; pivot: number }[] = [];

  /** x in the members, which it joins if it is independent of them. */
  function express(x: Regular): Vector {
    let values: Vector = [algebra.evaluate(x), ...coordinates(x)];
    let combination: Vector = [];
    for (const row of rows) {
      const factor = Q.divide(values[row.pivot] ?? 0n, row.values[row.pivot] ?? 1n);
      if (factor === 0n) continue;
      context.spendOn(factor, values.length / 4);
      values = addMultiple(values, row.values, Q.negate(factor));
      combination = addMultiple(combination, row.combination, factor);
    }
    const pivot = values.findIndex((value) => value !== 0n);
    if (pivot < 0) return combination;
    const itself = [...functions.map(() => 0n), 1n];
    functions.push(x);
    rows.push({ combination: addMultiple(itself, combination, -1n), values, pivot });
    return itself;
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
