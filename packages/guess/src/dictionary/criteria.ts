/** Conditions that tell the members of a set from the other integers. */
import { Budget, greatest, isPrime, least } from "@seqcheck/exact";
import { affine, upTo } from "../fit/index.ts";
import { composed, type Expression, inTiers, items } from "./expressions.ts";

export interface Criterion {
  /** A condition on n. */
  readonly text: string;
  readonly bits: number;
  holds(n: number): boolean;
}

const COMMON = "n is prime; n is composite; n is squarefree; mu(n) = 0; n is odd; n is even";

const RARER = `rad(n)^2 | n; core(n) > 1; core(8*n+1) > 1; core(n) > 2; omega(n) = bigomega(n); sigma(n) > 2*n;
  sigma(n) >= 2*n; sigma(n) < 2*n; sigma(n) <= 2*n; gpf(n)^2 > n; gpf(n)^2 >= n; gpf(n)^2 < n; gpf(n)^2 <= n;
  gpf(n)^2 | n; tau(n) | sigma(n); phi(n) | sigma(n); (Sum_{j|n} kronecker(-4, j)) > 0; (Sum_{j|n} kronecker(-4, j)) = 0;
  (Sum_{j|n} kronecker(-3, j)) > 0; (Sum_{j|n} kronecker(-8, j)) > 0; (Sum_{j|n} kronecker(8, j)) > 0;
  (n AND (2*n)) = 0; (n AND (2*n)) > 0; n+1 is squarefree; n-1 is squarefree; n+2 is squarefree; mu(n+1) = 0;
  mu(n-1) = 0; n+2 is composite; n-2 is composite; 2*n+1 is composite; 2*n-1 is composite;
  PowerMod(2, n-1, n) = 1; PowerMod(3, n-1, n) = 1; PowerMod(2, n, n) = 2`;

const FUNCTIONS = "omega(n); bigomega(n); tau(n); mu(n); sigma(n); phi(n); hammingweight(n); sumdigits(n)";

const MAY_BE_PRIME = `n^2+1; n^2+2; n^2-2; n^2+3; n^2+4; n^2+n+1; n^2-n+1; n^2+n-1; n^2-n-1; 2*n^2+1; 2*n^2-1;
  4*n^2+1; 2*n^2+2*n+1; 3*n^2+3*n+1; n^3+2; n^3-2; n^4+1; (n-1)/2; (n+1)/2; (n^2+1)/2; prime(n)+2; prime(n)-2;
  2*prime(n)+1; primepi(n); prime(n)+n; prime(n)-n`;

/** A set may be where one of these has a value, or is within a bound. */
const MEASURES = `bigomega(n); omega(n); tau(n); mu(n); gpf(n); spf(n); hammingweight(n); sumdigits(n);
  bigomega(n) mod 2; omega(n) mod 2; hammingweight(n) mod 2; sumdigits(n) mod 2; valuation(n, 2) mod 2;
  valuation(n, 3) mod 2; bigomega(n) - omega(n); gcd(n, phi(n)); gcd(n, sigma(n)); gpf(n) - spf(n);
  n/2^valuation(n, 2) mod 4; n/4^valuation(n, 4) mod 8; floor(log_2(n)) + 1 - hammingweight(n);
  2*hammingweight(n) - floor(log_2(n)); floor(log_2(n)) mod 2; floor(n/10^floor(log_10(n)));
  (Max_{p|n, p prime} valuation(n, p)); (Min_{p|n, p prime} valuation(n, p)); prime(n+1) - prime(n); prime(n) mod 4;
  prime(n) mod 3; prime(primepi(n)+1) - n; binomial(2*n, n) mod 3; bigomega(n+1); bigomega(n-1); bigomega(n+2)`;

/** A greater bound is more likely to be the greatest value so far than a part of the rule. */
const MAX_BOUND = 13n;
const MAX_MODULUS = 40;
const MAX_RESIDUES = 4;
const MAX_SLOPE = 30;
const MAX_CRITERIA = 3;
const MAX_BITS = 27;

