/** Closed forms of a sequence with a linear recurrence (Stanley, Enumerative Combinatorics 1, sections 4.1 and 4.4). */
import {
  abs,
  Budget,
  denominator,
  floorMod,
  greatest,
  L,
  lcm,
  least,
  P,
  type Polynomial,
  Q,
  type Rational,
  root,
} from "@seqcheck/exact";
import {
  affine,
  asFactor,
  combination,
  factored,
  multiple,
  type Part,
  partsOf,
  power,
  product,
  quotient,
  shortest,
  sum,
  transpose,
  upTo,
} from "../fit/index.ts";
import { type CFinite, quasiPeriod } from "./c-finite.ts";

const MAX_LENGTH = 120;
const MAX_CASES = 12;
const MAX_ROUNDED_PERIOD = 420;

/** How many terms precede those that a closed form gives. */
export const irregular = ({ initial, denominator }: CFinite): number => initial - P.degree(denominator);

/** `count` terms of the regular part, and the index of the first. */
function regularTerms(fit: CFinite, count: number): [bigint, Rational[]] {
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

/** With its longest run of consecutive roots as a binomial coefficient, if that has more than three. */
function withBinomial(p: Polynomial, n: string): string | undefined {
  const roots = P.degree(p) > 3 ? P.integerRoots(p) : [];
  const runs = roots.map((low, i) => roots.slice(i).filter((zero, j) => zero === low + BigInt(j)));
  const [run = []] = runs.sort((a, b) => b.length - a.length);
  if (run.length <= 3) return undefined;
  const rest = run.reduce((q, zero, j) => P.scale(P.quotient(q, [-zero, 1n]), BigInt(j + 1)), p);
  const [constant, factors] = factored(rest, n);
  return quotient(constant, [...factors, `binomial(${affine(n, -(run[0] as bigint))}, ${run.length})`]);
}

export const polynomialText = (p: Polynomial, n: string): string =>
  shortest(quotient(...factored(p, n)), withBinomial(p, n), combination(partsOf(p, n)));

/** The polynomial for each residue. */
function constituents(fit: CFinite, period: number): Polynomial[] {
  let [degree, rest] = [0, fit.denominator];
  for (; P.degree(rest) > 0; degree++) rest = P.gcd(rest, P.derivative(rest));
  const [first, values] = regularTerms(fit, period * degree);
  const m = BigInt(period);
  return upTo(period).map((residue) => {
    const skip = floorMod(BigInt(residue) - first, m);
    const inSteps = P.interpolate(values.filter((_, i) => BigInt(i % period) === skip));
    return P.compose(inSteps, [Q.ratio(-first - skip, m), Q.ratio(1n, m)]);
  });
}

/** Polynomials that differ only in constants, and those by less than 1, are one polynomial rounded. */
function rounded(parts: readonly Polynomial[], n: string): string | undefined {
  const shape = P.of([0n, ...(parts[0] ?? []).slice(1)]);
  const constants = parts.map((p) => P.subtract(p, shape));
  if (P.isZero(shape) || constants.some((c) => P.degree(c) > 0)) return undefined;
  const common = [...shape, ...constants.flat()].map(denominator).reduce(lcm);
  const scaled = constants.map(([c = 0n]) => Q.multiply(c, common) as bigint);
  const [low, high] = [greatest(scaled), least(scaled) + common - 1n];
  if (low > high) return undefined;
  const choices = [0n, ...upTo(Math.min(12, Number(high - low) + 1)).map((i) => low + BigInt(i))].filter(
    (c) => low <= c && c <= high,
  );
  return shortest(
    ...choices.map((c) => `floor(${polynomialText(P.add(shape, P.constant(Q.ratio(c, common))), n)})`),
  );
}

/** A polynomial plus a multiple of (n + s) mod m. */
function withRemainder(parts: readonly Polynomial[], n: string): string | undefined {
  for (const s of upTo(parts.length)) {
    const inOrder = parts.map((_, r) => parts.at(r - s) as Polynomial);
    const [base = P.ZERO, second = P.ZERO] = inOrder;
    const step = P.subtract(second, base);
    if (inOrder.every((p, r) => P.equal(p, P.add(base, P.scale(step, BigInt(r))))))
      return combination([
        ...partsOf(base, n),
        multiple(step, n, `${asFactor(affine(n, s))} mod ${parts.length}`),
      ]);
  }
  return undefined;
}

function byCases(parts: readonly Polynomial[], n: string): string | undefined {
  const texts = parts.map((p) => polynomialText(p, n));
  const count = (text: string) => texts.filter((other) => other === text).length;
  const usual = texts.reduce((best, text) => (count(text) >= count(best) ? text : best));
  const cases = texts.flatMap((text, r) =>
    text === usual ? [] : `if ${n} mod ${parts.length} = ${r} then ${text} else `,
  );
  return cases.length < MAX_CASES ? `(${cases.join("")}${usual})` : undefined;
}

/** A solution of the recurrence whose characteristic polynomial is a given factor. */
interface Solution {
  readonly text: string;
  at(n: bigint): Rational;
}

/** The solution of u(n) = s*u(n-1) + t*u(n-2) with u(0) and u(1) given. */
function lucasSequence(s: bigint, t: bigint, zeroth: Rational, first: Rational): Solution["at"] {
  return (n) => {
    let [u, v] = [zeroth, first];
    for (let i = 0n; i < n; i++) [u, v] = [v, Q.add(Q.multiply(s, v), Q.multiply(t, u))];
    for (let i = 0n; i > n; i--) [u, v] = [Q.divide(Q.subtract(v, Q.multiply(s, u)), t), u];
    return u;
  };
}

/** Pairs of solutions that span those of x^2 = s*x + t, the more familiar first. */
function quadraticBases(s: bigint, t: bigint, n: string): Solution[][] {
  const fibonacci = lucasSequence(1n, 1n, 0n, 1n);
  const lucas = lucasSequence(1n, 1n, 2n, 1n);
  const named = (name: string, at: Solution["at"], scale: bigint) => (shift: number) => ({
    text: `${name}(${affine(n, shift, scale)})`,
    at: (index: bigint) => at(scale * index + BigInt(shift)),
  });
  const scale = [1n, 2n, 3n, 4n, 5n, 6n].find((k) => lucas(k) === s && (k % 2n ? 1n : -1n) === t);
  const families = scale
    ? [named("Fibonacci", fibonacci, scale), named("Lucas", lucas, scale)]
    : s === 2n && t === 1n
      ? [named("Pell", lucasSequence(2n, 1n, 0n, 1n), 1n)]
      : [];
  if (families.length > 0)
    return families.flatMap((family) =>
      [0, 1, -1, 2, 3, -2, 4].map((shift) => [family(shift), family(shift + 1)]),
    );
  const discriminant = s * s + 4n * t;
  if (discriminant <= 0n || abs(discriminant) > 10n ** 6n) return [];
  let square = root(discriminant, 2n);
  while (discriminant % square ** 2n !== 0n) square--;
  const radical = `sqrt(${discriminant / square ** 2n})`;
  const [alpha, beta] = [square, -square].map((c) => {
    const half =
      s % 2n === 0n
        ? sum(
            [
              [s / 2n, ""],
              [Q.ratio(c, 2n), radical],
            ],
            "",
          )
        : `(${sum(
            [
              [s, ""],
              [c, radical],
            ],
            "",
          )})/2`;
    return `(${half})^${n}`;
  });
  return [
    [
      { text: `(${alpha} + ${beta})`, at: lucasSequence(s, t, 2n, s) },
      { text: `(${alpha} - ${beta})/${radical}`, at: lucasSequence(s, t, 0n, square) },
    ],
  ];
}

/** c*r^n as r^(n+k), where c is a power of r. */
function geometric(p: Polynomial, base: bigint, n: string): Part {
  let [c, factors] = factored(p, n);
  let shift = 0;
  const size = abs(base);
  for (; base > 1n && c !== 0n && Q.numerator(c) % size === 0n; shift++) c = Q.divide(c, size);
  for (; base > 1n && denominator(c) % size === 0n; shift--) c = Q.multiply(c, size);
  const isPure = abs(Q.numerator(c)) === 1n || shift < 0;
  return isPure
    ? [c, product(...factors, power(`${base}`, affine(n, shift)))]
    : multiple(p, n, power(`${base}`, n));
}

/** For integer roots, and one real quadratic factor of any multiplicity. */
function byRoots(fit: CFinite, n: string): string | undefined {
  let rest: Polynomial = fit.denominator.toReversed();
  const order = P.degree(rest);
  const roots = P.integerRoots(rest)
    .map((base) => {
      let multiplicity = 0;
      for (; P.evaluate(rest, base) === 0n; multiplicity++) rest = P.quotient(rest, [-base, 1n]);
      return { base, multiplicity };
    })
    .sort((a, b) => Number(abs(b.base) - abs(a.base) || b.base - a.base));
  const [t = 0n, s = 0n, ...more] = P.quotient(rest, P.gcd(rest, P.derivative(rest))) as bigint[];
  if (more.length > 1) return undefined;
  const [first, values] = regularTerms(fit, order);
  if (abs(first) > 1000n) return undefined;
  const texts = (more.length === 0 ? [[]] : quadraticBases(-s, -t, n)).flatMap((pair) => {
    const solutions = [
      ...pair.map(({ text, at }) => ({
        at,
        multiplicity: P.degree(rest) / 2,
        parts: (p: Polynomial) => [multiple(p, n, text)],
      })),
      ...roots.map(({ base, multiplicity }) => ({
        at: (index: bigint) => Q.power(base, index),
        multiplicity,
        parts: (p: Polynomial) => (base === 1n ? partsOf(p, n) : [geometric(p, base, n)]),
      })),
    ];
    const indices = values.map((_, i) => first + BigInt(i));
    const columns = solutions.flatMap(({ at, multiplicity }) =>
      upTo(multiplicity).map((j) => indices.map((index) => Q.multiply(index ** BigInt(j), at(index)))),
    );
    const weights = L.solve(transpose(columns), values, new Budget(Infinity));
    return weights
      ? combination(
          solutions.flatMap(({ multiplicity, parts }) => parts(P.of(weights.splice(0, multiplicity)))),
        )
      : [];
  });
  return texts.length > 0 ? shortest(...texts) : undefined;
}

const MAX_ORDER = 16;

/** An expression in `n` for the terms past the irregular ones, if there is a short one. */
export function closedForm(fit: CFinite, n: string): string | undefined {
  const period = quasiPeriod(fit);
  const parts = period && period <= MAX_ROUNDED_PERIOD ? constituents(fit, period) : [];
  if (parts.length === 1) return polynomialText(parts[0] as Polynomial, n);
  const texts = [
    ...(parts.length > 0 ? [rounded, withRemainder, byCases].map((write) => write(parts, n)) : []),
    P.degree(fit.denominator) <= MAX_ORDER ? byRoots(fit, n) : undefined,
  ].filter((text) => text !== undefined && text.length <= MAX_LENGTH);
  return texts.length > 0 ? shortest(...texts) : undefined;
}
