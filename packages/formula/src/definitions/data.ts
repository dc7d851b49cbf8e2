import { NoValue, type Terms, toIndex } from "@seqcheck/exact";
import type { Binding, Native } from "../tree/scope.ts";

/** A sequence known only by its terms. */
export interface Data extends Native {
  /** How many there are. */
  readonly size: number;
}

export const isData = (binding: Binding | undefined): binding is Data =>
  binding !== undefined && "size" in binding;

export function termsBinding(name: string, { offset, values }: Terms): Data {
  const last = offset + BigInt(values.length) - 1n;
  const apply: Native["apply"] = ([index = 0n]) => {
    const n = toIndex(index, name);
    if (n < offset) throw new NoValue("outside", `${name} starts at index ${offset}`);
    if (n > last) throw new NoValue("missing", `the terms of ${name} end at index ${last}`);
    return values[Number(n - offset)] as bigint;
  };
  return { kind: "native", name, arity: 1, first: offset, last, size: values.length, apply };
}
