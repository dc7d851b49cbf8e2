import { InputError, type Terms } from "@seqcheck/exact";
import type { Entry } from "./entry.ts";

/** The entry with the further terms of its b-file. Throws if the two disagree, since then either may be wrong. */
export function extendEntry(entry: Entry, bfile: Terms, file?: string): Entry {
  const { id, terms } = entry;
  if (bfile.values.length === 0) return entry;
  if (terms.values.length > 0 && bfile.offset !== terms.offset) {
    throw new InputError(`the b-file starts at index ${bfile.offset}, but ${id} has offset ${terms.offset}`, {
      file,
    });
  }
  const wrong = terms.values.findIndex((value, i) => value !== (bfile.values[i] ?? value));
  if (wrong >= 0) {
    const term = `a(${terms.offset + BigInt(wrong)})`;
    throw new InputError(
      `${term} is ${bfile.values[wrong]} in the b-file, but ${terms.values[wrong]} in ${id}`,
      { file },
    );
  }
  return bfile.values.length > terms.values.length ? { ...entry, terms: bfile } : entry;
}
