/** The range of a sum or product, and its single terms. */
import { NoValue } from "@seqcheck/exact";
import type { Big, Expr } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import type { Linear } from "../algebra/linear.ts";
import * as L from "../algebra/linear.ts";
import { ceiling, floor } from "../terms/split.ts";
import type { Form } from "../terms/types.ts";
import type { Reader } from "./reader.ts";

export const MAX_TERMS = 100n;

/** Thrown for a sum whose length has a parameter in it. Other coordinates may make that length the index. */
export class ParametricLength extends NoValue {
  constructor(readonly length?: Linear) {
    super("unsupported", "a sum whose length depends on more than one variable");
  }
}

/** The first and last index. One that is absent is infinite. */
export interface Bounds {
  readonly low?: Linear;
  readonly high?: Linear;
}

export function boundsOf(reader: Reader, { range }: Big): Bounds {
  if (range.kind !== "interval") outside("a sum or product over divisors");
  const { from, to } = range;
  const isInfinity = (expr: Expr) =>
    expr.kind === "variable" && expr.name === "infinity" && !reader.variables.has(expr.name);
  return {
    low:
      from.kind === "negate" && isInfinity(from.operand)
        ? undefined
        : ceiling(reader.linear(from, "a bound")),
    high: !to || isInfinity(to) ? undefined : floor(reader.linear(to, "a bound")),
  };
}

export function termAt(reader: Reader, { op, variable, filter, body }: Big, index: Linear): Form {
  const inner = reader.with(variable, index);
  return !filter || inner.truth(filter) ? inner.value(body) : op === "sum" ? C.ZERO : C.ONE;
}

/** The terms from one index up to another, which is left out. Their number must be fixed. */
export function termsBetween(reader: Reader, big: Big, first: Linear, end: Linear): Form[] {
  const count = L.asConstant(L.subtract(end, first));
  if (typeof count !== "bigint" || count < 0n) outside("a sum whose range cannot be cut along lines");
  if (count > MAX_TERMS) outside(`more than ${MAX_TERMS} terms to be written out`);
  return Array.from({ length: Number(count) }, (_, i) => termAt(reader, big, L.plus(first, BigInt(i))));
}
