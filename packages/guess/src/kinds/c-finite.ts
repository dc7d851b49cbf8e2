/** Sequences that obey a linear recurrence with constant coefficients, which are those with a rational g.f. */
import { Fp, P, type Polynomial, Q, type Rational, type Terms } from "@seqcheck/exact";
import { differences, relation, residues, upTo } from "../fit/index.ts";

/** The terms are the coefficients of numerator/denominator. */
export interface CFinite {
  readonly terms: Terms;
  readonly numerator: Polynomial;
  /** Its constant term is 1. */
  readonly denominator: Polynomial;
  /** How many terms precede those that the recurrence gives. */
  readonly initial: number;
  readonly parameters: number;
}

const MAX_ORDER = 100;
const MAX_DEGREE = 40;

/** How many terms precede those that a closed form gives. */
export const irregular = ({ initial, denominator }: CFinite): number => initial - P.degree(denominator);

/** `count` terms of the regular part, and the index of the first. */
export function regularTerms(fit: CFinite, count: number): [bigint, Rational[]] {
  const { terms, denominator, initial } = fit;
  const values: Rational[] = terms.values.slice(0, initial);
  while (values.length < irregular(fit) + count)
    values.push(
      denominator.reduce(
        (next, c, i) => (i === 0 ? next : Q.subtract(next, Q.multiply(c, values.at(-i) ?? 0n))),
        0n,
      ),
    );
  return [terms.offset + BigInt(irregular(fit)), values.slice(irregular(fit), irregular(fit) + count)];
}

function withDenominator(terms: Terms, denominator: Polynomial, chosen: number): CFinite {
  const numerator = P.of(P.multiply(terms.values, denominator).slice(0, terms.values.length));
  const common = P.isZero(numerator) ? denominator : P.gcd(numerator, denominator);
  const divisor = P.scale(common, common[0] as bigint);
  const [above, below] = [P.quotient(numerator, divisor), P.quotient(denominator, divisor)];
  const initial = Math.max(above.length, P.degree(below));
  return { terms, numerator: above, denominator: below, initial, parameters: initial + chosen };
}

/** The kernel of the Hankel matrix gives the shortest recurrence that the later half of the terms obey. */
function byHankel(terms: Terms): CFinite | undefined {
  const values = terms.values.slice(0, 3 * MAX_ORDER);
  const order = Math.min(MAX_ORDER, Math.floor((values.length - 1) / 2));
  const vector = relation(
    (p) => {
      const reduced = residues(values, p);
      return reduced.slice(order).map((_, row) => reduced.slice(row, row + order + 1).reverse());
    },
    ([first]) => first !== 0,
  );
  const [lead] = vector ?? [];
  // By Fatou's lemma, a sequence of integers has a denominator with integer coefficients.
  return vector && (lead === 1n || lead === -1n)
    ? withDenominator({ ...terms, values }, P.scale(vector, lead), vector.length - 1)
    : undefined;
}

/** A polynomial shows in two differences that vanish, which takes about half as many terms. */
function byDifferences(terms: Terms): CFinite | undefined {
  let row = terms;
  for (let order = 0; order <= MAX_DEGREE && row.values.length >= 2; order++, row = differences(row))
    if (!row.values.some(Boolean)) return withDenominator(terms, P.power(oneLess(1), order), 0);
  return undefined;
}

const BEAM = 6;
const MAX_FACTORS = 10;
const MAX_PERIOD = 60;

/**
 * A denominator (1 - x^i)(1 - x^j)... takes half as many terms to find as an arbitrary one. A beam search adds the
 * factors that leave the later coefficients smallest.
 */
