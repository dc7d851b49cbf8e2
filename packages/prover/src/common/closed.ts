/** Closed forms: sums of terms c * t^j * rate^t * ..., in parameters t that are natural numbers. */
import { bitLength, lcm, NoValue, Q, type Rational, root } from "@seqcheck/exact";
import { outside } from "./outside.ts";

/** t^degree * rate^t. The rate is not 0, and the factor is not 1. */
export interface Factor {
  readonly parameter: number;
  readonly degree: number;
  readonly rate: Rational;
}

export interface Monomial {
  readonly coefficient: Rational;
  /** In order of their parameters, one for each at most. */
  readonly factors: readonly Factor[];
  readonly key: string;
}

/** No two monomials have the same factors and none is 0, so only the empty form vanishes everywhere. */
export type Closed = readonly Monomial[];

const MAX_PRODUCTS = 4096;
const MAX_DEGREE = 128;
const MAX_COEFFICIENT_BITS = 2 ** 14;

function monomial(coefficient: Rational, factors: readonly Factor[]): Closed {
  if (coefficient === 0n) return [];
  const key = factors.map(({ parameter, degree, rate }) => `${parameter}^${degree}*${rate}`).join();
  return [{ coefficient, factors, key }];
}

export const constant = (value: Rational): Closed => monomial(value, []);
export const parameter = (id: number): Closed => monomial(1n, [{ parameter: id, degree: 1, rate: 1n }]);
export const geometric = (id: number, rate: Rational): Closed =>
  rate === 1n ? constant(1n) : monomial(1n, [{ parameter: id, degree: 0, rate }]);

export function sum(forms: readonly Closed[]): Closed {
  const merged = new Map<string, Monomial>();
  for (const form of forms) {
    for (const term of form) {
      const like = merged.get(term.key);
      merged.set(term.key, like ? { ...term, coefficient: Q.add(like.coefficient, term.coefficient) } : term);
    }
  }
  return [...merged.values()].filter((term) => term.coefficient !== 0n);
}

export const add = (x: Closed, y: Closed): Closed => (x.length === 0 ? y : y.length === 0 ? x : sum([x, y]));
export const plus = (x: Closed, amount: Rational): Closed => add(x, constant(amount));
export const negate = (x: Closed): Closed => scale(x, -1n);
export const subtract = (x: Closed, y: Closed): Closed => add(x, negate(y));

export const scale = (x: Closed, by: Rational): Closed =>
  by === 0n ? [] : x.map((term) => ({ ...term, coefficient: modest(Q.multiply(term.coefficient, by)) }));

const size = (x: Rational): number => Math.max(bitLength(Q.numerator(x)), bitLength(Q.denominator(x)));
const tooLarge = (): never => outside("a constant too large for a proof");
const modest = (x: Rational): Rational => (size(x) > MAX_COEFFICIENT_BITS ? tooLarge() : x);

/** A power small enough to be a coefficient. */
export function raise(base: Rational, exponent: bigint): Rational {
  if (base === 1n || base === -1n) return exponent % 2n === 0n ? 1n : base;
  if ((size(base) - 1) * Math.abs(Number(exponent)) > MAX_COEFFICIENT_BITS) tooLarge();
  return Q.power(base, exponent);
}

function mergeFactors(x: readonly Factor[], y: readonly Factor[]): Factor[] {
  const merged = new Map(x.map((factor) => [factor.parameter, factor]));
  for (const factor of y) {
    const { degree = 0, rate = 1n } = merged.get(factor.parameter) ?? {};
    if (degree + factor.degree > MAX_DEGREE) outside(`a degree above ${MAX_DEGREE}`);
    merged.set(factor.parameter, {
      parameter: factor.parameter,
      degree: degree + factor.degree,
      rate: modest(Q.multiply(rate, factor.rate)),
    });
  }
  return [...merged.values()]
    .filter(({ degree, rate }) => degree > 0 || rate !== 1n)
    .sort((a, b) => a.parameter - b.parameter);
}

export function multiply(x: Closed, y: Closed): Closed {
  if (isConstant(x)) return scale(y, constantTerm(x));
  if (isConstant(y)) return scale(x, constantTerm(y));
  if (x.length * y.length > MAX_PRODUCTS) outside("a product with too many terms");
  return sum(
    x.flatMap((a) =>
      y.map((b) =>
        monomial(modest(Q.multiply(a.coefficient, b.coefficient)), mergeFactors(a.factors, b.factors)),
      ),
    ),
  );
}

