/** Terms whose ratio is a rational function of n. With rational roots, they are written in factorials. */
import {
  denominator,
  floorMod,
  numerator,
  P,
  type Polynomial,
  Q,
  type Rational,
  type Terms,
} from "@seqcheck/exact";
import { affine, definition, factorsOf, type Kind, power, quotient, upTo } from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";
import { type Holonomic, recurrenceText, recurrenceWith } from "./p-recursive.ts";

const MAX_MULTIPLE = 12n;
const MAX_SHIFT = 60;

/** The ratio of a(n) to a(n-1). */
interface Ratio {
  readonly above: Polynomial;
  readonly below: Polynomial;
}

function lowest(above: Polynomial, below: Polynomial): Ratio {
  const common = P.gcd(above, below);
  return { above: P.quotient(above, common), below: P.quotient(below, common) };
}

/** How many more zeros than poles a ratio has at the numbers that are -1/m modulo 1. */
function excess({ above, below }: Ratio, m: bigint): number {
  const count = (p: Polynomial): number => {
    const zeros =
      P.degree(p) > 0
        ? P.rationalRoots(p).filter((z) => denominator(z) === m && floorMod(numerator(z) + 1n, m) === 0n)
        : [];
    return (
      zeros.length && zeros.length + count(zeros.reduce((rest, z) => P.quotient(rest, [Q.negate(z), 1n]), p))
    );
  };
  return count(above) - count(below);
}

/** The exponents of (m*n)! that leave a rational function times c^n, by Gauss's multiplication formula; and the ratio of that. */
function factorials(whole: Ratio): [Map<bigint, number>, Ratio] {
  const exponents = new Map<bigint, number>();
  let ratio = whole;
  for (let m = MAX_MULTIPLE; m > 0n; m--) {
    const exponent = excess(ratio, m);
    if (exponent === 0) continue;
    const step = P.power(
      upTo(Number(m)).reduce((p, j) => P.multiply(p, [BigInt(-j), m]), P.ONE),
      Math.abs(exponent),
    );
    ratio =
      exponent > 0
        ? lowest(ratio.above, P.multiply(ratio.below, step))
        : lowest(P.multiply(ratio.above, step), ratio.below);
    exponents.set(m, exponent);
  }
  return [exponents, ratio];
}

/** The rational function r with r(n)/r(n-1) = above/below up to a constant: Gosper's normal form, on both sides. */
function rationalPart(ratio: Ratio): Ratio | undefined {
  let { above, below } = ratio;
  let [top, bottom] = [P.ONE, P.ONE];
  for (const h of upTo(2 * MAX_SHIFT).map((i) => (i % 2 ? -(i + 1) / 2 : i / 2 + 1))) {
    if (P.degree(above) < 1) break;
    const common = P.gcd(above, P.shift(below, BigInt(h)));
    [above, below] = [P.quotient(above, common), P.quotient(below, P.shift(common, BigInt(-h)))];
    for (let j = 0; j < h; j++) top = P.multiply(top, P.shift(common, BigInt(-j)));
    for (let j = 1; j <= -h; j++) bottom = P.multiply(bottom, P.shift(common, BigInt(j)));
  }
  return P.degree(above) === 0 && P.degree(below) === 0 ? lowest(top, bottom) : undefined;
}

const factorial = (n: bigint): bigint => upTo(Number(n)).reduce((total, k) => total * BigInt(k + 1), 1n);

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
