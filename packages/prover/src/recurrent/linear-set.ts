/** The division of a domain into boxes on which a formula reads the same way throughout. */
import { Q } from "@seqcheck/exact";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import { MAX_STRIDE, type Split } from "./split.ts";

/** Variables as affine functions of as many parameters, each from 0 to its last value or for ever. */
export interface LinearSet {
  readonly variables: readonly Closed[];
  readonly lasts: readonly (bigint | undefined)[];
  /** How many splits made it. */
  readonly depth: number;
}

const MAX_DEPTH = 96;

export const pointOf = ({ variables }: LinearSet, parameters: readonly bigint[] = []): bigint[] =>
  variables.map((variable) => Q.floor(C.valueAt(variable, parameters)));

/** The number of points, if it is finite. */
export const sizeOf = ({ lasts }: LinearSet): bigint | undefined =>
  lasts.reduce<bigint | undefined>(
    (size, last) => (size && last !== undefined ? size * (last + 1n) : undefined),
    1n,
  );

export const boxBounds = ({ lasts }: LinearSet): (Closed | undefined)[] =>
  lasts.map((last) => (last === undefined ? undefined : C.constant(last)));

/** The step between successive values of a linear set's only variable. */
export const stepOf = (set: LinearSet): bigint => (pointOf(set, [1n])[0] ?? 0n) - (pointOf(set)[0] ?? 0n);

export function refine(set: LinearSet, { parameter: id, how }: Split): LinearSet[] {
  if (set.depth > MAX_DEPTH) outside("a formula that changes its form too often");
  const t = C.parameter(id);
  const last = set.lasts[id];
  const part = (replaced: number, by: Closed, newLast?: bigint): LinearSet => {
    const replacement = newLast === 0n ? C.substitute(by, replaced, []) : by;
    return {
      variables: set.variables.map((variable) => C.substitute(variable, replaced, replacement)),
      lasts: set.lasts.with(replaced, newLast),
      depth: set.depth + 1,
    };
  };
  if (how.kind === "wedge") {
    const both = C.add(t, C.parameter(how.other));
    return [part(id, both), part(how.other, C.plus(both, 1n))];
  }
  if (how.kind === "cut") {
    const at = Q.floor(C.constantTerm(how.at));
    if (last !== undefined && at > last) outside("a formula that settles only past the end of its range");
    return [part(id, t, at - 1n), part(id, C.plus(t, at), last === undefined ? undefined : last - at)];
  }
  const { modulus } = how;
  if (set.variables.length === 1 && stepOf(set) ** 2n * modulus ** 2n > MAX_STRIDE ** 2n) {
    outside(`a period above ${MAX_STRIDE}`);
  }
  const classes = last !== undefined && last < modulus ? last + 1n : modulus;
  return Array.from({ length: Number(classes) }, (_, i) => BigInt(i)).map((residue) =>
    part(
      id,
      C.plus(C.scale(t, modulus), residue),
      last === undefined ? undefined : (last - residue) / modulus,
    ),
  );
}

/** The points at which each parameter is below its count. */
export function* grid(set: LinearSet, counts: readonly bigint[], chosen: bigint[] = []): Generator<bigint[]> {
  const count = counts[chosen.length];
  if (count === undefined) yield pointOf(set, chosen);
  else for (let t = 0n; t < count; t++) yield* grid(set, counts, [...chosen, t]);
}

const MAX_SLICES = 1024n;

/** One linear set for each value of a parameter that has few, if there is such a parameter. */
export function slices(set: LinearSet): LinearSet[] | undefined {
  const id = set.lasts.findIndex((last) => last && last < MAX_SLICES);
  if (id < 0) return undefined;
  return Array.from({ length: Number(set.lasts[id]) + 1 }, (_, t) => ({
    ...set,
    variables: set.variables.map((variable) => C.substitute(variable, id, C.constant(BigInt(t)))),
    lasts: set.lasts.with(id, 0n),
  }));
}
