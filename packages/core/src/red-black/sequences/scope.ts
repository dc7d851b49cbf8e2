/** The built-in sequences as formulas see them. */

import { type Budget, NoValue, toIndex } from "@seqcheck/exact";
import {
  type Binding,
  build,
  type Clause,
  emptyScope,
  extendScope,
  type Native,
  type Scope,
} from "@seqcheck/formula";
import { basisOf } from "./basis.ts";
import { type Method, type Sequence, sequences } from "./registry.ts";
import { describeLimit, flatIndex, OUTSIDE_TRIANGLE, withinLimit } from "./term.ts";

function payAndCompute({ name, offset }: Sequence, method: Method, n: bigint, budget: Budget): bigint {
  if (n < offset) throw new NoValue("outside", `${name} starts at index ${offset}`);
  if (!withinLimit(method, n)) {
    throw new NoValue("limit", `method ${method.name} of ${name} has the limit ${describeLimit(method)}`);
  }
  budget.spend(method.steps(n));
  return method.compute(n);
}

/** A triangle takes a row and a column. */
export function toNative(sequence: Sequence, method: Method): Native {
  const { name, about } = sequence;
  const basis = basisOf(name);
  if (!sequence.rowLength) {
    const apply: Native["apply"] = ([n = 0n], budget) =>
      payAndCompute(sequence, method, toIndex(n, name), budget);
    return {
      kind: "native",
      name,
      about,
      arity: 1,
      first: sequence.offset,
      small: method.small,
      basis,
      apply,
    };
  }
  const apply: Native["apply"] = ([i = 0n, j = 0n], budget) => {
    const row = toIndex(i, name);
    const column = toIndex(j, name);
    if (row > 0n) budget.spendBits(Number(row) + 1);
    const n = flatIndex(row, column);
    if (n === undefined) throw new NoValue("outside", OUTSIDE_TRIANGLE);
    return payAndCompute(sequence, method, n, budget);
  };
  return { kind: "native", name, about, arity: 2, basis, apply };
}

/** A sequence under its A-number, with the entry's own indices. */
function asEntry({ id, shift, before = [] }: NonNullable<Sequence["oeis"]>, native: Native): Binding {
  if (shift === 0) return { ...native, name: id };
  const clauses: Clause[] = [
    ...before.map((term, n) => ({ patterns: [{ scale: 0n, shift: BigInt(n) }], body: build.integer(term) })),
    {
      patterns: [{ variable: "n", scale: 1n, shift: 0n }],
      body: build.call(native.name, build.plus(build.variable("n"), BigInt(-shift))),
    },
  ];
  return {
    kind: "definition",
    name: id,
    arity: 1,
    first: 0n,
    clauses,
    scope: extendScope(emptyScope, [native]),
  };
}

/** Each sequence by its closed form, under its name and its A-number. */
export const builtinScope: Scope = extendScope(
  emptyScope,
  sequences.flatMap((sequence) => {
    const native = toNative(sequence, sequence.methods[0]);
    return sequence.oeis ? [native, asEntry(sequence.oeis, native)] : [native];
  }),
);
