/** Linear forms in the variables of a proof. */
import {
  fromRational,
  lcm,
  M,
  type Multivariate,
  Q,
  type Rational,
  type RationalFunction,
} from "@seqcheck/exact";

/** The variables by number: parameters are those below `N`, which is the index, and `K` is that of a sum. */
export const N = 6;
export const K = 7;
const CONSTANT = 8;

export const PARAMETERS: readonly number[] = Array.from({ length: N }, (_, i) => i);

/** The coefficient of each variable, and then the constant term. */
export type Linear = readonly Rational[];

/** What variables are replaced by. One without an image stays. */
export type Images = Readonly<Record<number, Linear>>;

const ZERO: Linear = Array<Rational>(CONSTANT + 1).fill(0n);

export const constant = (c: Rational): Linear => ZERO.with(CONSTANT, c);
export const variable = (index: number): Linear => ZERO.with(index, 1n);

export const slope = (form: Linear, index: number): Rational => form[index] as Rational;
export const constantTerm = (form: Linear): Rational => slope(form, CONSTANT);

export const add = (x: Linear, y: Linear): Linear =>
  x.map((c, i) => (y[i] === 0n ? c : Q.add(c, slope(y, i))));
export const scale = (x: Linear, by: Rational): Linear => x.map((c) => (c === 0n ? c : Q.multiply(c, by)));
export const negate = (x: Linear): Linear => scale(x, -1n);
export const subtract = (x: Linear, y: Linear): Linear => add(x, negate(y));
export const plus = (x: Linear, c: Rational): Linear => x.with(CONSTANT, Q.add(constantTerm(x), c));

/** period*v + residue. */
export const progression = (index: number, period: bigint, residue: bigint): Linear =>
  constant(residue).with(index, period);

export const variablesOf = (form: Linear): number[] => [...PARAMETERS, N, K].filter((i) => form[i] !== 0n);

export const asConstant = (form: Linear): Rational | undefined =>
  form.every((c, i) => c === 0n || i === CONSTANT) ? constantTerm(form) : undefined;

export const hasParameters = (form: Linear): boolean => PARAMETERS.some((i) => form[i] !== 0n);
export const hasIndex = (form: Linear): boolean => form[N] !== 0n || form[K] !== 0n;

export const parameterPart = (form: Linear): Linear => form.map((c, i) => (i < N ? c : 0n));
export const withoutParameters = (form: Linear): Linear => form.map((c, i) => (i < N ? 0n : c));
export const withoutConstant = (form: Linear): Linear => form.with(CONSTANT, 0n);

export const keyOf = (form: Linear): string => form.join();

export const substitute = (form: Linear, images: Images): Linear =>
  variablesOf(form).reduce(
    (sum, i) => add(sum, scale(images[i] ?? variable(i), slope(form, i))),
    constant(constantTerm(form)),
  );

const commonDenominator = (form: Linear) =>
  form.reduce<bigint>((all, c) => (typeof c === "bigint" ? all : lcm(all, c.den)), 1n);

/** The least positive multiple with integer coefficients. */
export const integral = (form: Linear): Linear => scale(form, commonDenominator(form));

export function toFunction(form: Linear): RationalFunction {
  const c = asConstant(form);
  if (c !== undefined) return fromRational(c);
  const whole = integral(form) as readonly bigint[];
  const num = variablesOf(form).reduce<Multivariate>(
    (sum, i) => M.of(i, [sum, whole[i] as bigint]),
    whole[CONSTANT] as bigint,
  );
  return { num, den: commonDenominator(form) };
}

export function fromFunction({ num, den }: RationalFunction): Linear | undefined {
  if (typeof den !== "bigint") return undefined;
  const form = [...ZERO];
  let rest = num;
  while (typeof rest !== "bigint") {
    const [below, c, higher] = rest.coefficients;
    if (higher !== undefined || typeof c !== "bigint") return undefined;
    form[rest.variable] = Q.ratio(c, den);
    rest = below as Multivariate;
  }
  return form.with(CONSTANT, Q.ratio(rest, den));
}

/** The same images as polynomials. Their coefficients must be integers. */
export const toPolynomials = (images: Images): (Multivariate | undefined)[] =>
  [...PARAMETERS, N, K].map((i) => images[i] && toFunction(images[i]).num);
