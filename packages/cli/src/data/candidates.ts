/** The sequences that `find` searches. */

import { type Bulk, sequences, type Terms, term } from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";
import type { Progress } from "../progress.ts";
import type { Faults } from "./faults.ts";
import { Resolver } from "./resolver.ts";
import { Source } from "./source.ts";

export interface Candidate {
  readonly id: string;
  readonly name: string;
  readonly file?: string;
  readonly terms: Terms;
  readonly isOffsetGuessed?: boolean;
}

/** A collection's definitions may be costly, so they are followed less far than the built-in sequences. */
const COLLECTION_DEPTH = 1000;

/** The built-in sequences that grow fast are increasing, so they are followed only until far above `largest`. */
export function builtInCandidates(depth: number, largest: bigint): Candidate[] {
  const beyond = (largest + 2n) << 64n;
  return sequences.map(({ name: id, title: name, offset }) => {
    const values: bigint[] = [];
    while (values.length < depth && (values.at(-1) ?? 0n) < beyond) {
      values.push(term(id, offset + BigInt(values.length)));
    }
    return { id, name, terms: { offset, values } };
  });
}

/** The sequences under some paths, a file at a time. Bulk files come last, and are too large to be listed. */
export async function* storedCandidates(
  paths: readonly string[],
  depth: number,
  faults: Faults,
  progress: Progress,
): AsyncIterable<readonly Candidate[] | Bulk> {
  const sources = paths.map((path) => new Source(path, faults.error));
  const resolver = new Resolver(sources, faults.warn);

  async function candidatesIn(source: Source, file: string): Promise<readonly Candidate[] | undefined> {
    const input = source.read(file);
    if (input.kind === "stripped" || input.kind === "names") return undefined;
    if (input.kind === "entries") {
      if (input.warning) faults.warn(`${file}: ${input.warning}`);
      return input.entries.map((entry) => resolver.extended(entry));
    }
    if (input.kind === "collection") {
      const { openCollection, termsOf } = await import("./collection.ts");
      const count = Math.min(depth, COLLECTION_DEPTH);
      return attempt(() => termsOf(openCollection(input.text, file), count), faults.error);
    }
    // An entry brings its own b-file, and a file that the user named is a b-file if it is nothing else.
    const id = input.kind === "bfile" ? input.id : undefined;
    if (id ? resolver.local(id) : source.isFolder || input.kind === "unreadable") return undefined;
    const terms = resolver.bfile(file, faults.error);
    return terms && [{ id: id ?? "a", name: "", file, terms }];
  }

  for (const source of sources) {
    for (const [position, file] of source.files.entries()) {
      progress.update(() => `${source.path}: ${position} of ${source.files.length} files searched`);
      yield (await candidatesIn(source, file)) ?? [];
    }
  }
  yield* resolver.bulks;
}
