import type { Library } from "@seqcheck/core";
import { warn } from "../output.ts";
import type { OnError } from "./mistakes.ts";
import { Resolver } from "./resolver.ts";
import { Source } from "./source.ts";

const onError: OnError = (error) => warn(error.describe());

/** Terms that a b-file contradicts must not go into another. */
const onContradiction: OnError = (error) => {
  throw error;
};

/** What these paths hold, with nothing downloaded. The library has no entry whose offset is only guessed. */
export function openData(paths: readonly string[]): { sources: Source[]; library: Library } {
  const sources = paths.map((path) => new Source(path, onError));
  const resolver = new Resolver(sources, onError, undefined, onContradiction);
  const library: Library = (id) => {
    const entry = resolver.atHand(id);
    if (!entry?.isOffsetGuessed) return entry;
    warn(`${id} is only in a bulk file, which has no offsets, so it is not used`);
    return undefined;
  };
  return { sources, library };
}