function fixedCriteria(): Criterion[] {
  const functions = items(FUNCTIONS);
  const neighbours = (f: string) =>
    composed([f], ["n+1", "n+2"]).flatMap((next) =>
      ["=", "<", ">"].map((relation) => `${f} ${relation} ${next}`),
    );
  const tiers = [
    items(COMMON),
    items(RARER),
    [
      ...[...items(MAY_BE_PRIME), ...functions].map((f) => `${f} is prime`),
      ...functions.flatMap((f) => [`${f} | n`, `${f} is square`, ...neighbours(f)]),
    ],
  ];
  const written = inTiers(...tiers.map((tier) => tier.map((text) => `[${text}]`))).map((bracket) => ({
    text: bracket.text.slice(1, -1),
    bits: bracket.bits,
    holds: (n: number) => bracket.at(n) === 1n,
  }));
  const budget = new Budget(Infinity);
  const linear = upTo(MAX_SLOPE).flatMap((i) =>
    upTo(2 * MAX_SLOPE + 1).map((j) => {
      const [slope, shift] = [i + 1, j - MAX_SLOPE];
      return {
        get text() {
          return `${affine("n", shift, slope)} is prime`;
        },
        bits: 5 + Math.log2(slope * (1 + Math.abs(shift))),
        holds: (n: number) => isPrime(BigInt(slope * n + shift), budget),
      };
    }),
  );
  return [...written, ...linear];
}

function boundsOn(measure: Expression, members: readonly number[]): Criterion[] {
  const values = members.map((n) => measure.at(n));
  if (!values.every((value) => typeof value === "bigint")) return [];
  const [low, high] = [least(values), greatest(values)];
  const bound = (relation: string, c: bigint, test: (value: bigint) => boolean): Criterion => ({
    text: `${measure.text} ${relation} ${c}`,
    bits: measure.bits + Math.log2(2 + Math.abs(Number(c))),
    holds: (n) => [measure.at(n)].some((value) => typeof value === "bigint" && test(value)),
  });
  if (low === high) return [bound("=", low, (value) => value === low)];
  // An extreme that is met only once or twice is no bound.
  const isBound = (c: bigint) =>
    -MAX_BOUND <= c && c <= MAX_BOUND && values.filter((value) => value === c).length > 2;
  return [
    ...(isBound(low) ? [bound(">=", low, (value) => value >= low)] : []),
    ...(isBound(high) ? [bound("<=", high, (value) => value <= high)] : []),
  ];
}

function residuesOf(members: readonly number[], m: number): Criterion[] {
  const seen = [...new Set(members.map((n) => n % m))].sort((a, b) => a - b);
  const missing = upTo(m).filter((r) => !seen.includes(r));
  const bits = 3 + Math.log2(m) * (1 + Math.min(seen.length, missing.length) / 2);
  const holds = (n: number) => seen.includes(n % m);
  const cases = seen.map((r) => `n mod ${m} = ${r}`).join(" or ");
  if (missing.length === 1 && m > 2) return [{ text: `n mod ${m} != ${missing[0]}`, bits, holds }];
  if (missing.length === 0 || seen.length > MAX_RESIDUES) return [];
  return [{ text: seen.length > 1 ? `(${cases})` : cases, bits, holds }];
}

/** The shortest choice of criteria that excludes each of `others`. Some criterion must exclude the first. */
function cover(criteria: readonly Criterion[], others: readonly number[]): Criterion[] | undefined {
  let best: Criterion[] | undefined;
  let limit = MAX_BITS;
  const extend = (chosen: Criterion[], bits: number, from: number): void => {
    let i = from;
    while (i < others.length && !chosen.every(({ holds }) => holds(others[i] as number))) i++;
    if (i === others.length) [best, limit] = [chosen, bits];
    else if (chosen.length < MAX_CRITERIA)
      for (const next of criteria)
        if (bits + next.bits < limit && !next.holds(others[i] as number))
          extend([...chosen, next], bits + next.bits, i + 1);
  };
  extend([], 0, 0);
  return best;
}

let fixed: readonly Criterion[] | undefined;
let measures: readonly Expression[] | undefined;

/** The simplest criteria that all the members meet, and that none of the others meets all of. */
export function criteriaFor(members: readonly number[], others: readonly number[]): Criterion[] | undefined {
  fixed ??= fixedCriteria();
  measures ??= inTiers(items(MEASURES));
  const met = [
    ...fixed.filter(({ holds }) => members.every(holds)),
    ...measures.flatMap((measure) => boundsOn(measure, members)),
    ...upTo(MAX_MODULUS - 1).flatMap((i) => residuesOf(members, i + 2)),
  ].sort((a, b) => a.bits - b.bits);
  return cover(met, others)?.sort((a, b) => a.bits - b.bits);
}
