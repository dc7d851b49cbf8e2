/** A side that is wrong as a whole, by a constant or a factor that its values show. */
import { abs, denominator, numerator, Q, type Rational } from "@seqcheck/exact";
import { addTo, bracket, type Change, divideBy, insert, multiplyBy, signFor } from "../../spelling/index.ts";
import type { Edit, Failure, Rule } from "../rule.ts";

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
      // A larger number is more often the sign of a wrong index, or of missing brackets.
      const add = (changes: readonly Change[], description: string, number = 1n) =>
        edits.push({ changes, description, penalty: 2 * Math.log2(Math.max(1, Number(abs(number)) - 1)) });
      if (isSmall(difference) && typeof difference === "bigint")
        add(addTo(outline, side, difference), `it is off by ${abs(difference)}`, difference);
      if (slope === 1n || slope === -1n)
        add([insert(side.to, signFor(outline, slope, false) + n)], `it is off by ${n}`);
      if (factor === -1n) add(bracket(outline, side, "-"), "it has the opposite sign");
      else if (isSmall(factor) && numerator(factor) === 1n) {
        const divisor = denominator(factor);
        add(divideBy(outline, side, `${divisor}`), `it is ${divisor} times too large`, divisor);
      } else if (isSmall(factor) && typeof factor === "bigint")
        add(multiplyBy(outline, side, `${factor}`), `a factor ${factor} is missing`, factor);
      if (alternating === 1n || alternating === -1n) {
        const exponent = alternating === 1n ? n : outline.isLatex ? `{${n}+1}` : `(${n}+1)`;
        add(multiplyBy(outline, side, `(-1)^${exponent}`), "every other sign is wrong");
      }
      return edits;
    });
  },
};
