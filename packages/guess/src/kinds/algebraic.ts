/** A series that is a root of a polynomial, by Hermite-Padé approximation (Kauers, D-Finite Functions, section 1.5). */
import { P, type Polynomial, Q, type Rational, root } from "@seqcheck/exact";
import {
  factored,
  type Kind,
  multiple,
  type Part,
  partsOf,
  polynomial,
  power,
  quotient,
  relation,
  residues,
  shifted,
  sum,
  timesModulo,
  transpose,
  upTo,
} from "../fit/index.ts";
import { growsSlowly, RATIONAL, seriesFactors } from "./linear.ts";

const MAX_TERMS = 80;
const MAX_DEGREE = 6;
const MAX_OFFSET = 100n;

/** The polynomials c with c[0] + c[1]*f + ... + c[degree]*f^degree = 0. */
export function equationFor(f: readonly Rational[], degree: number): Polynomial[] | undefined {
  const blocks = degree + 1;
  const width = Math.floor(f.length / blocks);
  const vector = relation((p) => {
    const powers = [f.map((_, n) => Number(n === 0))];
    for (let k = 0; k < degree; k++) powers.push(timesModulo(powers[k] as number[], residues(f, p), p));
    return transpose(upTo(width).flatMap((j) => powers.map((series) => shifted(series, j))));
  });
  const equation = upTo(blocks).map((k) => P.of(vector?.filter((_, j) => j % blocks === k) ?? []));
  return equation[0]?.length && equation[degree]?.length ? equation : undefined;
}

export const unknownsIn = (equation: readonly Polynomial[]): number =>
  equation.reduce((count, c) => count + c.length - Math.max(0, c.findIndex(Boolean)), 0);

/** p as square^2 * rest, where rest has no repeated factor and starts with 1; if that is possible. */
function splitSquare(p: Polynomial): [square: Polynomial, rest: Polynomial] | undefined {
  if (P.isZero(p)) return undefined;
  let [square, rest] = [P.ONE, p];
  for (;;) {
    const repeated = P.gcd(rest, P.derivative(rest));
    const simple = P.quotient(repeated, P.gcd(repeated, P.derivative(repeated)));
    if (P.degree(simple) < 1) break;
    [square, rest] = [P.multiply(square, simple), P.quotient(rest, P.power(simple, 2))];
  }
  const [c = 0n] = rest;
  const side = Q.sign(c) > 0 && Q.ratio(root(Q.numerator(c), 2n), root(Q.denominator(c), 2n));
  return side && Q.equal(Q.power(side, 2n), c)
    ? [P.scale(square, side), P.scale(rest, Q.invert(c))]
    : undefined;
}

/** x^offset times each root of a quadratic. Running them shows which is the series. */
export function radicals(
  [c = P.ZERO, b = P.ZERO, a = P.ZERO]: readonly Polynomial[],
  offset: bigint,
): string[] {
  const [square, rest] = splitSquare(P.subtract(P.power(b, 2), P.scale(P.multiply(a, c), 4n))) ?? [];
  if (!square || !rest || P.degree(rest) < 1) return [];
  const radical = `sqrt(${polynomial(rest, "x")})`;
  const lift = P.monomial(1n, Number(offset));
  return [-1n, 1n].map((sign) => {
    const all = [P.multiply(lift, P.negate(b)), P.multiply(lift, P.scale(square, sign)), P.scale(a, 2n)];
    const shared = all.slice(0, 2).reduce(P.gcd);
    const [plain = P.ZERO, factor = P.ZERO] = all.map((p) => P.quotient(p, shared));
    const unit = Q.multiply(
      P.content([...plain, ...factor]),
      BigInt(Q.sign(plain.find(Boolean) ?? P.leading(factor))),
    );
    const common = P.gcd(shared, a);
    const [[u, above], [v, below]] = [
      factored(P.quotient(shared, common), "x"),
      seriesFactors(P.quotient(P.scale(a, 2n), common)),
    ];
    const constant = Q.divide(Q.multiply(unit, u), v);
    if (P.isZero(plain)) {
      const { quotient: cofactor, remainder } = P.divide(P.quotient(a, common), rest);
      const [w, others] = seriesFactors(P.scale(cofactor, 2n));
      if (P.isZero(remainder)) return quotient(Q.divide(Q.multiply(unit, u), w), above, [...others, radical]);
    }
    const top = sum([
      ...partsOf(P.scale(plain, Q.invert(unit)), "x"),
      multiple(P.scale(factor, Q.invert(unit)), "x", radical),
    ]);
    return quotient(constant, [...above, top], below);
  });
}

/** The equation for x^offset * f: solved for A(x) if it then gives one term after another. */
function functionalEquation(equation: readonly Polynomial[], offset: bigint, first: bigint): string {
  const degree = equation.length - 1;
  const lifted = equation.map((c, k) => P.multiply(c, P.monomial(1n, Number(offset) * (degree - k))));
  const low = Math.min(...lifted.filter((c) => c.length > 0).map((c) => c.findIndex(Boolean)));
  const coefficients = lifted.map((c) => c.slice(low));
  const unit = coefficients[1]?.[0];
  const parts = (all: readonly Polynomial[]) =>
    all.flatMap((c, k): Part[] => (k === 0 ? partsOf(c, "x") : [multiple(c, "x", power("A(x)", k))]));
  if ((unit === 1n || unit === -1n) && (offset > 0n || coefficients.slice(2).every(([c]) => !c)))
    return `G.f. A(x) satisfies A(x) = ${sum(parts(coefficients.map((c, k) => P.add(P.scale(c, -unit), k === 1 ? P.ONE : P.ZERO))))}`;
  return `G.f. A(x) satisfies ${sum(parts(coefficients))} = 0, a(${offset}) = ${first}`;
}

export const algebraic: Kind = {
  name: "algebraic generating function",
  example: "G.f.: (1 - x - sqrt(1 - 6*x + x^2))/(2*x)",
  unless: RATIONAL,
  fit({ offset, values }) {
    if (offset < 0n || offset > MAX_OFFSET || growsSlowly({ offset, values })) return [];
    const zeros = Math.max(0, values.findIndex(Boolean));
    const start = offset + BigInt(zeros);
    const f = values.slice(zeros, zeros + MAX_TERMS);
    for (let degree = 2; degree <= MAX_DEGREE; degree++) {
      const equation = equationFor(f, degree);
      if (!equation) continue;
      const roots = degree === 2 ? radicals(equation, start).map((text) => `G.f.: ${text}`) : [];
      const forms = [...roots, functionalEquation(equation, start, f[0] as bigint)];
      return [{ forms, parameters: zeros + unknownsIn(equation), choice: 2 }];
    }
    return [];
  },
};
