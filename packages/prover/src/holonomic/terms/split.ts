import { floorMod, Q } from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import type { Linear } from "../algebra/linear.ts";
import * as L from "../algebra/linear.ts";

/** Each residue class is read and proved by itself, so a longer period would use up any budget. */
export const MAX_PERIOD = 24n;

/** Thrown where the reading depends on a variable's residue class. It is then done again on each. */
export class ResidueNeeded {
  constructor(
    readonly variable: number,
    readonly modulus: bigint,
  ) {}
}

/** Thrown where the reading depends on the sign of a form, which changes with the parameters. */
export class SignNeeded {
  constructor(readonly form: Linear) {}
}

export type Question = ResidueNeeded | SignNeeded;

export const isQuestion = (thrown: unknown): thrown is Question =>
  thrown instanceof ResidueNeeded || thrown instanceof SignNeeded;

export const refined = (period: bigint, { modulus }: ResidueNeeded): bigint =>
  period * modulus <= MAX_PERIOD ? period * modulus : outside(`a period above ${MAX_PERIOD}`);

export const residuesOf = (period: bigint): bigint[] =>
  Array.from({ length: Number(period) }, (_, r) => BigInt(r));

/** What `read` gives for the least period of this variable at which it asks for no finer one. */
export function withPeriod<T>(variable: number, read: (period: bigint) => T): T {
  for (let period = 1n; ; ) {
    try {
      return read(period);
    } catch (thrown) {
      if (!(thrown instanceof ResidueNeeded) || thrown.variable !== variable) throw thrown;
      period = refined(period, thrown);
    }
  }
}

/** Makes sure that the form changes by integers when one of these variables does. */
export function requireIntegerSlopes(form: Linear, variables = L.variablesOf(form)): void {
  for (const variable of variables) {
    const slope = L.slope(form, variable);
    if (typeof slope !== "bigint") throw new ResidueNeeded(variable, slope.den);
  }
}

export function floor(form: Linear): Linear {
  requireIntegerSlopes(form);
  return L.plus(L.withoutConstant(form), Q.floor(L.constantTerm(form)));
}

export const ceiling = (form: Linear): Linear => L.negate(floor(L.negate(form)));

export function isInteger(form: Linear): boolean {
  requireIntegerSlopes(form);
  return typeof L.constantTerm(form) === "bigint";
}

/** An integer form as modulus*quotient + residue. */
export function divide(form: Linear, modulus: bigint): { quotient: Linear; residue: bigint } {
  const quotient = floor(L.scale(form, Q.invert(modulus)));
  return { quotient, residue: floorMod(Q.floor(L.constantTerm(form)), modulus) };
}
