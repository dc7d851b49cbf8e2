import {
  type AnySeries,
  abs,
  add,
  alike,
  type Budget,
  compose,
  differentiate,
  divide,
  type Exact,
  factorial,
  integrate,
  isSeries,
  multiply,
  NoValue,
  ofAnySeries,
  power,
  Q,
  reversion,
  Series,
  seriesLike,
  subtract,
  toCoefficient,
  toInteger,
  toRational,
  type Value,
} from "@seqcheck/exact";
import { ofValues, type StandardFunction } from "./function.ts";

function toSeries(x: Value, user: string): AnySeries {
  if (isSeries(x)) return x;
  throw new NoValue("unsupported", `${user} of a number, not of a power series`);
}

const substitute = (coefficient: (k: number) => Exact, f: Value, user: string, budget: Budget): Value =>
  ofAnySeries((g) => compose(coefficient, Infinity, g, budget), toSeries(f, user), budget);

/** A function of a series, given by its Taylor coefficients. */
const taylor = (
  name: string,
  aliases: string[],
  about: string,
  coefficient: (k: bigint, budget: Budget) => Q.Rational,
) =>
  ofValues({ name, aliases, parameters: ["f"], about }, (budget, f) =>
    substitute((k) => coefficient(BigInt(k), budget), f, name, budget),
  );

const bessel = (name: string, sign: bigint) =>
  ofValues(
    { name, parameters: ["n", "f"], about: "The Bessel function of integer order n >= 0, of a series" },
    (budget, order, f) => {
      const n = toInteger(order, name);
      if (n < 0n) throw new NoValue("unsupported", `${name} of negative order`);
      const half = divide(toSeries(f, name), 2n, budget);
      const coefficient = (k: bigint) => Q.ratio(sign ** k, factorial(k, budget) * factorial(k + n, budget));
      const sum = substitute((k) => coefficient(BigInt(k)), multiply(half, half, budget), name, budget);
      return multiply(power(half, n, budget), sum, budget);
    },
  );

/** Polynomials with P(0) = 1 and P(k+1) = (a x P(k) - b P(k-1))/c, where [a, b, c] = step(k). */
const orthogonal = (name: string, about: string, step: (k: bigint) => [bigint, bigint, bigint]) =>
  ofValues({ name, parameters: ["n", "x"], about: `${about}; n >= 0` }, (budget, degree, x) => {
    const n = toInteger(degree, name);
    if (n < 0n) throw new NoValue("unsupported", `${name} of negative degree`);
    let [previous, current]: [Value, Value] = [0n, 1n];
    for (let k = 0n; k < n; k++) {
      const [a, b, c] = step(k);
      const next = subtract(
        multiply(multiply(a, x, budget), current, budget),
        multiply(b, previous, budget),
        budget,
      );
      [previous, current] = [current, divide(next, c, budget)];
    }
    return current;
  });

function hypergeometric(
  upper: readonly Q.Rational[],
  lower: readonly Q.Rational[],
  z: Value,
  budget: Budget,
): Value {
  const stops = upper.flatMap((a) => (typeof a === "bigint" && a <= 0n ? [abs(a)] : []));
  const last = stops.reduce<bigint | undefined>(
    (least, stop) => (least === undefined || stop < least ? stop : least),
    undefined,
  );
  const coefficients: Value[] = [1n];
  const coefficient = (k: number): Value => {
    for (let i = coefficients.length; i <= k; i++) {
      const shifted = (list: readonly Q.Rational[]) =>
        list.reduce<Value>((product, a) => multiply(product, Q.add(a, BigInt(i - 1)), budget), 1n);
      const step =
        last !== undefined && i > last ? 0n : divide(shifted(upper), shifted([...lower, 1n]), budget);
      coefficients.push(multiply(coefficients[i - 1] as Value, step, budget));
    }
    return coefficients[k] as Value;
  };
  if (last === undefined)
    return substitute((k) => toCoefficient(coefficient(k)), z, "an endless hypergeom", budget);
  let sum: Value = 0n;
  for (let k = Number(last); k >= 0; k--) sum = add(multiply(sum, z, budget), coefficient(k), budget);
  return sum;
}

