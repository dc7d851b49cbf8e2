/** Floors that drop digits: those of x/base^j, where j varies or is too large to go through the remainders. */
import { Q } from "@seqcheck/exact";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import type { Form } from "../read/region.ts";
import type { Regular } from "./algebra.ts";
import type { AutomaticSet } from "./automatic-set.ts";
import { type Argument, compose, toArgument } from "./compose.ts";
import { MAX_FRACTION_STATES } from "./fraction.ts";
import { identity } from "./generators.ts";
import { baseOf, Rebase } from "./restart.ts";

const MAX_REMAINDERS = 64n;

const argumentsByQuotient = new WeakMap<Regular, Argument>();

/** The argument, a natural number throughout its automatic set, that `floorByShifting` made this form from. */
export const asQuotient = ({ closed, opaque }: Form<Regular>): Argument | undefined =>
  opaque && closed.length === 0 ? argumentsByQuotient.get(opaque) : undefined;

/** floor(x), if it is of this kind. */
export function floorByShifting(region: AutomaticSet, x: Closed): Form<Regular> | undefined {
  const { algebra, layout } = region;
  const { radix } = algebra.alphabet;
  const shrinking = x.flatMap(({ factors }) => factors).find(({ rate }) => typeof rate !== "bigint");
  const denominator = C.commonDenominator(x);
  if (!shrinking && (denominator <= MAX_REMAINDERS || !layout.asLinear(x))) return undefined;
  if (shrinking) layout.requirePower(shrinking.parameter, Q.denominator(shrinking.rate));
  const power = shrinking ? C.geometric(shrinking.parameter, radix) : C.constant(1n);
  const dividend = C.multiply(x, power);
  const argumentOf = (y: Closed) => toArgument(radix, layout.linear(y, "a quotient"), shrinking?.parameter);
  if (argumentOf(dividend).x.denominator !== 1n) {
    if (shrinking) outside("a quotient by more than a power of the base");
    const base = baseOf(denominator);
    if (base && denominator > MAX_FRACTION_STATES) throw new Rebase(base);
    return undefined;
  }
  const quotientOf = (y: Closed): Form<Regular> => {
    const opaque = compose(algebra, identity(algebra, 0), argumentOf(y));
    argumentsByQuotient.set(opaque, argumentOf(y));
    return { closed: [], opaque };
  };
  if (!region.isNegative({ closed: dividend })) return quotientOf(dividend);
  // floor(-m/d) = -floor((m + d - 1)/d), for integers m and d > 0.
  return region.scale(quotientOf(C.plus(C.subtract(power, dividend), Q.ratio(-1n, denominator))), -1n);
}
