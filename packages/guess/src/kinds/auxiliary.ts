/** A formula for a transform of the terms, to be used inside the formula that undoes the transform. */
import type { Terms } from "@seqcheck/exact";
import { combinationOf, inVariable } from "../dictionary/index.ts";
import { initialValues } from "../fit/index.ts";
import { irregular, shortestRecurrence } from "./c-finite.ts";
import { closedForm } from "./closed-form.ts";
import { recurrenceText } from "./linear.ts";

export interface Auxiliary {
  /** An expression in the variable. */
  readonly text: string;
  /** The clause that defines its names, if it has any. */
  readonly where: string;
  readonly parameters: number;
  readonly choice: number;
}

/** The rule holds past the `given` first terms. With any of those, or if it is a recurrence, it needs a name. */
function named(terms: Terms, variable: string, given: number, rule: string) {
  if (given === 0) return { text: rule, where: "" };
  const general = `b(${variable}) = ${rule} for ${variable} >= ${terms.offset + BigInt(given)}`;
  return {
    text: `b(${variable})`,
    where: `, where ${[...initialValues(terms, given, "b"), general].join(", ")}`,
  };
}

/** By a linear recurrence, in closed form if it has one. */
export function recurrent(terms: Terms, variable: string): Auxiliary | undefined {
  const fit = shortestRecurrence(terms);
  if (!fit || fit.parameters >= terms.values.length) return undefined;
  const closed = closedForm(fit, variable);
  return {
    ...named(
      terms,
      variable,
      closed ? irregular(fit) : fit.initial,
      closed ?? recurrenceText(fit, "b", variable),
    ),
    parameters: fit.parameters + irregular(fit),
    choice: 0,
  };
}

/** By a linear recurrence, or else by the standard functions. */
export function auxiliary(terms: Terms, variable: string): Auxiliary | undefined {
  const found = recurrent(terms, variable);
  const combined = found ? undefined : combinationOf(terms);
  if (!combined) return found;
  return { ...combined, ...named(terms, variable, combined.given, inVariable(combined.text, variable)) };
}