/** x, which must be the variable of a series itself. */
function toVariable(x: Value, user: string): AnySeries {
  const variable = toSeries(x, user);
  if (variable.valuation !== 1 || variable.coefficients.length !== 1 || variable.leading !== 1n) {
    throw new NoValue("unsupported", `${user} with respect to anything but the variable of the series`);
  }
  return variable;
}

const isSquare = (k: bigint) => Number.isInteger(Math.sqrt(Number(k)));

export const SPECIAL: readonly StandardFunction[] = [
  ofValues(
    { name: "diff", parameters: ["f", "x"], about: "The derivative of a series, also written `A'(x)`" },
    (budget, f, x) => differentiate(f, toVariable(x, "diff"), budget),
  ),
  ofValues(
    {
      name: "integral",
      aliases: ["intformal"],
      parameters: ["f", "x"],
      about: "The integral of a series from 0 to x",
    },
    (budget, f, x) => integrate(f, toVariable(x, "integral"), budget),
  ),
  ofValues(
    { name: "reversion", aliases: ["serreverse"], parameters: ["f"], about: "The series g with f(g(x)) = x" },
    (budget, f) => {
      const series = toSeries(f, "reversion");
      if (series instanceof Series) return reversion(series, budget);
      throw new NoValue("unsupported", "reversion of a series whose coefficients are not exact numbers");
    },
  ),
  ofValues(
    { name: "O", parameters: ["f"], about: "Terms of a series that are not known, from the first of f on" },
    (_, f) => {
      const series = toSeries(f, "O");
      return seriesLike(series, 0, [], series.valuation);
    },
  ),
  taylor("LambertW", [], "The principal branch, of a series", (k, budget) =>
    k === 0n ? 0n : Q.ratio((-k) ** (k - 1n), factorial(k, budget)),
  ),
  taylor("theta_3", ["theta3"], "1 + 2f + 2f^4 + 2f^9 + ..., of a series", (k) =>
    k === 0n ? 1n : isSquare(k) ? 2n : 0n,
  ),
  taylor("theta_4", ["theta4"], "theta_3(-f)", (k) => (k === 0n ? 1n : isSquare(k) ? 2n * (-1n) ** k : 0n)),
  bessel("BesselI", 1n),
  bessel("BesselJ", -1n),
  orthogonal("ChebyshevT", "Chebyshev's polynomials of the first kind", (k) => [k === 0n ? 1n : 2n, 1n, 1n]),
  orthogonal("ChebyshevU", "Chebyshev's polynomials of the second kind", () => [2n, 1n, 1n]),
  orthogonal("HermiteH", "Hermite's polynomials, as physicists scale them", (k) => [2n, 2n * k, 1n]),
  ofValues(
    {
      name: "GegenbauerC",
      parameters: ["n", "c", "x"],
      about: "The coefficient of t^n in (1 - 2*x*t + t^2)^(-c)",
    },
    (budget, degree, c, x) => {
      const n = toInteger(degree, "GegenbauerC");
      budget.spend(Math.abs(Number(n)));
      const t = Series.variable(Math.max(3, Number(n) + 1));
      const base = add(
        1n,
        multiply(t, subtract(t, multiply(2n, toCoefficient(x), budget), budget), budget),
        budget,
      );
      const [series] = alike(power(base, Q.negate(toRational(c, "GegenbauerC")), budget), t);
      return series.at(Number(n));
    },
  ),
  orthogonal("LegendreP", "Legendre's polynomials", (k) => [2n * k + 1n, k, k + 1n]),
  ofValues(
    {
      name: "pFq",
      parameters: ["p", "z", "..."],
      about:
        "Written `hypergeom([a, b], [c], z)`: a sum that ends, or a series. Here p counts the upper parameters, which follow z",
    },
    (budget, p, z, ...rest) => {
      const parameters = rest.map((a) => toRational(a, "hypergeom"));
      const count = Number(toInteger(p, "pFq"));
      return hypergeometric(parameters.slice(0, count), parameters.slice(count), z, budget);
    },
  ),
];
