import { exactIndex } from "@seqcheck/exact";
import { type BfileOptions, DEFAULT_SPAN, generate } from "../bfile/generate.ts";
import type { CheckOptions } from "../check/options.ts";
import { formulaSource } from "./source.ts";

/** The strict b-file of a closed form, a recurrence or a generating function, in pieces. */
export function formulaBfile(
  formula: string,
  options: BfileOptions & Pick<CheckOptions, "definitions" | "library" | "builtins"> = {},
): Iterable<Uint8Array> {
  const { definitions, library, builtins } = options;
  const source = formulaSource(formula, { definitions, library, builtins });
  const from = exactIndex(options.from ?? source.start());
  return generate(source, from, exactIndex(options.to ?? from + DEFAULT_SPAN), options);
}
