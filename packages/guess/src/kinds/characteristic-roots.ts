/** A sequence as a sum of powers of its characteristic roots, or of Fibonacci, Lucas or Pell numbers. */
import { abs, Budget, denominator, L, P, type Polynomial, Q, type Rational, root } from "@seqcheck/exact";
import {
  affine,
  combination,
  factored,
  multiple,
  type Part,
  partsOf,
  power,
  product,
  shortest,
  sum,
  transpose,
  upTo,
} from "../fit/index.ts";
import { type CFinite, regularTerms } from "./c-finite.ts";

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
export function byRoots(fit: CFinite, n: string): string | undefined {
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
