/** Formulas written as the OEIS writes them. */
import {
  abs,
  bitLength,
  denominator,
  lcm,
  numerator,
  P,
  type Polynomial,
  Q,
  type Rational,
  type Terms,
} from "@seqcheck/exact";

/** A multiple of an expression; that of "" is a constant. */
export type Part = readonly [coefficient: Rational, text: string];

/** Whether a text has a sign, or `mod`, outside all brackets. */
function isCompound(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    depth += "([{".includes(character) ? 1 : ")]}".includes(character) ? -1 : 0;
    if (depth === 0 && "+- ".includes(character)) return true;
  }
  return false;
}

export const asFactor = (text: string): string => (isCompound(text) ? `(${text})` : text);
const asAtom = (text: string) => (/^\w+(?:\(\w+\))?$/.test(text) ? text : `(${text})`);

export const power = (base: string, exponent: number | bigint | string): string =>
  `${exponent}` === "0" ? "" : `${exponent}` === "1" ? base : `${asFactor(base)}^${asAtom(`${exponent}`)}`;

export function product(...factors: string[]): string {
  const present = factors.filter((factor) => factor !== "" && factor !== "1");
  return present.length > 1 ? present.map(asFactor).join("*") : (present[0] ?? "");
}

/** `constant * above / below`, for lists of factors. */
export function quotient(
  constant: Rational,
  above: readonly string[],
  below: readonly string[] = [],
): string {
  const top = product(`${abs(numerator(constant))}`, ...above) || "1";
  const divisors = [`${denominator(constant)}`, ...below].filter((factor) => factor !== "" && factor !== "1");
  const isWhole = Q.sign(constant) > 0 && divisors.length === 0;
  const bottom =
    divisors.length > 1 ? `/(${product(...divisors)})` : divisors.map((one) => `/${asFactor(one)}`).join("");
  return isWhole ? top : `${Q.sign(constant) < 0 ? "-" : ""}${asFactor(top)}${bottom}`;
}

export const negated = (term: string): string => (term.startsWith("-") ? term.slice(1) : `-${term}`);

/** Two sums, one after the other. */
export const plus = (left: string, right: string): string =>
  right.startsWith("-") ? `${left} - ${right.slice(1)}` : `${left} + ${right}`;

/** Term by term. `gap` is the space around a sign. */
export function sum(parts: readonly Part[], gap = " "): string {
  const present = parts.filter(([c]) => c !== 0n);
  const terms = present.map(([c, text], i) => {
    const factor = present.length > 1 ? asFactor(text) : text;
    if (i === 0) return quotient(c, [factor]);
    return `${gap}${Q.sign(c) < 0 ? "-" : "+"}${gap}${quotient(Q.sign(c) < 0 ? Q.negate(c) : c, [factor])}`;
  });
  return terms.join("") || "0";
}

/** Over a common denominator, and led by a positive term if there is one. */
export function combination(parts: readonly Part[]): string {
  const common = parts.map(([c]) => denominator(c)).reduce(lcm, 1n);
  const present = parts.filter(([c]) => c !== 0n).map(([c, text]): Part => [Q.multiply(c, common), text]);
  const lead = Math.max(
    0,
    present.findIndex(([c]) => Q.sign(c) > 0),
  );
  return quotient(Q.ratio(1n, common), [sum([...present.splice(lead, 1), ...present])]);
}

/** `scale*variable + shift`, as an index is written. */
export const affine = (variable: string, shift: number | bigint, scale: number | bigint = 1): string =>
  sum(
    [
      [BigInt(scale), variable],
      [BigInt(shift), ""],
    ],
    "",
  );

/** A polynomial in x is written from its constant term up, and any other from its leading term down. */
export function partsOf(p: Polynomial, variable: string): Part[] {
  const parts = p.map((c, i): Part => [c, power(variable, i)]);
  return variable === "x" ? parts : parts.reverse();
}

export const polynomial = (p: Polynomial, variable: string): string =>
  sum(partsOf(p, variable), p.length === 2 && variable !== "x" ? "" : " ");

/** Finding roots takes time of about the cube of the degree times the square of the bits, so larger ones are left. */
const MAX_ROOT_WORK = 4e7;

/** The rational roots of a polynomial, if they can be had quickly. */
export function smallRoots(p: Polynomial): Rational[] {
  if (P.degree(p) < 1) return [];
  const whole = P.primitive(p);
  const bits = bitLength(P.rootBound(whole)) + bitLength(whole.at(-1) as bigint);
  return P.degree(p) ** 3 * bits ** 2 > MAX_ROOT_WORK ? [] : P.rationalRoots(p);
}

/** p is the constant times these powers: of its linear factors, and of the rest. Each is written from a positive term. */
export function factorsOf(p: Polynomial, variable: string): [constant: Rational, factors: string[]] {
  let rest = p;
  const factors: string[] = [];
  const divideOut = (divisor: Polynomial) => {
    const whole = P.primitive(divisor);
    const factor = variable === "x" && (whole.find(Boolean) ?? 0n) < 0n ? P.negate(whole) : whole;
    let exponent = 0;
    for (; P.isZero(P.remainder(rest, factor)); exponent++) rest = P.quotient(rest, factor);
    factors.push(power(polynomial(factor, variable), exponent));
  };
  const zeros = Math.max(0, p.findIndex(Boolean));
  if (zeros > 0) factors.push(power(variable, zeros));
  rest = p.slice(zeros);
  const roots = smallRoots(rest);
  const order = (a: Rational, b: Rational) =>
    Number(denominator(a) - denominator(b) || abs(numerator(a)) - abs(numerator(b)));
  for (const zero of roots.reverse().sort(order)) divideOut([Q.negate(zero), 1n]);
  if (P.degree(rest) > 0) divideOut(rest);
  return [P.leading(rest), factors];
}

export const shortest = (...texts: (string | undefined)[]): string =>
  texts
    .filter((text) => text !== undefined)
    .reduce((best, text) => (text.length < best.length ? text : best));

/** As a multiple of its factors, or of itself if that is much shorter. */
export function factored(p: Polynomial, variable: string): [constant: Rational, factors: string[]] {
  const [constant, factors] = factorsOf(p, variable);
  const whole = constant === 0n ? "" : polynomial(P.scale(p, Q.invert(constant)), variable);
  return [constant, product(...factors).length > 1.5 * whole.length ? [whole] : factors];
}

/** The polynomial times an expression, as a part of a sum. */
export function multiple(p: Polynomial, variable: string, text: string): Part {
  const [constant, factors] = factored(p, variable);
  return [constant, product(...factors, text)];
}

export const initialValues = ({ offset, values }: Terms, count: number, name = "a"): string[] =>
  values.slice(0, count).map((value, i) => `${name}(${offset + BigInt(i)}) = ${value}`);

/** `a(0) = 1, a(n) = ... for n >= 1`: the first `count` terms are given, and the rest are `expression`. */
export const definition = (terms: Terms, count: number, expression: string): string =>
  [...initialValues(terms, count), `a(n) = ${expression} for n >= ${terms.offset + BigInt(count)}`].join(
    ", ",
  );

/** The sequence whose terms from `offset` on are the coefficients of `constant * above / below`. */
export function generatingFunction(
  offset: bigint,
  constant: Rational,
  above: readonly string[],
  below: readonly string[] = [],
): string {
  if (offset >= 0n) return `G.f.: ${quotient(constant, [power("x", offset), ...above], below)}`;
  return `a(n) = [x^(${affine("n", -offset)})] ${asFactor(quotient(constant, above, below))} for n >= ${offset}`;
}
