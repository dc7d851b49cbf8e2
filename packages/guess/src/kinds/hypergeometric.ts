/** Terms whose ratio is a rational function of n. With rational roots, they are written in factorials. */
import { denominator, numerator, P, type Polynomial, Q, type Rational, type Terms } from "@seqcheck/exact";
import { affine, definition, factorial, factorsOf, type Kind, power, quotient, upTo } from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";
import { type Holonomic, recurrenceText, recurrenceWith } from "./p-recursive.ts";
import { factorials, type Ratio, rationalPart } from "./term-ratio.ts";

/** A factor (m*n + shift)!, or its reciprocal. */
interface Factorial {
  readonly m: bigint;
  readonly isAbove: boolean;
  shift: bigint;
}

/** Moves linear factors of the rational function into the factorials: n!*(n+1) is (n+1)!, and n!/n is (n-1)!. */
function absorb(factors: readonly Factorial[], rational: Ratio): Ratio {
  const sides = [rational.below, rational.above];
  const take = (isAbove: boolean, linear: Polynomial) => {
    const { quotient: rest, remainder } = P.divide(sides[Number(isAbove)] as Polynomial, linear);
    if (P.isZero(remainder)) sides[Number(isAbove)] = rest;
    return P.isZero(remainder);
  };
  for (const factor of factors) {
    while (take(factor.isAbove, [factor.shift + 1n, factor.m])) factor.shift++;
    while (take(!factor.isAbove, [factor.shift, factor.m])) factor.shift--;
  }
  return { above: sides[1] as Polynomial, below: sides[0] as Polynomial };
}

function factorialTexts(factors: readonly Factorial[]): [above: string[], below: string[]] {
  const [above = [], below = []] = [true, false].map((side) =>
    factors.filter(({ isAbove }) => isAbove === side),
  );
  const index = ({ m, shift }: Factorial) => affine("n", shift, m);
  const binomials = above.splice(0).flatMap((top) => {
    const k = below.find((one) =>
      below.some(
        (other) => other !== one && one.m + other.m === top.m && one.shift + other.shift === top.shift,
      ),
    );
    if (!k) {
      above.push(top);
      return [];
    }
    below.splice(below.indexOf(k), 1);
    below.splice(
      below.findIndex(({ m, shift }) => m + k.m === top.m && shift + k.shift === top.shift),
      1,
    );
    return `binomial(${index(top)}, ${index(k)})`;
  });
  const texts = (side: readonly Factorial[]) =>
    side.map((one) => (index(one) === "n" ? "n!" : `(${index(one)})!`));
  const powers = (all: readonly string[]) =>
    [...new Set(all)].map((text) => {
      const count = all.filter((other) => other === text).length;
      return count > 1 ? `${text.endsWith("!") ? `(${text})` : text}^${count}` : text;
    });
  return [powers([...binomials, ...texts(above)]), powers(texts(below))];
}

function closedForms(
  terms: Terms,
  { coefficients: [lead = P.ONE, trail = P.ZERO], initial }: Holonomic,
): string[] {
  const [exponents, ratio] = factorials({ above: P.negate(trail), below: lead });
  const rational = rationalPart(ratio);
  const base = Q.divide(P.leading(ratio.above), P.leading(ratio.below));
  const last = terms.offset + BigInt(initial);
  if (!rational || last < 0n || last > 1000n) return [];
  return [false, true].flatMap((isAbsorbed) => {
    const factors = [...exponents].flatMap(([m, exponent]) =>
      upTo(Math.abs(exponent)).map(() => ({ m, isAbove: exponent > 0, shift: 0n })),
    );
    const { above, below } = isAbsorbed ? absorb(factors, rational) : rational;
    const shapeAt = (n: bigint): Rational | undefined => {
      if (P.evaluate(below, n) === 0n || factors.some(({ m, shift }) => m * n + shift < 0n)) return undefined;
      const start = Q.multiply(Q.power(base, n), Q.divide(P.evaluate(above, n), P.evaluate(below, n)));
      return factors.reduce(
        (x, { m, shift, isAbove }) => (isAbove ? Q.multiply : Q.divide)(x, factorial(m * n + shift)),
        start,
      );
    };
    const shape = shapeAt(last);
    if (!shape) return [];
    const constant = Q.divide(terms.values[initial] ?? 0n, shape);
    const given =
      1 +
      terms.values
        .slice(0, initial)
        .findLastIndex(
          (value, i) =>
            `${value}` !== `${Q.multiply(constant, shapeAt(terms.offset + BigInt(i)) ?? 0n)}` ||
            shapeAt(terms.offset + BigInt(i)) === undefined,
        );
    const [[c, top], [d, bottom], [over, under]] = [
      factorsOf(above, "n"),
      factorsOf(below, "n"),
      factorialTexts(factors),
    ];
    const [up, down] = [numerator(base), denominator(base)].map((k) => (k === 1n ? "" : power(`${k}`, "n")));
    return definition(
      terms,
      given,
      quotient(
        Q.multiply(constant, Q.divide(c, d)),
        [up ?? "", ...top, ...over],
        [down ?? "", ...bottom, ...under],
      ),
    );
  });
}

export const hypergeometric: Kind = {
  name: "hypergeometric term",
  example: "a(n) = binomial(2*n, n)/(n+1) for n >= 0",
  unless: RATIONAL,
  fit(terms) {
    const found = recurrenceWith(terms, [1]);
    if (found?.coefficients.length !== 2 || found.parameters >= terms.values.length) return [];
    const lengthOf = (form: string) => form.replaceAll("binomial", "C").length;
    const closed = closedForms(terms, found)
      .sort((a, b) => lengthOf(a) - lengthOf(b))
      .slice(0, 1);
    return [{ forms: [...closed, recurrenceText(terms, found)], parameters: found.parameters }];
  },
};
