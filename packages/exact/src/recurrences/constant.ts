import type { Budget } from "../failure/budget.ts";
import { kernel } from "../linear/rational.ts";
import * as Q from "../numbers/rational.ts";
import * as P from "../polynomials/univariate.ts";
import { order, type Recurrence, take } from "./recurrence.ts";

const MOST_ORDER = 16;

/**
 * The same sequence by a recurrence with constant coefficients, if it has a short one, as polynomials do. That is
 * fitted to some terms and then proved. If b has a constant one of order m, then the given equation, with coefficients
 * of degree d, leaves at b an error that has one of order m (d + 1). So many zeros in a row show that it stays 0.
 */
export function withConstantCoefficients(recurrence: Recurrence, budget: Budget): Recurrence | undefined {
  const { offset, initial } = recurrence;
  const first = take(recurrence, initial.length + 2 * MOST_ORDER + 1, budget);
  const windows = Array.from({ length: MOST_ORDER + 1 }, (_, i) =>
    first.slice(initial.length + i).slice(0, MOST_ORDER + 1),
  );
  const [relation] = kernel(windows, budget);
  if (!relation) return undefined;
  const coefficients = P.of(relation).toReversed().map(P.constant);
  const m = coefficients.length - 1;
  const fitted = { coefficients, offset, initial: first.slice(0, initial.length + m) };
  const degree = Math.max(...recurrence.coefficients.map(P.degree));
  const count = fitted.initial.length + order(recurrence) + m * (degree + 1);
  const expected = take(recurrence, count, budget);
  return take(fitted, count, budget).every((term, i) => Q.equal(term, expected[i] as Q.Rational))
    ? fitted
    : undefined;
}
