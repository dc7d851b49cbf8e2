import { formulaSource } from "../check/generate.ts";
import type { CheckOptions } from "../check/options.ts";
import { exactIndex } from "../sequences/term.ts";
import { type BfileOptions, DEFAULT_SPAN, generate } from "./generate.ts";

/** The strict b-file of a closed form, a recurrence or a generating function, in pieces. */
export function formulaBfile(
  formula: string,
  options: BfileOptions & Pick<CheckOptions, "definitions" | "library"> = {},
): Iterable<Uint8Array> {
  const source = formulaSource(formula, { definitions: options.definitions, library: options.library });
  const from = exactIndex(options.from ?? source.start());
  return generate(source, from, exactIndex(options.to ?? from + DEFAULT_SPAN), options);
}
