/** A wrong number. Beyond a step of one it is not searched for, but solved for. */
import { Q, type Rational } from "@seqcheck/exact";
import {
  addTo,
  applyChanges,
  type Change,
  contains,
  insert,
  isInteger,
  isNegative,
  replace,
} from "../../spelling/index.ts";
import type { Edit, Failure, Rule } from "../rule.ts";
import type { Point } from "../screen.ts";
import { isConstantIndex, usesOf } from "./uses.ts";

/** Those that are not the index of an initial value. */
function integersOf(failure: Failure) {
  const indices = usesOf(failure).filter(
    (use) => isConstantIndex(use) && failure.options.scope.lookup(use.name, 1),
  );
  return failure.outline.positions
    .filter(({ item }) => isInteger(item) && !indices.some(({ argument }) => contains(argument, item)))
    .map((position) => ({ ...position, value: BigInt(position.item.text) }));
}

type Written = ReturnType<typeof integersOf>[number];

/** No edit leaves `1*n`, `n^1` or `n + 0`: removing a factor or a term is another rule's. */
function rewrite({ outline }: Failure, { item, previous, next, sum, value }: Written, right: bigint): Edit[] {
  const isFactor = previous !== undefined || (next !== undefined && next.text !== "/");
  if (right < (isFactor ? 2n : 0n) || (right === 0n && (next || sum.terms.length > 1))) return [];
  const isScript = outline.isLatex && right > 9n && /^[_^]$/.test(previous?.text ?? "");
  return [
    { changes: [replace(item, isScript ? `{${right}}` : right)], description: `${value} should be ${right}` },
  ];
}

export const nearNumber: Rule = {
  name: "a number, by one",
  example: ["a(n) = 3*a(n-1) - a(n-3)", "a(n) = 2*a(n-1) - a(n-3)"],
  penalty: 0,
  edits(failure) {
    const indices = usesOf(failure).map(({ argument }) => argument.type === "group" && argument.sums[0]);
    // The constant of an index is left to the rules for indices, which describe it better.
    return integersOf(failure).flatMap((written) => {
      const { sum, term, value } = written;
      const isConstant = term.items.length === 1 && sum.terms.length > 1;
      if (isConstant && indices.includes(sum)) return [];
      const near = [1n, -1n].flatMap((step) => rewrite(failure, written, value + step));
      if (!isConstant || value !== 1n) return near;
      const changes = addTo(failure.outline, sum, isNegative(term) ? 1n : -1n);
      // Of edits that come to the same, as in (-1)^(n+1), this leaves the least.
      return [
        { changes, description: `a term ${isNegative(term) ? "-1" : "+1"} is too many`, size: 0 },
        ...near,
      ];
    });
  },
};

/** The left side less the right, after these changes. */
function gap(
  { outline, screen, fault }: Failure,
  changes: readonly Change[],
  point: Point,
): Rational | undefined {
  const claim = fault && screen.read(applyChanges(outline.text, changes))?.[fault.index];
  const sides = claim && screen.sides(claim, point);
  return sides && Q.subtract(...sides);
}

/** The zero of the function (a*t + b)/(c*t + d) that has these values at t = 0, 1 and -1, if it is an integer. */
function zeroOf(here: Rational, above: Rational, below: Rational): bigint | undefined {
  const divisor = Q.subtract(Q.multiply(here, Q.add(above, below)), Q.multiply(2n, Q.multiply(above, below)));
  const zero =
    divisor === 0n ? undefined : Q.divide(Q.multiply(here, Q.subtract(below, above)), Q.negate(divisor));
  return typeof zero === "bigint" ? -zero : undefined;
}

/** The value of a number that closes the gap, if the gap depends on it as on a coefficient or a divisor. */
function solve(failure: Failure, value: bigint, put: (value: bigint) => Change): bigint[] {
  const { counterexample, witnesses, claim } = failure.fault ?? {};
  const point = claim?.series ? counterexample : witnesses?.[0];
  const [here, above, below] = point
    ? [value, value + 1n, value - 1n].map((near) => gap(failure, near === value ? [] : [put(near)], point))
    : [];
  const step =
    here === undefined || above === undefined || below === undefined ? undefined : zeroOf(here, above, below);
  return step === undefined ? [] : [value + step];
}

export const anyNumber: Rule = {
  name: "a number",
  example: ["a(n) = 17*a(n-5) + a(n-10)", "a(n) = 11*a(n-5) + a(n-10)"],
  penalty: 7,
  edits: (failure) =>
    integersOf(failure).flatMap((written) => {
      const { item, value, previous } = written;
      const values =
        previous?.text === "^"
          ? [value + 2n, value - 2n, value + 3n, value - 3n]
          : solve(failure, value, (near) => replace(item, near));
      return values.flatMap((right) => rewrite(failure, written, right));
    }),
};

export const coefficient: Rule = {
  name: "a missing coefficient",
  example: ["a(n) = a(n-3) + a(n-6)", "a(n) = 4*a(n-3) + a(n-6)"],
  penalty: 8,
  edits: (failure) =>
    failure.outline.positions
      .filter(
        ({ item, previous, sum }) =>
          !previous && item.type !== "number" && (sum.terms.length > 1 || !sum.after),
      )
      .flatMap(({ item }) => {
        const put = (value: bigint) => insert(item.from, `${value}${failure.outline.isLatex ? "" : "*"}`);
        const [one, two] = [[], [put(2n)]].map(
          (changes) => failure.fault && gap(failure, changes, failure.fault.witnesses[0] as Point),
        );
        if (one === undefined || two === undefined || Q.equal(one, two)) return [];
        const value = Q.add(1n, Q.divide(one, Q.subtract(one, two)));
        const values = typeof value === "bigint" && value > 2n ? [2n, value] : [2n];
        return values.map((right) => ({
          changes: [put(right)],
          description: `a factor ${right} is missing`,
        }));
      }),
};
