import { P, type Polynomial, Q, type Rational, type Terms } from "@seqcheck/exact";
import {
  affine,
  definition,
  type Fit,
  factored,
  growth,
  type Kind,
  type Part,
  polynomial as polynomialIn,
  power,
  product,
  quotient,
  sum,
} from "../fit/index.ts";
import { type CFinite, cFinite, irregular, oneLess, periodsIn, quasiPeriod } from "./c-finite.ts";
import { closedForm } from "./closed-form.ts";

/** A polynomial in x by its factors 1 - x^k and its linear ones. */
export function seriesFactors(p: Polynomial): [Rational, string[]] {
  const { periods, rest } = periodsIn(p);
  const [constant, factors] = factored(rest, "x");
  const powers = [...new Set(periods)]
    .reverse()
    .map((k) => power(polynomialIn(oneLess(k), "x"), periods.filter((j) => j === k).length));
  const plain = factored(p, "x");
  return product(...plain[1]).length < product(...powers, ...factors).length
    ? plain
    : [constant, [...powers, ...factors]];
}

export function rationalFunction(numerator: Polynomial, denominator: Polynomial): string {
  const [[c, above], [d, below]] = [factored(numerator, "x"), seriesFactors(denominator)];
  return quotient(Q.divide(c, d), above, below);
}

export const recurrenceText = ({ denominator }: CFinite, name: string, n: string) =>
  sum(denominator.slice(1).map((c, i): Part => [Q.negate(c), `${name}(${affine(n, -1 - i)})`]));

/** Past this, a generating function says little. */
const MAX_OFFSET = 100n;

function formsOf(fit: CFinite): string[] {
  const { terms, numerator, denominator, initial } = fit;
  const { offset } = terms;
  const closed = closedForm(fit, "n");
  const hasSeries = offset >= 0n && offset <= MAX_OFFSET;
  const others = [
    definition(terms, initial, recurrenceText(fit, "a", "n")),
    ...(hasSeries
      ? [`G.f.: ${rationalFunction(P.multiply(numerator, P.monomial(1n, Number(offset))), denominator)}`]
      : []),
  ];
  if (initial > 4) others.reverse();
  const forms = closed ? [definition(terms, irregular(fit), closed)] : [];
  return (closed?.length ?? 0) > 60 ? [...others, ...forms] : [...new Set([...forms, ...others])];
}

/** More terms than this in a numerator are a table, and no pattern. */
const DENSE = 8;

/**
 * A rule about decimal digits is a quasi-polynomial of period 10 up to n = 99, and then stops being one. So such a
 * quasi-polynomial needs terms from beyond that, unless it is plainly periodic or a count of partitions.
 */
function mayBeDecimal({ terms, numerator, denominator }: CFinite, period = 1): boolean {
  const isPeriodic = P.degree(P.gcd(denominator, P.derivative(denominator))) === 0;
  const end = terms.offset + BigInt(terms.values.length);
  return period % 10 === 0 && !isPeriodic && numerator.filter(Boolean).length > DENSE && end < 12 * period;
}

function fitIf(terms: Terms, isOfKind: (period: number | undefined) => boolean): Fit[] {
  const fit = cFinite(terms);
  if (!fit || fit.parameters >= terms.values.length) return [];
  const period = quasiPeriod(fit);
  if (!isOfKind(period) || mayBeDecimal(fit, period)) return [];
  return [{ forms: formsOf(fit), parameters: fit.parameters + irregular(fit) }];
}

export const polynomial: Kind = {
  name: "polynomial",
  example: "a(n) = n*(n+1)*(2*n+1)/6 for n >= 0",
  fit: (terms) => fitIf(terms, (period) => period === 1),
};

export const quasiPolynomial: Kind = {
  name: "quasi-polynomial",
  example: "a(n) = floor(n^2/3) for n >= 0",
  fit: (terms) => fitIf(terms, (period) => period !== undefined && period > 1),
};

export const linear: Kind = {
  name: "linear recurrence",
  example: "a(0) = 3, a(1) = 0, a(2) = 2, a(n) = a(n-2) + a(n-3) for n >= 3",
  fit: (terms) => fitIf(terms, (period) => period === undefined),
};

/** The kinds with a rational generating function. */
export const RATIONAL: readonly Kind[] = [polynomial, quasiPolynomial, linear];

/**
 * Whether the terms grow by less than a seventh at each step. A D-finite series of integers that converges in the
 * unit disc is rational (Pólya and Carlson), so the dearer searches for one would find nothing new.
 */
export const growsSlowly = (terms: Terms): boolean => growth(terms) < 0.2;
