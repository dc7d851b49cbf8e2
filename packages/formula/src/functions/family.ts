import {
  add,
  type Budget,
  divide,
  multiply,
  NoValue,
  subtract,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { ofValues } from "./function.ts";

/** What the families of polynomials share. Their variable and their parameters may be any values. */

/** The sum of coefficient(k) x^k for k from 0 to the degree, by Horner's rule. */
export function horner(degree: bigint, coefficient: (k: bigint) => Value, x: Value, budget: Budget): Value {
  budget.spend(4 * Number(degree + 1n));
  let sum: Value = 0n;
  for (let k = degree; k >= 0n; k--) sum = add(multiply(sum, x, budget), coefficient(k), budget);
  return sum;
}

/** P(n) for n >= 0, where P(-1) = 0, P(0) = 1 and P(k+1) = (a x P(k) - b P(k-1))/c, with [a, b, c] = step(k). */
export function threeTerm(
  n: bigint,
  x: Value,
  step: (k: bigint) => [bigint, bigint, bigint],
  budget: Budget,
): Value {
  budget.spend(4 * Number(n));
  let [previous, current]: [Value, Value] = [0n, 1n];
  for (let k = 0n; k < n; k++) {
    const [a, b, c] = step(k);
    const next = subtract(
      multiply(multiply(a, x, budget), current, budget),
      multiply(b, previous, budget),
      budget,
    );
    [previous, current] = [current, c === 1n ? next : divide(next, c, budget)];
  }
  return current;
}

export type Family = (n: bigint, x: Value, budget: Budget) => Value;

/** A negative degree has a value in some tools, though not as a polynomial. */
export function toDegree(n: Value, name: string): bigint {
  const degree = toInteger(n, name);
  if (degree < 0n) throw new NoValue("unsupported", `${name} of negative degree`);
  return degree;
}

export const anyDegree = (name: string, aliases: string[], about: string, apply: Family) =>
  ofValues({ name, aliases, parameters: ["n", "x"], about }, (budget, n, x) =>
    apply(toInteger(n, name), x, budget),
  );

export const family = (name: string, aliases: string[], about: string, apply: Family) =>
  anyDegree(name, aliases, `${about}; n >= 0`, (n, x, budget) => apply(toDegree(n, name), x, budget));
