import { Q, type Rational } from "@seqcheck/exact";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import { asConstant, constantForm, type Form, MAX_UNROLLED, type Summand } from "../read/region.ts";
import { type Bound, spaceOf } from "./bound.ts";
import type { Box } from "./box.ts";
import { dilate, partialSums, product } from "./space.ts";
import { Split } from "./split.ts";

/** The indices first, first + step, ...: `count` of them, or none where that is not positive. */
export interface Progression {
  readonly first: Closed;
  readonly step: bigint;
  readonly count: Closed;
}

const MAX_DIVISIONS = 48;

export function sumOver(box: Box, range: Progression, summand: Summand<Bound>, depth = 0): Form<Bound> {
  const { first, step, count } = range;
  const last = C.plus(count, -1n);
  if (box.isNegative({ closed: last })) return constantForm(0n);
  const index = (position: Closed) => C.add(first, C.scale(position, step));
  const total = (terms: Form<Bound>[]) => terms.reduce((x, y) => box.add(x, y));
  const size = asConstant({ closed: count });
  if (typeof size === "bigint" && size <= MAX_UNROLLED) {
    return total(Array.from({ length: Number(size) }, (_, i) => summand(box, index(C.constant(BigInt(i))))));
  }
  if (!C.asAffine(count)) outside("a sum whose length is not linear");
  const id = box.lasts.length;
  const inner = box.withParameter(last);
  try {
    const body = summand(inner, index(C.parameter(id)));
    if (!body.opaque && !body.unknowns && !C.parametersOf(body.closed).includes(id)) {
      return { closed: C.multiply(body.closed, count) };
    }
    return { closed: [], opaque: sumOut(box, inner.represent(body), id, last) };
  } catch (thrown) {
    if (!(thrown instanceof Split) || thrown.parameter !== id) throw thrown;
    if (depth > MAX_DIVISIONS) outside("a sum that falls into too many parts");
    return total(divide(box, range, thrown).map((part) => sumOver(box, part, summand, depth + 1)));
  }
}

function divide(box: Box, { first, step, count }: Progression, { how }: Split): Progression[] {
  if (how.kind === "wedge") outside("a sum that falls into too many parts");
  if (how.kind === "cut") {
    const rest = C.subtract(count, how.at);
    if (box.isNegative({ closed: C.plus(rest, -1n) })) outside("a sum whose terms settle only past its end");
    return [
      { first, step, count: how.at },
      { first: C.add(first, C.scale(how.at, step)), step, count: rest },
    ];
  }
  return Array.from({ length: Number(how.modulus) }, (_, residue) => ({
    first: C.plus(first, step * BigInt(residue)),
    step: step * how.modulus,
    count: box.ceiling({ closed: C.scale(C.plus(count, BigInt(-residue)), Q.invert(how.modulus)) }).closed,
  }));
}

/** The body is a sum of products u(others) * v(id), so the sum is one of products u(others) * V(last). */
function sumOut(box: Box, body: Bound, id: number, last: Closed): Bound {
  const sums = partialSums(spaceOf(body, id));
  const spaces = new Map(body.spaces);
  spaces.delete(id);
  for (const [other, slope] of C.asAffine(last)?.slopes ?? []) {
    spaces.set(other, product(spaceOf(body, other), dilate(sums, Q.numerator(slope))));
  }
  const at = (point: readonly bigint[]): Rational => {
    const extended = Array.from({ length: id + 1 }, (_, i) => point[i] ?? 0n);
    let total: Rational = 0n;
    for (let t = Q.floor(C.valueAt(last, point)); t >= 0n; t--) {
      box.context.spend(1);
      total = Q.add(total, body.at(extended.with(id, t)));
    }
    return total;
  };
  return { spaces, at };
}
