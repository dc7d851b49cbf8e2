import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { floorMod, min } from "../numbers/integer.ts";
import * as Q from "../numbers/rational.ts";
import { Real } from "../numbers/real.ts";
import * as X from "../numbers/surd.ts";
import { sineAndCosine } from "../series/functions.ts";
import { add, divide, multiply, subtract } from "./arithmetic.ts";
import { differentiate, integrate, ofAnySeries, splitConstant } from "./calculus.ts";
import { exp, pi } from "./powers.ts";
import { type AnySeries, isComplex, isSeries, toScalar, type Value } from "./value.ts";

/** For each angle in degrees, its cosine as (a sqrt(b) + c sqrt(d))/4. */
const COSINES: Readonly<Record<string, readonly [bigint, bigint, bigint, bigint]>> = {
  0: [4n, 1n, 0n, 1n],
  15: [1n, 6n, 1n, 2n],
  30: [2n, 3n, 0n, 1n],
  36: [1n, 5n, 1n, 1n],
  45: [2n, 2n, 0n, 1n],
  60: [2n, 1n, 0n, 1n],
  72: [1n, 5n, -1n, 1n],
  75: [1n, 6n, -1n, 2n],
  90: [0n, 1n, 0n, 1n],
};

function exactCosine(x: Value): X.Exact | undefined {
  const monomial = x instanceof Real ? x.known.monomial : undefined;
  const degrees =
    monomial?.symbol === "Pi" && monomial.exponent === 1n
      ? Q.multiply(monomial.coefficient, 180n)
      : undefined;
  if (typeof degrees !== "bigint") return x === 0n ? 1n : undefined;
  const angle = min(floorMod(degrees, 360n), floorMod(-degrees, 360n));
  const entry = COSINES[`${min(angle, 180n - angle)}`];
  if (!entry) return undefined;
  const [a, b, c, d] = entry;
  const term = (factor: bigint, radicand: bigint) => X.multiply(factor, X.squareRoot(radicand) as X.Exact);
  return X.divide(X.add(term(a, b), term(c, d)), angle > 90n ? -4n : 4n);
}

/** The sine (part 0) or the cosine (part 1) of a series, by the addition formulas. */
function circular(part: 0 | 1, f: AnySeries, budget: Budget): Value {
  const [c, h] = splitConstant(f, "a trigonometric function", budget);
  const ofRest = (which: 0 | 1) => ofAnySeries((g) => sineAndCosine(g, -1n, budget)[which], h, budget);
  if (c === 0n) return ofRest(part);
  const same = multiply(ofRest(part), cosine(c, budget), budget);
  return (part ? subtract : add)(same, multiply(ofRest(part ? 0 : 1), sine(c, budget), budget), budget);
}

export function cosine(x: Value, budget: Budget): Value {
  if (isSeries(x)) return circular(1, x, budget);
  if (isComplex(x)) {
    const turn = exp(multiply(X.IMAGINARY_UNIT, x, budget), budget);
    return divide(add(turn, divide(1n, turn, budget), budget), 2n, budget);
  }
  return exactCosine(x) ?? new Real([toScalar(x, "cos")], (I, a) => I.cos(a));
}

export function sine(x: Value, budget: Budget): Value {
  if (isSeries(x)) return circular(0, x, budget);
  if (x === 0n) return 0n;
  return cosine(subtract(divide(pi(), 2n, budget), x, budget), budget);
}

export function arctangent(x: Value, budget: Budget): Value {
  if (isSeries(x)) {
    const [constant] = splitConstant(x, "arctan", budget);
    const slope = divide(differentiate(x, x, budget), add(1n, multiply(x, x, budget), budget), budget);
    return add(integrate(slope, x, budget), arctangent(constant, budget), budget);
  }
  if (isComplex(x)) throw new NoValue("unsupported", "arctan of a complex number");
  if (x === 1n || x === -1n) return divide(pi(), 4n * x, budget);
  return x === 0n ? 0n : new Real([toScalar(x, "arctan")], (I, a) => I.atan(a));
}
