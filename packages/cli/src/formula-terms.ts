/** `bfile --formula`, in a module of its own so that the formula language is loaded only for it. */
import { type BfileOptions, type Entry, formulaBfile } from "@seqcheck/core";
import { validateDefinitions } from "./check/definitions.ts";
import type { OnError } from "./data/mistakes.ts";
import { Resolver } from "./data/resolver.ts";
import { Source } from "./data/source.ts";
import { warn } from "./output.ts";

export interface FormulaInputs {
  readonly define?: readonly string[];
  readonly data?: readonly string[];
}

const onError: OnError = (error) => warn(error.describe());

/** The entries that these texts name, as far as the paths have them. */
async function entriesNamedIn(texts: readonly string[], paths: readonly string[]) {
  const resolver = new Resolver(
    paths.map((path) => new Source(path, onError)),
    onError,
  );
  const entries = new Map<string, Entry | undefined>();
  for (const id of new Set(texts.join("\n").match(/A\d{6,7}/g)))
    entries.set(id, await resolver.reference(id, false));
  return entries;
}

export async function bfileOfFormula(
  formula: string,
  { define: definitions = [], data = [] }: FormulaInputs,
  range: BfileOptions,
): Promise<Iterable<Uint8Array>> {
  validateDefinitions(definitions);
  const entries = await entriesNamedIn([formula, ...definitions], data);
  return formulaBfile(formula, { ...range, definitions, library: (id) => entries.get(id) });
}
