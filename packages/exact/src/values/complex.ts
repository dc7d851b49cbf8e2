import type { Budget } from "../failure/budget.ts";
import { max } from "../numbers/integer.ts";
import { ratio } from "../numbers/rational.ts";
import { Real } from "../numbers/real.ts";
import * as X from "../numbers/surd.ts";
import * as V from "./arithmetic.ts";
import { sign } from "./order.ts";
import { pi, power, exp as realExp, log as realLog } from "./powers.ts";
import { arctangent, cosine, sine } from "./trigonometry.ts";
import { Complex, isComplex, type Scalar, toScalar, type Value } from "./value.ts";

/** Complex numbers, by their real and imaginary parts. */

/** re + i im, for real numbers re and im. */
export function complex(re: Value, im: Value, budget: Budget): Value {
  if (im === 0n) return re;
  if (X.isExact(re) && X.isExact(im)) return X.add(re, X.multiply(im, X.IMAGINARY_UNIT));
  budget.spend(2);
  return new Complex(toScalar(re), toScalar(im));
}

export function partsOf(z: Value, user = "a complex number"): [re: Scalar, im: Scalar] {
  if (z instanceof Complex) return [z.re, z.im];
  return z instanceof X.Surd ? X.realAndImaginary(z) : [toScalar(z, user), 0n];
}

export function conjugate(z: Value, budget: Budget): Value {
  const [re, im] = partsOf(z, "a conjugate");
  return complex(re, V.negate(im, budget), budget);
}

function norm(z: Value, budget: Budget): Value {
  const [re, im] = partsOf(z);
  return V.add(V.multiply(re, re, budget), V.multiply(im, im, budget), budget);
}

export function absoluteValue(z: Value, budget: Budget): Value {
  if (isComplex(z)) return power(norm(z, budget), ratio(1n, 2n), budget);
  if (!(z instanceof Real) || z.known.monomial || z.known.between)
    return sign(z, budget) < 0 ? V.negate(z, budget) : z;
  // Bounds need no sign, so a tie with 0 assumes nothing.
  return new Real([z], (_, [lo, hi]) => [max(0n, max(lo, -hi)), max(-lo, hi)]);
}

export function add(z: Value, w: Value, budget: Budget): Value {
  const [[a, b], [c, d]] = [partsOf(z), partsOf(w)];
  return complex(V.add(a, c, budget), V.add(b, d, budget), budget);
}

export function multiply(z: Value, w: Value, budget: Budget): Value {
  const [[a, b], [c, d]] = [partsOf(z), partsOf(w)];
  const times = (x: Value, y: Value) => V.multiply(x, y, budget);
  return complex(
    V.subtract(times(a, c), times(b, d), budget),
    V.add(times(a, d), times(b, c), budget),
    budget,
  );
}

export function divide(z: Value, w: Value, budget: Budget): Value {
  if (isComplex(w)) return V.divide(V.multiply(z, conjugate(w, budget), budget), norm(w, budget), budget);
  const [re, im] = partsOf(z);
  return complex(V.divide(re, w, budget), V.divide(im, w, budget), budget);
}

export function exp(z: Value, budget: Budget): Value {
  const [re, im] = partsOf(z);
  return V.multiply(realExp(re, budget), complex(cosine(im, budget), sine(im, budget), budget), budget);
}

/** The principal argument, above -Pi and at most Pi. */
export function argument(z: Value, budget: Budget): Value {
  const [re, im] = partsOf(z, "arg");
  const halfTurn = () => V.multiply(pi(), sign(im, budget) < 0 ? -1n : 1n, budget);
  const side = sign(re, budget);
  if (side === 0 && im !== 0n) return V.divide(halfTurn(), 2n, budget);
  const angle = arctangent(V.divide(im, re, budget), budget);
  return side > 0 ? angle : V.add(angle, halfTurn(), budget);
}

export const log = (z: Value, budget: Budget): Value =>
  complex(V.divide(realLog(norm(z, budget), budget), 2n, budget), argument(z, budget), budget);
