/** `bfile NAME --data PATH`, in a module of its own so that the readers of entries and collections are loaded only for it. */
import {
  type BfileOptions,
  builtinScope,
  entryBfile,
  InputError,
  type Listener,
  toANumber,
} from "@seqcheck/core";
import { validateDefinitions } from "./check/definitions.ts";
import { openData } from "./data/at-hand.ts";
import type { Source } from "./data/source.ts";
import type { FormulaOptions } from "./generate-options.ts";

type Settings = BfileOptions & Listener;

/** From the first collection that has a sequence of this name. */
async function ofCollection(name: string, sources: readonly Source[], settings: Settings) {
  for (const source of sources) {
    for (const file of source.files.filter(
      (path) => !source.isFolder || /\.(ya?ml|json)(\.gz)?$/i.test(path),
    )) {
      const input = source.read(file);
      if (input.kind !== "collection") continue;
      const { openCollection, collectionBfile } = await import("./data/collection.ts");
      const collection = openCollection(input.text, file);
      const sequence = collection.sequences.find(({ id, binding }) => id === name || binding.name === name);
      if (sequence) return collectionBfile(collection, sequence, settings);
    }
  }
  return undefined;
}

export async function namedBfile(
  name: string,
  options: FormulaOptions,
  settings: Settings,
): Promise<Iterable<Uint8Array>> {
  const { define: definitions = [], data = [] } = options;
  validateDefinitions(definitions);
  const { sources, library } = openData(data);
  const id = toANumber(name);
  const entry = id === undefined ? undefined : library(id);
  if (entry) return entryBfile(entry, { ...settings, definitions, library, builtins: builtinScope });
  const pieces = await ofCollection(name, sources, settings);
  if (pieces) return pieces;
  throw new InputError(`--data has no ${id ? `entry ${id}` : `collection with a sequence named "${name}"`}`);
}
