/** Proves equations on a part of the domain, by induction on one of its coordinates. */
import { floorDiv, M, max, NoValue } from "@seqcheck/exact";
import { outside, tried } from "../common/outside.ts";
import * as L from "./algebra/linear.ts";
import { type Images, N } from "./algebra/linear.ts";
import type { Letters } from "./certificate/expressions.ts";
import type { Argument } from "./certificate/write.ts";
import type { Claim } from "./claim.ts";
import { coordinatesOf, type Part, partAt } from "./parts.ts";
import { annihilate } from "./read/closure.ts";
import type { Derivation } from "./read/derivation.ts";
import { Sector } from "./terms/sector.ts";
import { sourceAt } from "./terms/shift.ts";
import { residuesOf, SignNeeded, withPeriod } from "./terms/split.ts";
import type { Relation, Source } from "./terms/types.ts";

/** A part with fewer coordinates, on which the claim is yet to be proved. */
export interface BaseCase {
  readonly part: Part;
  /** The induction needs it even where it is outside the domain. */
  readonly isNeeded: boolean;
}

export interface Reduction {
  readonly inductions: readonly Argument[];
  readonly baseCases: readonly BaseCase[];
}

export interface Task {
  readonly claim: Claim;
  readonly part: Part;
  /** The differences of the sides, in the part's coordinates. */
  readonly differences: readonly Source[];
  /** Whether points outside the domain count too. */
  readonly isWhole: boolean;
}

const between = (first: bigint, end: bigint): bigint[] =>
  Array.from({ length: Math.max(0, Number(end - first)) }, (_, i) => first + BigInt(i));

/** Whether the last coefficient is 0 nowhere on the orthant, as the signs of its own coefficients show. */
function isDefinite({ coefficients }: Relation, from: bigint): boolean {
  const p = M.substitute(coefficients.at(-1) ?? 0n, L.toPolynomials({ [N]: L.progression(N, 1n, from) }));
  const sign = M.constantTerm(p);
  return sign !== 0n && M.fold(p, (all, c) => all && c * sign >= 0n, true as boolean);
}

/** Whether a difference is 0 at this n for generic parameters. */
function vanishesAt(derivation: Derivation, difference: Source, n: bigint): boolean {
  try {
    const form = tried(() =>
      derivation.read(sourceAt(difference, { [N]: L.constant(n) }), new Sector(derivation)),
    );
    return !(form instanceof NoValue) && form.size === 0;
  } catch (thrown) {
    if (thrown instanceof SignNeeded) return false;
    throw thrown;
  }
}

/** The other coordinates are parameters. `derive` gives a fresh derivation for each equation. */
export function induct(
  { claim, part, differences, isWhole }: Task,
  main: number,
  letters: Letters,
  derive: () => Derivation,
): Reduction {
  // Where a variable is the coordinate plus a constant, n is that variable itself.
  const offset = L.asConstant(L.subtract(part[main] as L.Linear, L.variable(main)));
  const first = typeof offset === "bigint" ? offset : 0n;
  const hasParameters = coordinatesOf(part).length > 1;
  const classes = withPeriod(N, (period) =>
    residuesOf(period).map((residue) => {
      const images: Images = { [main]: L.progression(N, period, residue - first) };
      const own = partAt(part, images);
      const { from, isInside } =
        isWhole || hasParameters ? { from: 0n, isInside: true } : claim.eventually(own, derive());
      const start = -floorDiv(residue - first, period);
      const readings = (isInside ? differences : []).map((difference) => {
        const [source, derivation] = [sourceAt(difference, images), derive()];
        const sector = new Sector(derivation, 0n, max(from, start));
        return { source, derivation, sector, form: derivation.read(source, sector) };
      });
      return { own, start, readings, end: isInside ? start : from };
    }),
  );

  const inductions: Argument[] = [];
  const baseCases: (BaseCase & { n: bigint })[] = [];
  for (const { own, start, readings, end } of classes) {
    const cases = new Map(between(start, end).map((n) => [n, false]));
    for (const { source, derivation, sector, form } of readings) {
      const relation = annihilate(derivation, source, form, sector);
      const { from, coefficients } = relation;
      const initial = between(start, from + BigInt(coefficients.length - 1));
      const open = hasParameters ? initial.filter((n) => !vanishesAt(derivation, source, n)) : initial;
      // Initial values that are 0 at integers only are carried on only if the recurrence is regular at those.
      if (hasParameters && open.some((n) => n >= from) && !isDefinite(relation, from))
        outside("a recurrence that is singular at some value of a parameter");
      for (const n of open) cases.set(n, cases.get(n) || n >= from);
      inductions.push({ difference: source, letters, relation, initial, uses: [...derivation.uses] });
    }
    for (const [n, isNeeded] of cases)
      baseCases.push({ n, part: partAt(own, { [N]: L.constant(n) }), isNeeded: isNeeded || isWhole });
  }
  // The classes are in order too, so the first case to fail is the least.
  return { inductions, baseCases: baseCases.sort((x, y) => Number(x.n - y.n)) };
}