/** 1/x, for a single term c * rate^t * ..., which is nowhere 0. */
export function reciprocal(x: Closed): Closed {
  const [term, ...others] = x;
  if (!term) throw new NoValue("undefined", "division by zero");
  if (others.length > 0 || term.factors.some(({ degree }) => degree > 0)) {
    outside("division by something other than a constant or a power");
  }
  return monomial(
    Q.invert(term.coefficient),
    term.factors.map((factor) => ({ ...factor, rate: Q.invert(factor.rate) })),
  );
}

export const isConstant = (x: Closed): boolean => x.every((term) => term.key === "");
export const isPlainlyInteger = (x: Closed): boolean =>
  x.every(
    ({ coefficient, factors }) =>
      typeof coefficient === "bigint" && factors.every(({ rate }) => typeof rate === "bigint"),
  );
export const constantTerm = (x: Closed): Rational => x.find((term) => term.key === "")?.coefficient ?? 0n;
export const commonDenominator = (x: Closed): bigint =>
  x.reduce((common, term) => lcm(common, Q.denominator(term.coefficient)), 1n);

/** Whether x is negative everywhere or nowhere, if the signs of its coefficients show it. No rate is negative. */
export function isPlainlyNegative(x: Closed): boolean | undefined {
  if (x.every(({ coefficient }) => Q.sign(coefficient) > 0)) return false;
  return x.every(({ coefficient }) => Q.sign(coefficient) < 0) && valueAt(x, []) !== 0n ? true : undefined;
}

export const keyOf = (x: Closed): string =>
  x
    .map((term) => `${term.coefficient}:${term.key}`)
    .sort()
    .join(" ");

export const parametersOf = (x: Closed): number[] =>
  [...new Set(x.flatMap((term) => term.factors.map((factor) => factor.parameter)))].sort((a, b) => a - b);

export interface Affine {
  readonly slopes: ReadonlyMap<number, Rational>;
  readonly shift: Rational;
}

const isParameter = ({ degree, rate }: Factor): boolean => degree === 1 && rate === 1n;

/** x as a constant plus multiples of single factors, if all those pass `allowed`: by default, bare parameters. */
export function asAffine(x: Closed, allowed = isParameter): Affine | undefined {
  const slopes = new Map<number, Rational>();
  for (const { coefficient, factors } of x) {
    const [factor] = factors;
    if (!factor) continue;
    if (factors.length > 1 || !allowed(factor)) return undefined;
    slopes.set(factor.parameter, coefficient);
  }
  return { slopes, shift: constantTerm(x) };
}

/** base^exponent where that is rational; a fraction as exponent needs a positive base. */
function rationalPower(base: Rational, exponent: Rational): Rational | undefined {
  if (typeof exponent === "bigint") return raise(base, exponent);
  if (Q.sign(base) <= 0) return undefined;
  const candidate = Q.ratio(root(Q.numerator(base), exponent.den), root(Q.denominator(base), exponent.den));
  return Q.equal(raise(candidate, exponent.den), base) ? raise(candidate, exponent.num) : undefined;
}

/** base^exponent for a base other than 0, if the exponent is affine and every rate comes out rational. */
export function exponential(base: Rational, exponent: Closed): Closed | undefined {
  const affine = asAffine(exponent);
  const coefficient = affine && rationalPower(base, affine.shift);
  if (!affine || coefficient === undefined) return undefined;
  let result = constant(coefficient);
  for (const [id, slope] of affine.slopes) {
    const rate = rationalPower(base, slope);
    if (rate === undefined) return undefined;
    result = multiply(result, geometric(id, rate));
  }
  return result;
}

/** x with an affine form that has integer coefficients in place of a parameter. */
export function substitute(x: Closed, id: number, replacement: Closed): Closed {
  const powers = [constant(1n)];
  const powerOf = (degree: number): Closed => {
    powers[degree] ??= multiply(powerOf(degree - 1), replacement);
    return powers[degree];
  };
  return sum(
    x.map((term) => {
      const factor = term.factors.find((candidate) => candidate.parameter === id);
      if (!factor) return [term];
      const others = term.factors.filter((candidate) => candidate !== factor);
      const rest = multiply(monomial(term.coefficient, others), powerOf(factor.degree));
      if (factor.rate === 1n) return rest;
      return multiply(
        rest,
        exponential(factor.rate, replacement) ?? outside("an exponent that is not affine"),
      );
    }),
  );
}

/** The value where parameter i is `point[i]`, or 0 if that is absent. */
export function valueAt(x: Closed, point: readonly bigint[]): Rational {
  let total: Rational = 0n;
  for (const { coefficient, factors } of x) {
    let product = coefficient;
    for (const { parameter: id, degree, rate } of factors) {
      const t = point[id] ?? 0n;
      product = Q.multiply(product, Q.multiply(t ** BigInt(degree), raise(rate, t)));
    }
    total = Q.add(total, product);
  }
  return total;
}
