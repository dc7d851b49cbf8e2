import type { Budget } from "../failure/budget.ts";
import { floorMod, min } from "../numbers/integer.ts";
import * as Q from "../numbers/rational.ts";
import { Real } from "../numbers/real.ts";
import * as X from "../numbers/surd.ts";
import { derivative, integral, requireNoConstantTerm, sineAndCosine } from "../series/functions.ts";
import * as S from "../series/series.ts";
import { Series } from "../series/series.ts";
import { divide, subtract } from "./arithmetic.ts";
import { pi } from "./powers.ts";
import { toScalar, type Value } from "./value.ts";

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

export function cosine(x: Value, budget: Budget): Value {
  if (x instanceof Series) return sineAndCosine(x, -1n, budget)[1];
  return exactCosine(x) ?? new Real([toScalar(x, "cos")], (I, a) => I.cos(a));
}

export function sine(x: Value, budget: Budget): Value {
  if (x instanceof Series) return sineAndCosine(x, -1n, budget)[0];
  return cosine(subtract(divide(pi(), 2n, budget), x, budget), budget);
}

export function arctangent(x: Value, budget: Budget): Value {
  if (x instanceof Series) {
    requireNoConstantTerm(x, "arctan");
    return integral(S.divide(derivative(x), S.add(x.constant(1n), S.multiply(x, x, budget), budget), budget));
  }
  return x === 0n ? 0n : new Real([toScalar(x, "arctan")], (I, a) => I.atan(a));
}
