import type { Big, BigOp } from "@seqcheck/formula";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import { relates } from "./condition.ts";
import { readRounded } from "./logarithms.ts";
import type { Reader } from "./reader.ts";
import { asConstant, closedForm, constantForm, type Form, MAX_UNROLLED, type Region } from "./region.ts";

/** A sum, or a product, maximum or minimum of a few terms. */
export function readBig<O>(reader: Reader<O>, { op, variable, range, filter, body }: Big): Form<O> {
  if (range.kind === "divisors") outside(`a ${op} over divisors`);
  if (!range.to) outside(`an infinite ${op}`);
  const from = closedForm(readRounded(reader, range.from, "ceiling"), "a limit");
  const to = closedForm(readRounded(reader, range.to, "floor"), "a limit");
  const termAt = (region: Region<O>, index: C.Closed): Form<O> | undefined => {
    const inner = reader.with({
      region,
      variables: new Map(reader.variables).set(variable, { closed: index }),
    });
    return !filter || inner.truth(filter) ? inner.value(body) : undefined;
  };
  const span = asConstant({ closed: C.subtract(to, from) });
  if (typeof span === "bigint" && span < MAX_UNROLLED) {
    const indices = Array.from({ length: Math.max(0, Number(span) + 1) }, (_, i) => C.plus(from, BigInt(i)));
    return fold(
      reader.region,
      op,
      indices.flatMap((index) => termAt(reader.region, index) ?? []),
    );
  }
  if (op !== "sum") outside(`a ${op} of a varying number of terms`);
  return reader.region.sum(from, to, (region, index) => termAt(region, index) ?? constantForm(0n));
}

export function fold<O>(region: Region<O>, op: BigOp, terms: readonly Form<O>[]): Form<O> {
  if (op === "sum") return terms.reduce((x, y) => region.add(x, y), constantForm(0n));
  if (op === "product") return terms.reduce((x, y) => region.multiply(x, y), constantForm(1n));
  if (terms.length === 0) outside(`the ${op} of nothing`);
  return terms.reduce((best, x) => (relates(region, x, op === "max" ? ">" : "<", best) ? x : best));
}
