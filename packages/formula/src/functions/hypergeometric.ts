import {
  add,
  type Budget,
  divide,
  gamma,
  hypergeometricSum,
  isRational,
  isSeries,
  least,
  multiply,
  NoValue,
  negate,
  P,
  type Polynomial,
  pi,
  power,
  Q,
  ratio,
  subtract,
  toCoefficient,
  toInteger,
  toRational,
  type Value,
} from "@seqcheck/exact";
import { horner } from "./family.ts";
import { ambiguous, ofValues, type StandardFunction } from "./function.ts";
import { taylorSeries } from "./taylor.ts";

/** The generalised hypergeometric function, and the special functions that are cases of it (DLMF, chapter 16). */

const HALF = /* @__PURE__ */ ratio(1n, 2n);

const endsSum = (a: Value): a is bigint => typeof a === "bigint" && a <= 0n;

/** The Taylor coefficients of pFq, each from the one before. */
function coefficientsOf(
  upper: readonly Value[],
  lower: readonly Value[],
  budget: Budget,
): (k: bigint) => Value {
  const known: Value[] = [1n];
  const shifted = (list: readonly Value[], k: bigint) =>
    list.reduce<Value>((product, a) => multiply(product, add(a, k, budget), budget), 1n);
  return (index) => {
    for (let k = BigInt(known.length - 1); k < index; k++) {
      const step = divide(shifted(upper, k), shifted([...lower, 1n], k), budget);
      known.push(multiply(known.at(-1) as Value, step, budget));
    }
    return known[Number(index)] as Value;
  };
}

/** 2F1(a, b; c; z) = (1 - z)^-a 2F1(a, c - b; c; z/(z - 1)), where that ends or converges better (DLMF 15.8.1). */
function pfaff(upper: readonly Value[], c: Value, z: Value, budget: Budget): Value | undefined {
  const ends = (b: Value) => endsSum(subtract(c, b, budget));
  const [a, b] = (ends(upper[0] as Value) ? upper.toReversed() : upper) as [Value, Value];
  if (z === 1n || endsSum(c) || !(ends(b) || (isRational(z) && Q.compare(z, -1n) < 0))) return undefined;
  const rest = subtract(1n, z, budget);
  const sum = hypergeometric(
    [a, subtract(c, b, budget)],
    [c],
    divide(negate(z, budget), rest, budget),
    budget,
  );
  return multiply(power(rest, negate(a, budget), budget), sum, budget);
}

/** A sum that ends, a power series, or a convergent series of rationals. */
export function hypergeometric(
  upper: readonly Value[],
  lower: readonly Value[],
  z: Value,
  budget: Budget,
): Value {
  const coefficient = coefficientsOf(upper, lower, budget);
  const ends = upper.flatMap((a) => (endsSum(a) ? [-a] : []));
  if (ends.length > 0) return horner(least(ends), coefficient, z, budget);
  if (isSeries(z) || z === 0n)
    return taylorSeries((k) => toCoefficient(coefficient(k)), z, "hypergeom", budget);
  const transformed =
    upper.length === 2 && lower.length === 1 ? pfaff(upper, lower[0] as Value, z, budget) : undefined;
  if (transformed !== undefined) return transformed;
  const user = "a hypergeometric series that does not end";
  const product = (list: readonly Value[]) =>
    list.reduce((p: Polynomial, a) => P.multiply(p, [toRational(a, user), 1n]), P.ONE);
  return hypergeometricSum([P.scale(product(upper), toRational(z, user)), product([...lower, 1n])], budget);
}

/** DLMF 10.16.9 and 10.39.9. The sign is 1 for I and -1 for J. */
function bessel(sign: bigint, order: Q.Rational, z: Value, budget: Budget): Value {
  if (typeof order === "bigint" && order < 0n)
    return multiply(sign ** -order, bessel(sign, -order, z, budget), budget);
  const half = divide(z, 2n, budget);
  const above = Q.add(order, 1n);
  const sum = hypergeometric([], [above], multiply(sign, multiply(half, half, budget), budget), budget);
  return divide(multiply(power(half, order, budget), sum, budget), gamma(above, budget), budget);
}

