/** `--formula` for `bfile` and `term`, in a module of its own so that the formula language is loaded only for it. */
import type { GenerateOptions, Listener } from "@seqcheck/core";
import { validateDefinitions } from "./check/definitions.ts";
import type { FormulaOptions } from "./generate-options.ts";

export { formulaBfile, formulaTerm } from "@seqcheck/core";

export async function generateOptions(options: FormulaOptions, listener: Listener): Promise<GenerateOptions> {
  const { define: definitions = [], data, by } = options;
  validateDefinitions(definitions);
  const library = data && (await import("./data/at-hand.ts")).openData(data).library;
  return { ...listener, definitions, by, library };
}
