/** An exponential generating function that is, or whose logarithm is, a quotient of familiar series or a radical. */
import { P, Q, type Rational, type Terms } from "@seqcheck/exact";
import {
  type Fit,
  factorial,
  growth,
  type Kind,
  type Part,
  power,
  product,
  quotient,
  relation,
  residues,
  simplest,
  sum,
  timesModulo,
  transpose,
  upTo,
} from "../fit/index.ts";
import { equationFor, radicals, unknownsIn } from "./algebraic.ts";
import { RATIONAL, rationalFunction } from "./linear.ts";

const MAX_TERMS = 36;
const MAX_OFFSET = 8n;
/** All that is found here and has no rational g.f. grows like a power of n!. */
const LEAST_GROWTH = 0.6;

/** A series, by n! times its coefficient of x^n. */
type Familiar = readonly [text: string, term: (n: number) => bigint];

const falling = (n: number, count: number) => upTo(count).reduce((total, i) => total * BigInt(n - i), 1n);

const exp = (k: number): Familiar => [
  k === 0 ? "" : `exp(${sum([[BigInt(k), "x"]])})`,
  (n) => BigInt(k) ** BigInt(n),
];
const wave = (name: string, k: number, phase: number): Familiar => [
  `${name}(${sum([[BigInt(k), "x"]])})`,
  (n) => BigInt([0, 1, 0, -1][(n + phase) % 4] as number) * BigInt(k) ** BigInt(n),
];
const log = (k: number): Familiar => [
  `log(${sum([
    [1n, ""],
    [BigInt(k), "x"],
  ])})`,
  (n) => (n === 0 ? 0n : -factorial(n - 1) * BigInt(-k) ** BigInt(n)),
];

/** Each series times 1, x, ..., x^degree. */
const withPowers = (series: readonly Familiar[], degree: number): Familiar[] =>
  upTo(degree + 1).flatMap((j) =>
    series.map(
      ([text, term]): Familiar => [
        product(power("x", j), text),
        (n) => (n < j ? 0n : falling(n, j) * term(n - j)),
      ],
    ),
  );

/** The series that a numerator and a denominator are combinations of. */
function families(): [above: Familiar[], below: Familiar[]][] {
  const one = exp(0);
  const same = (series: Familiar[]): [Familiar[], Familiar[]] => [series, series];
  return [
    ...[-1, 1, 2, -2, 3].map((k): [Familiar[], Familiar[]] => [
      withPowers([one, exp(k)], 4),
      withPowers([one], 6),
    ]),
    same([0, 1, 2, 3, 4, 5, 6].map(exp)),
    same(withPowers([0, 1, 2].map(exp), 2)),
    same(withPowers([one, wave("sin", 1, 0), wave("cos", 1, 1)], 1)),
    same([one, ...[1, 2, 3].flatMap((k) => [wave("sin", k, 0), wave("cos", k, 1)])]),
    ...[-1, 1].map((k) => same(withPowers([one, log(k)], 4))),
  ];
}

interface Expression {
  readonly texts: readonly string[];
  readonly parameters: number;
}

function asQuotient(
  f: readonly Rational[],
  above: readonly Familiar[],
  below: readonly Familiar[],
): Expression | undefined {
  const columns = upTo(above.length)
    .flatMap((i) => [
      { series: above[i], isAbove: true },
      { series: below[i], isAbove: false },
    ])
    .flatMap(({ series, isAbove }) => (series ? { series, isAbove } : []))
    .slice(0, f.length - 1);
  const inverses = f.map((_, n) => Q.ratio(1n, factorial(n)));
  const vector = relation((p) => {
    const [own, weights] = [residues(f, p), residues(inverses, p)];
    return transpose(
      columns.map(({ series: [, term], isAbove }) => {
        const coefficients = residues(
          weights.map((weight, n) => BigInt(weight) * term(n)),
          p,
        );
        return isAbove ? coefficients : timesModulo(own, coefficients, p);
      }),
    );
  });
  if (!vector) return undefined;
  const side = (isAbove: boolean, sign: bigint) =>
    vector.flatMap((c, j): Part[] =>
      c !== 0n && columns[j]?.isAbove === isAbove ? [[sign * c, columns[j].series[0]]] : [],
    );
  const sign = BigInt(Q.sign(side(false, 1n)[0]?.[0] ?? 0n));
  const bottom = side(false, sign);
  const text = quotient(
    1n,
    [sum(side(true, -sign))],
    bottom.length > 1 ? [sum(bottom)] : bottom.flatMap(([c, factor]) => [`${c}`, factor]),
  );
  return sign === 0n
    ? undefined
    : { texts: [text], parameters: Math.ceil((vector.length + vector.filter(Boolean).length) / 2) };
}

function expressionsFor(f: readonly Rational[]): Expression[] {
  const [c, b] = equationFor(f, 1) ?? [];
  if (c && b) return [{ texts: [rationalFunction(P.negate(c), b)], parameters: unknownsIn([c, b]) }];
  const quadratic = equationFor(f, 2);
  if (quadratic) return [{ texts: radicals(quadratic, 0n), parameters: unknownsIn(quadratic) }];
  return families().flatMap(([above, below]) => asQuotient(f, above, below) ?? []);
}

/** Of a series that starts with 1: n*f(n) = Sum k*g(k)*f(n-k). */
function logarithm(f: readonly Rational[]): Rational[] {
  const slopes: Rational[] = [0n];
  for (let n = 1; n < f.length; n++)
    slopes.push(
      slopes.reduce(
        (rest, slope, k) => Q.subtract(rest, Q.multiply(slope, f[n - k] as Rational)),
        Q.multiply(BigInt(n), f[n] as Rational),
      ),
    );
  return slopes.map((slope, n) => (n === 0 ? 0n : Q.divide(slope, BigInt(n))));
}

function fit({ offset, values }: Terms): Fit[] {
  if (offset < 0n || offset > MAX_OFFSET || growth({ offset, values }) < LEAST_GROWTH) return [];
  const terms = [...upTo(Number(offset)).map(() => 0n), ...values].slice(0, MAX_TERMS);
  const f = terms.map((term, n) => Q.ratio(term, factorial(n)));
  const fits = (series: readonly Rational[], write: (text: string) => string) =>
    expressionsFor(series).map(({ texts, parameters }) => ({
      forms: texts.map((text) => `E.g.f.: ${write(text)}`),
      parameters,
      choice: 4,
    }));
  const exponentials =
    f[0] === 1n
      ? fits(logarithm(f), (text) => `exp(${text})`)
      : f[0] === 0n
        ? fits(logarithm([1n, ...f.slice(1)]), (text) => `exp(${text}) - 1`)
        : [];
  return simplest([...fits(f, (text) => text), ...exponentials]);
}

export const exponential: Kind = {
  name: "exponential generating function",
  example: "E.g.f.: 1/(2 - exp(x))",
  unless: RATIONAL,
  fit,
};