/** DLMF 19.5.1 and 19.5.2, in the parameter m = k^2. The first upper parameter is 1/2 for K and -1/2 for E. */
const elliptic = (first: Q.Rational, m: Value, budget: Budget): Value =>
  multiply(hypergeometric([first, HALF], [1n], m, budget), divide(pi(), 2n, budget), budget);

function completeIntegral(letter: string, kind: string, first: Q.Rational): StandardFunction[] {
  const [byModulus, byParameter] = [`ell${letter}`, `Elliptic${letter}`];
  return [
    ofValues(
      {
        name: byModulus,
        parameters: ["k"],
        about: `The complete elliptic integral of the ${kind} kind, of modulus k`,
      },
      (budget, k) => elliptic(first, multiply(k, k, budget), budget),
    ),
    ambiguous(
      `${byParameter}(m) was taken to be ${byModulus}(sqrt(m)), as in Mathematica, but not Maple`,
      ofValues(
        { name: byParameter, parameters: ["m"], about: `${byModulus}(sqrt(m)). Ambiguous` },
        (budget, m) => elliptic(first, m, budget),
      ),
    ),
  ];
}

/** U(a, b, z) = z^-a 2F0(a, a - b + 1; ; -1/z), where that sum ends (DLMF 13.6.21). */
function kummerU(a: Value, b: Value, z: Value, budget: Budget): Value {
  const upper = [a, add(subtract(a, b, budget), 1n, budget)];
  if (!upper.some(endsSum)) throw new NoValue("unsupported", "KummerU that is not a finite sum");
  return divide(hypergeometric(upper, [], divide(-1n, z, budget), budget), power(z, a, budget), budget);
}

export const HYPERGEOMETRIC: readonly StandardFunction[] = [
  ofValues(
    {
      name: "pFq",
      parameters: ["p", "z", "..."],
      about:
        "Written `hypergeom([a, b], [c], z)`: a sum that ends, a power series, or a convergent series of rationals. Here p counts the upper parameters, which follow z",
    },
    (budget, p, z, ...rest) => {
      const count = Number(toInteger(p, "pFq"));
      return hypergeometric(rest.slice(0, count), rest.slice(count), z, budget);
    },
  ),
  ofValues(
    { name: "KummerM", parameters: ["a", "b", "z"], about: "hypergeom([a], [b], z)" },
    (budget, a, b, z) => hypergeometric([a], [b], z, budget),
  ),
  ofValues(
    {
      name: "KummerU",
      aliases: ["HypergeometricU", "hyperu"],
      parameters: ["a", "b", "z"],
      about: "Tricomi's function, where a or a - b + 1 is an integer <= 0",
    },
    (budget, a, b, z) => kummerU(a, b, z, budget),
  ),
  ofValues(
    { name: "BesselI", parameters: ["n", "z"], about: "The modified Bessel function of rational order" },
    (budget, n, z) => bessel(1n, toRational(n, "BesselI"), z, budget),
  ),
  ofValues(
    { name: "BesselJ", parameters: ["n", "z"], about: "The Bessel function of rational order" },
    (budget, n, z) => bessel(-1n, toRational(n, "BesselJ"), z, budget),
  ),
  ...completeIntegral("K", "first", HALF),
  ...completeIntegral("E", "second", /* @__PURE__ */ Q.negate(HALF)),
  ofValues(
    {
      name: "AGM",
      aliases: ["ArithmeticGeometricMean"],
      parameters: ["x", "y"],
      about: "The arithmetic-geometric mean, of series that start alike or of positive rationals",
    },
    (budget, x, y) => {
      // Gauss (DLMF 19.8.5), after one step of the mean.
      const sum = add(x, y, budget);
      const m = power(divide(subtract(x, y, budget), sum, budget), 2n, budget);
      return divide(divide(sum, 2n, budget), hypergeometric([HALF, HALF], [1n], m, budget), budget);
    },
  ),
  ofValues({ name: "erf", parameters: ["z"], about: "The error function" }, (budget, z) => {
    const sum = hypergeometric([HALF], [ratio(3n, 2n)], negate(multiply(z, z, budget), budget), budget);
    return divide(multiply(multiply(2n, z, budget), sum, budget), power(pi(), HALF, budget), budget);
  }),
];
