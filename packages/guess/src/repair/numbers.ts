/** A wrong number. Beyond a step of one it is not searched for, but solved for. */
import { abs, denominator, numerator, Q, type Rational } from "@seqcheck/exact";
import {
  addTo,
  applyChanges,
  bracket,
  type Change,
  contains,
  divideBy,
  insert,
  isInteger,
  multiplyBy,
  replace,
  signFor,
} from "../spelling/index.ts";
import { isConstantIndex, usesOf } from "./offsets.ts";
import type { Edit, Failure, Rule } from "./rule.ts";
import type { Point } from "./screen.ts";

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
    return integersOf(failure)
      .filter(({ sum, term }) => term.items.length > 1 || sum.terms.length === 1 || !indices.includes(sum))
      .flatMap((written) => [1n, -1n].flatMap((step) => rewrite(failure, written, written.value + step)));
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
          ? [value + 2n, value - 2n]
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

/** What `measure` gives of the two sides, if that is the same at every witness. */
function steady(
  { fault, screen }: Failure,
  measure: (left: Rational, right: Rational, n: bigint) => Rational | undefined,
) {
  const values = (fault?.witnesses ?? []).flatMap((point) => {
    const sides = fault && screen.sides(fault.claim, point);
    return (sides && measure(...sides, [...point.values()][0] ?? 0n)) ?? [];
  });
  return values.every((value) => Q.equal(value, values[0] as Rational)) ? values[0] : undefined;
}

/** A constant that is larger than this is a formula of its own, and no slip. */
const SMALL = 1000n;

export const wholeSide: Rule = {
  name: "a missing constant or factor",
  example: ["Sum_{k=0..n} a(k) = a(n+2)", "Sum_{k=0..n} a(k) = a(n+2) - 1"],
  penalty: 2,
  edits(failure) {
    const { outline, fault } = failure;
    const n = fault?.claim.series ? undefined : fault?.claim.variables[0];
    const quotient = (left: Rational, right: Rational) => (right === 0n ? undefined : Q.divide(left, right));
    const difference = n && steady(failure, Q.subtract);
    const factor = steady(failure, quotient);
    const alternating =
      n && steady(failure, (left, right, at) => quotient(at % 2n ? Q.negate(left) : left, right));
    const slope = n && steady(failure, (left, right, at) => quotient(Q.subtract(left, right), at));
    const isSmall = (x: Rational | undefined | ""): x is Rational =>
      !!x && abs(numerator(x)) * denominator(x) <= SMALL;
    const sides = outline.sums.filter(({ before }, i) =>
      before ? /^[=:]$/.test(before.text) || before.type === "heading" : i === 0 && outline.isSide,
    );
    return sides.flatMap((side) => {
      const edits: Edit[] = [];
      const add = (changes: readonly Change[], description: string) => edits.push({ changes, description });
      if (isSmall(difference) && typeof difference === "bigint")
        add(addTo(outline, side, difference), `it is off by ${abs(difference)}`);
      if (slope === 1n || slope === -1n)
        add([insert(side.to, signFor(outline, slope, false) + n)], `it is off by ${n}`);
      if (factor === -1n) add(bracket(outline, side, "-"), "it has the opposite sign");
      else if (isSmall(factor) && numerator(factor) === 1n)
        add(
          divideBy(outline, side, `${denominator(factor)}`),
          `it is ${denominator(factor)} times too large`,
        );
      else if (isSmall(factor) && typeof factor === "bigint")
        add(multiplyBy(outline, side, `${factor}`), `a factor ${factor} is missing`);
      if (alternating === 1n || alternating === -1n) {
        const exponent = alternating === 1n ? n : outline.isLatex ? `{${n}+1}` : `(${n}+1)`;
        add(multiplyBy(outline, side, `(-1)^${exponent}`), "every other sign is wrong");
      }
      return edits;
    });
  },
};
