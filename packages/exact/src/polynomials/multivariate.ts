/** Polynomials in several variables over the integers, in the recursive dense representation. */
import { sizeOf } from "../numbers/cost.ts";
import { gcd } from "../numbers/integer.ts";

/**
 * Variables are numbered from 0. A polynomial is an integer, or has positive degree in its greatest variable, with
 * coefficients in the lesser ones from the constant term up. So equal polynomials have equal representations.
 */
export type Multivariate =
  bigint | { readonly variable: number; readonly coefficients: readonly Multivariate[] };

/** From its coefficients, which hold lesser variables only. */
export function of(variable: number, coefficients: readonly Multivariate[]): Multivariate {
  let length = coefficients.length;
  while (length > 0 && coefficients[length - 1] === 0n) length--;
  if (length <= 1) return coefficients[0] ?? 0n;
  return {
    variable,
    coefficients: length < coefficients.length ? coefficients.slice(0, length) : coefficients,
  };
}

export const variable = (index: number): Multivariate => of(index, [0n, 1n]);

/** The greatest variable; -1 for a constant. */
export const mainVariable = (p: Multivariate): number => (typeof p === "bigint" ? -1 : p.variable);

/** Replaces each integer coefficient. */
export const map = (p: Multivariate, change: (c: bigint) => bigint): Multivariate =>
  typeof p === "bigint"
    ? change(p)
    : of(
        p.variable,
        p.coefficients.map((c) => map(c, change)),
      );

/** Combines the integer coefficients. */
export const fold = <T>(p: Multivariate, combine: (total: T, c: bigint) => T, start: T): T =>
  typeof p === "bigint"
    ? combine(start, p)
    : p.coefficients.reduce<T>((total, c) => fold(c, combine, total), start);

export const negate = (p: Multivariate): Multivariate => map(p, (c) => -c);

export function add(p: Multivariate, q: Multivariate): Multivariate {
  if (typeof p === "bigint") return typeof q === "bigint" ? p + q : p === 0n ? q : add(q, p);
  if (q === 0n) return p;
  if (mainVariable(q) > p.variable) return add(q, p);
  const sum = [...p.coefficients];
  const others = coefficientsIn(q, p.variable);
  for (let i = 0; i < others.length; i++) sum[i] = add(sum[i] ?? 0n, others[i] as Multivariate);
  return of(p.variable, sum);
}

export const subtract = (p: Multivariate, q: Multivariate): Multivariate => add(p, negate(q));

export function multiply(p: Multivariate, q: Multivariate): Multivariate {
  if (typeof p === "bigint") return typeof q === "bigint" ? p * q : multiply(q, p);
  if (q === 0n) return q;
  if (q === 1n) return p;
  if (typeof q === "bigint" || q.variable < p.variable)
    return { variable: p.variable, coefficients: p.coefficients.map((c) => multiply(c, q)) };
  if (q.variable > p.variable) return multiply(q, p);
  const product = Array<Multivariate>(p.coefficients.length + q.coefficients.length - 1).fill(0n);
  p.coefficients.forEach((a, i) => {
    if (a === 0n) return;
    for (let j = 0; j < q.coefficients.length; j++)
      product[i + j] = add(product[i + j] as Multivariate, multiply(a, q.coefficients[j] as Multivariate));
  });
  return { variable: p.variable, coefficients: product };
}

/** p/q, or nothing if q does not divide p. */
export function quotient(p: Multivariate, q: Multivariate): Multivariate | undefined {
  if (q === 0n || (p !== 0n && mainVariable(p) < mainVariable(q))) return undefined;
  if (q === 1n || p === 0n) return p;
  if (typeof p === "bigint") return p % (q as bigint) === 0n ? p / (q as bigint) : undefined;
  const divisor = coefficientsIn(q, p.variable);
  const degree = divisor.length - 1;
  const rest = [...p.coefficients];
  const result = Array<Multivariate>(Math.max(0, rest.length - degree));
  for (let i = result.length - 1; i >= 0; i--) {
    const c = quotient(rest.pop() as Multivariate, divisor[degree] as Multivariate);
    if (c === undefined) return undefined;
    result[i] = c;
    const opposite = negate(c);
    for (let j = 0; j < degree && c !== 0n; j++)
      rest[i + j] = add(rest[i + j] as Multivariate, multiply(opposite, divisor[j] as Multivariate));
  }
  return rest.every((c) => c === 0n) ? of(p.variable, result) : undefined;
}

/** The coefficients of the powers of any variable, from the constant term up. There is at least one. */
export function coefficientsIn(p: Multivariate, index: number): readonly Multivariate[] {
  if (typeof p === "bigint" || p.variable < index) return [p];
  if (p.variable === index) return p.coefficients;
  const rows = p.coefficients.map((c) => coefficientsIn(c, index));
  return Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, i) =>
    of(
      p.variable,
      rows.map((row) => row[i] ?? 0n),
    ),
  );
}

/** 0 for the zero polynomial too. */
export const degreeIn = (p: Multivariate, index: number): number =>
  typeof p === "bigint" || p.variable < index
    ? 0
    : p.variable === index
      ? p.coefficients.length - 1
      : Math.max(...p.coefficients.map((c) => degreeIn(c, index)));

/** Replaces at once each variable that has an image. */
export function substitute(p: Multivariate, images: readonly (Multivariate | undefined)[]): Multivariate {
  if (typeof p === "bigint") return p;
  const image = images[p.variable] ?? variable(p.variable);
  return p.coefficients.reduceRight<Multivariate>(
    (sum, c) => add(multiply(sum, image), substitute(c, images)),
    0n,
  );
}

export function derivative(p: Multivariate, index: number): Multivariate {
  if (typeof p === "bigint" || p.variable < index) return 0n;
  return of(
    p.variable,
    p.variable === index
      ? p.coefficients.slice(1).map((c, i) => multiply(c, BigInt(i + 1)))
      : p.coefficients.map((c) => derivative(c, index)),
  );
}

/** The coefficient of the greatest monomial, in lexicographic order. */
export const leading = (p: Multivariate): bigint =>
  typeof p === "bigint" ? p : leading(p.coefficients[p.coefficients.length - 1] as Multivariate);

export const constantTerm = (p: Multivariate): bigint =>
  typeof p === "bigint" ? p : constantTerm(p.coefficients[0] as Multivariate);

/** The greatest common divisor of the integer coefficients. */
export const content = (p: Multivariate): bigint =>
  fold(p, (g, c) => (g === 1n ? g : gcd(g, c)), 0n as bigint);

/** About how many steps it takes to pass over p. */
export function size(p: Multivariate): number {
  if (typeof p === "bigint") return p === 0n ? 0.25 : 1 + sizeOf(p) / 512;
  let total = 0;
  for (const c of p.coefficients) total += size(c);
  return total;
}

/** The same for two polynomials exactly when they are equal. */
export const keyOf = (p: Multivariate): string =>
  typeof p === "bigint" ? `${p}` : `${p.variable}[${p.coefficients.map(keyOf).join()}]`;