function byPeriods(terms: Terms): CFinite | undefined {
  const values = terms.values.slice(0, 2 * MAX_ORDER);
  const series = values.map(Number);
  if (!series.every((x) => Math.abs(x) < 2 ** 40)) return undefined;
  const { length } = series;
  const sizeOf = (f: readonly number[]) =>
    f.reduce((size, x, n) => size + (x === 0 ? 0 : Math.log2(1 + Math.abs(x)) * n), 0);
  let beam = [{ series, periods: [] as number[], size: 0 }];
  let best: { periods: number[]; used: number } | undefined;
  for (let depth = 0; depth < MAX_FACTORS && beam.length > 0; depth++) {
    const next = new Map<string, (typeof beam)[number]>();
    for (const { series: f, periods } of beam) {
      const room = length - 3 - periods.reduce((sum, k) => sum + k, 0);
      for (let k = 1; k <= Math.min(room, MAX_PERIOD); k++) {
        const more = [...periods, k].sort((a, b) => a - b);
        const product = f.map((x, n) => (n < k ? x : x - (f[n - k] as number)));
        const used = Math.max(product.findLastIndex(Boolean) + 1, length - 3 - room + k) + more.length;
        if (used < (best?.used ?? length - 2)) best = { periods: more, used };
        next.set(`${more}`, { series: product, periods: more, size: sizeOf(product) });
      }
    }
    beam = [...next.values()].sort((a, b) => a.size - b.size).slice(0, BEAM);
  }
  const denominator = best?.periods.reduce((p, k) => P.multiply(p, oneLess(k)), P.ONE);
  return best && denominator && withDenominator({ ...terms, values }, denominator, best.periods.length);
}

/** 1 - x^k. */
export const oneLess = (k: number): Polynomial => P.subtract(P.ONE, P.monomial(1n, k));

/** Writes a polynomial as a product of factors 1 - x^k, largest first, and a rest. */
export function periodsIn(p: Polynomial): { periods: number[]; rest: Polynomial } {
  const periods: number[] = [];
  let rest = p;
  for (let k = P.degree(p); k > 0; k--) {
    while (k < rest.length && P.isZero(P.remainder(rest, oneLess(k)))) {
      periods.push(k);
      rest = P.quotient(rest, oneLess(k));
    }
  }
  return { periods, rest };
}

/** A recurrence whose characteristic roots are roots of unity is the likelier, and is charged by its periods. */
function discounted(found: CFinite): CFinite {
  const { periods, rest } = periodsIn(found.denominator);
  const chosen = new Set(periods).size + P.degree(rest);
  return {
    ...found,
    parameters: Math.min(found.parameters, found.initial + Math.max(0, chosen - Number(periods[0] === 1))),
  };
}

/** Without the search for periods, which is the dearer. */
export function shortestRecurrence(terms: Terms): CFinite | undefined {
  const fit = byHankel(terms);
  return fit && discounted(fit);
}

const found = /* @__PURE__ */ new WeakMap<Terms, CFinite | undefined>();

export function cFinite(terms: Terms): CFinite | undefined {
  if (!found.has(terms)) {
    const general = byHankel(terms) ?? byDifferences({ ...terms, values: terms.values.slice(0, MAX_ORDER) });
    const isAmple = general && 3 * general.parameters < 2 * terms.values.length;
    const fits = [general, isAmple ? undefined : byPeriods(terms)].flatMap((fit) =>
      fit ? discounted(fit) : [],
    );
    found.set(terms, fits.sort((a, b) => a.parameters - b.parameters)[0]);
  }
  return found.get(terms);
}

const MAX_QUASI_PERIOD = 5040;

/** The least m such that the sequence is eventually a polynomial on each residue class modulo m. */
export function quasiPeriod({ denominator }: CFinite): number | undefined {
  const simple = P.quotient(denominator, P.gcd(denominator, P.derivative(denominator)));
  const modulus = residues(P.monic(simple), Fp.PRIME);
  // The order of x modulo the squarefree part.
  let power: number[] = upTo(modulus.length - 1).map((i) => Number(i === 0));
  for (let m = 1; m <= MAX_QUASI_PERIOD; m++) {
    const top = power.at(-1) as number;
    power = power.map((_, i, old) => Fp.reduce((old[i - 1] ?? 0) - top * (modulus[i] as number)));
    if (power.every((c, i) => c === Number(i === 0))) return m;
  }
  return undefined;
}
