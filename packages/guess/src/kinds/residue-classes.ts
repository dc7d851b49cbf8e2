/** Ways to write a sequence that is a polynomial on each residue class. */
import { denominator, floorMod, greatest, lcm, least, P, type Polynomial, Q } from "@seqcheck/exact";
import {
  affine,
  asFactor,
  combination,
  factored,
  multiple,
  partsOf,
  quotient,
  shortest,
  upTo,
} from "../fit/index.ts";
import { type CFinite, regularTerms } from "./c-finite.ts";

const MAX_CASES = 12;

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
export function constituents(fit: CFinite, period: number): Polynomial[] {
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
export function rounded(parts: readonly Polynomial[], n: string): string | undefined {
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
export function withRemainder(parts: readonly Polynomial[], n: string): string | undefined {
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

export function byCases(parts: readonly Polynomial[], n: string): string | undefined {
  const texts = parts.map((p) => polynomialText(p, n));
  const count = (text: string) => texts.filter((other) => other === text).length;
  const usual = texts.reduce((best, text) => (count(text) >= count(best) ? text : best));
  const cases = texts.flatMap((text, r) =>
    text === usual ? [] : `if ${n} mod ${parts.length} = ${r} then ${text} else `,
  );
  return cases.length < MAX_CASES ? `(${cases.join("")}${usual})` : undefined;
}
