/** Splits the ratio of a hypergeometric term into those of factorials, of a power, and of a rational function. */
import { denominator, floorMod, numerator, P, type Polynomial, Q } from "@seqcheck/exact";
import { upTo } from "../fit/index.ts";

const MAX_MULTIPLE = 12n;
const MAX_SHIFT = 60;

/** The ratio of a(n) to a(n-1). */
export interface Ratio {
  readonly above: Polynomial;
  readonly below: Polynomial;
}

function lowest(above: Polynomial, below: Polynomial): Ratio {
  const common = P.gcd(above, below);
  return { above: P.quotient(above, common), below: P.quotient(below, common) };
}

/** How many more zeros than poles a ratio has at the numbers that are -1/m modulo 1. */
function excess({ above, below }: Ratio, m: bigint): number {
  const count = (p: Polynomial): number => {
    const zeros =
      P.degree(p) > 0
        ? P.rationalRoots(p).filter((z) => denominator(z) === m && floorMod(numerator(z) + 1n, m) === 0n)
        : [];
    return (
      zeros.length && zeros.length + count(zeros.reduce((rest, z) => P.quotient(rest, [Q.negate(z), 1n]), p))
    );
  };
  return count(above) - count(below);
}

/** The exponents of (m*n)! that leave a rational function times c^n, by Gauss's multiplication formula; and the ratio of that. */
export function factorials(whole: Ratio): [Map<bigint, number>, Ratio] {
  const exponents = new Map<bigint, number>();
  let ratio = whole;
  for (let m = MAX_MULTIPLE; m > 0n; m--) {
    const exponent = excess(ratio, m);
    if (exponent === 0) continue;
    const step = P.power(
      upTo(Number(m)).reduce((p, j) => P.multiply(p, [BigInt(-j), m]), P.ONE),
      Math.abs(exponent),
    );
    ratio =
      exponent > 0
        ? lowest(ratio.above, P.multiply(ratio.below, step))
        : lowest(P.multiply(ratio.above, step), ratio.below);
    exponents.set(m, exponent);
  }
  return [exponents, ratio];
}

/** The rational function r with r(n)/r(n-1) = above/below up to a constant: Gosper's normal form, on both sides. */
export function rationalPart(ratio: Ratio): Ratio | undefined {
  let { above, below } = ratio;
  let [top, bottom] = [P.ONE, P.ONE];
  for (const h of upTo(2 * MAX_SHIFT).map((i) => (i % 2 ? -(i + 1) / 2 : i / 2 + 1))) {
    if (P.degree(above) < 1) break;
    const common = P.gcd(above, P.shift(below, BigInt(h)));
    [above, below] = [P.quotient(above, common), P.quotient(below, P.shift(common, BigInt(-h)))];
    for (let j = 0; j < h; j++) top = P.multiply(top, P.shift(common, BigInt(-j)));
    for (let j = 1; j <= -h; j++) bottom = P.multiply(bottom, P.shift(common, BigInt(j)));
  }
  return P.degree(above) === 0 && P.degree(below) === 0 ? lowest(top, bottom) : undefined;
}
