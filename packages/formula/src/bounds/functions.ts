import { min, P, Q, ratio, type Value } from "@seqcheck/exact";
import type { Bounds } from "./bounds.ts";
import * as B from "./bounds.ts";

/** What is known of each standard function, from bounds on its arguments. */

export interface Call {
  /** The function at one integer. */
  at(n: bigint): Value;
  /** A binomial coefficient counts subsets, so that it is 0 once its upper index has fallen below the lower. */
  readonly isCounting: boolean;
}

type Rule = (args: readonly [Bounds, Bounds, ...Bounds[]], call: Call) => Bounds;

const NATURAL: Bounds = { low: P.ZERO, isInteger: true };
const POSITIVE: Bounds = { low: P.ONE, isInteger: true };

/** For an f that gains at least 1 at each step from `since` on: f(n) >= f(m) + n - m, with m <= `last`. */
const increasing =
  (since: bigint, otherwise: Bounds, last = 24n): Rule =>
  ([n, second], { at }) => {
    if (second) return B.UNKNOWN;
    const m = min(Q.floor(B.least(n) ?? since - 1n), last);
    if (m < since) return otherwise;
    return { low: B.add(n, B.exactly((at(m) as bigint) - m)).low, isInteger: n.isInteger };
  };

/** A triangle is 0 outside 0 <= k <= n. */
export const triangular: Rule = ([n, k]) => (B.isBelow(n, k) || B.isNegative(k) ? B.ZERO : B.UNKNOWN);

/** x (x-1) ... (x-k+1) has the factor 0. */
const fallsThroughZero = (x: Bounds, k: Bounds) => x.isInteger && B.isNonnegative(x) && B.isBelow(x, k);

const binomial: Rule = ([n, k], { isCounting }) => {
  if (k.isInteger && (B.isNegative(k) || fallsThroughZero(n, k))) return B.ZERO;
  if (!n.isInteger || !k.isInteger) return B.UNKNOWN;
  if (isCounting && B.constantOf(n) === undefined && B.isBelow(n, k)) return B.ZERO;
  const count = B.constantOf(k);
  if (typeof count === "bigint" && count < 16n && B.exactForm(n)) {
    let product = B.ONE;
    for (let i = 0n; i < count; i++)
      product = B.divide(B.multiply(product, B.subtract(n, B.exactly(i))), B.exactly(i + 1n));
    return { ...product, isInteger: true };
  }
  if (B.isPositive(k) && B.isBelow(k, n)) return { low: n.low, isInteger: true };
  if (B.isNonnegative(k) && B.isAtMost(k, n)) return POSITIVE;
  return B.isNonnegative(n) ? NATURAL : { isInteger: true };
};

const maximum: Rule = (args) => {
  const top = args.find((x) => args.every((y) => x === y || B.isAtMost(y, x)));
  const lows = args.filter((x) => B.least(x) !== undefined);
  const [highest] = lows.sort((x, y) => Q.compare(B.least(y) ?? 0n, B.least(x) ?? 0n));
  return top ?? { ...args.reduce(B.either), low: highest?.low };
};

const INTEGER: Bounds = { isInteger: true };
const always = (bounds: Bounds, names: string): [string, Rule][] =>
  names.split(" ").map((name) => [name, () => bounds]);

export const RULES: ReadonlyMap<string, Rule> = new Map<string, Rule>([
  ["floor", ([x]) => B.floor(x)],
  ["ceiling", ([x]) => B.ceiling(x)],
  ["round", ([x]) => B.floor(B.add(x, B.exactly(ratio(1n, 2n))))],
  ["mod", ([x, m]) => B.modulo(x, m)],
  ["sqrt", ([x]) => B.power(x, B.exactly(ratio(1n, 2n)))],
  ["sqrtint", ([x]) => B.floor(B.power(x, B.exactly(ratio(1n, 2n))))],
  ["abs", ([x]) => (B.isNonnegative(x) ? x : B.isNonpositive(x) ? B.negate(x) : { low: P.ZERO })],
  ["max", maximum],
  [
    "min",
    ([x, y, ...rest], call) => B.negate(maximum([B.negate(x), B.negate(y), ...rest.map(B.negate)], call)),
  ],
  ["binomial", binomial],
  ["FallingFactorial", ([x, k]) => (fallsThroughZero(x, k) ? B.ZERO : B.UNKNOWN)],
  ["Pochhammer", ([x, k]) => (fallsThroughZero(B.negate(x), k) ? B.ZERO : B.UNKNOWN)],
  ["Stirling1", triangular],
  ["Stirling2", triangular],
  ["Eulerian1", triangular],
  ["numbpart", (args, call) => (B.isNegative(args[0]) ? B.ZERO : increasing(1n, NATURAL)(args, call))],
  ["factorial", increasing(2n, { isNonzero: true })],
  ["doublefactorial", increasing(1n, POSITIVE)],
  ["prime", increasing(1n, POSITIVE, 5000n)],
  ["Fibonacci", (args, call) => increasing(2n, B.isPositive(args[0]) ? POSITIVE : INTEGER)(args, call)],
  ["Lucas", increasing(1n, INTEGER)],
  ["Pell", increasing(0n, INTEGER)],
  ["Catalan", increasing(1n, POSITIVE)],
  ["Bell", increasing(1n, POSITIVE)],
  ["sigma", ([n]) => (B.isPositive(n) ? { low: n.low, isInteger: true } : POSITIVE)],
  // phi(n) >= sqrt(n) for n > 6 (Kendall and Osborn, 1965).
  ["phi", ([n]) => (B.isBelow(B.exactly(6n), n) ? { low: B.rootBelow(n, 2n), isInteger: true } : POSITIVE)],
  ["valuation", ([q]) => (q.isInteger ? NATURAL : INTEGER)],
  ...always(POSITIVE, "tau rad core spf gpf denominator"),
  ...always(NATURAL, "omega bigomega hammingweight sumdigits primepi gcd lcm logint"),
  ...always(B.integersBetween(-1n, 1n), "mu sign kronecker isprime"),
]);
