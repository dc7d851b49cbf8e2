import type { Value } from "@seqcheck/exact";
import {
  type AnySeries,
  differentiate,
  factorial,
  integrate,
  NoValue,
  ratio,
  reversion,
  Series,
  seriesLike,
} from "@seqcheck/exact";
import { ofValues, type StandardFunction } from "./function.ts";
import { taylorSeries, toSeries } from "./taylor.ts";

/** x, which must be the variable of a series itself. */
function toVariable(x: Value, user: string): AnySeries {
  const variable = toSeries(x, user);
  if (variable.valuation !== 1 || variable.coefficients.length !== 1 || variable.leading !== 1n) {
    throw new NoValue("unsupported", `${user} with respect to anything but the variable of the series`);
  }
  return variable;
}

export const CALCULUS: readonly StandardFunction[] = [
  ofValues(
    {
      name: "diff",
      aliases: ["deriv"],
      parameters: ["f", "x"],
      about: "The derivative of a series, also written `A'(x)`",
    },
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
    {
      name: "reversion",
      aliases: ["serreverse", "Series_Reversion", "InverseSeries"],
      parameters: ["f"],
      about: "The series g with f(g(x)) = x",
    },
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
  ofValues(
    {
      name: "LambertW",
      aliases: ["ProductLog"],
      parameters: ["f"],
      about: "The principal branch, of a series",
    },
    (budget, f) =>
      taylorSeries(
        (k) => (k === 0n ? 0n : ratio((-k) ** (k - 1n), factorial(k, budget))),
        f,
        "LambertW",
        budget,
      ),
  ),
];
