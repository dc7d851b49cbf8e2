/** The terms that `--against` names: an entry, by its number or in a file, or a file of terms. */
import {
  type Entry,
  InputError,
  looksLikeEntries,
  noticeIn,
  readColumns,
  readEntries,
  type Terms,
} from "@seqcheck/core";
import { readText } from "../files.ts";
import { type DownloadOptions, whyMissing } from "./download-options.ts";
import { numberOf } from "./layout.ts";
import type { Resolver } from "./resolver.ts";

export interface AgainstOptions {
  /** The index of the first term, where the data gives none. Indices that it does give must agree. */
  readonly offset?: bigint;
  readonly column?: string;
  readonly downloads: DownloadOptions;
}

const refuse = (error: InputError): never => {
  throw error;
};

function termsOf({ id, terms, isOffsetGuessed, file }: Entry, { offset, column }: AgainstOptions): Terms {
  const mistake = (message: string) => new InputError(message, { file });
  if (column !== undefined) throw mistake(`${id} is an entry, and has no columns`);
  if (terms.values.length === 0) throw mistake(`${id} has no terms`);
  if (isOffsetGuessed) {
    if (offset === undefined) throw mistake(`a bulk file has no offsets; give that of ${id} with --offset`);
    return { ...terms, offset };
  }
  if (offset !== undefined && offset !== terms.offset)
    throw mistake(`${id} has offset ${terms.offset}, not ${offset}`);
  return terms;
}

export async function termsAgainst(
  target: string,
  resolver: Resolver,
  options: AgainstOptions,
): Promise<Terms> {
  const id = numberOf(target);
  if (id) {
    const entry = resolver.atHand(id) ?? (await resolver.subject(id, refuse));
    return entry ? termsOf(entry, options) : refuse(new InputError(whyMissing(id, options.downloads)));
  }
  const [text, file] = [readText(target), target];
  const notice = noticeIn(text);
  if (notice && notice !== "empty") throw new InputError(`expected terms, but this is ${notice}`, { file });
  if (!looksLikeEntries(text)) return readColumns(text, { ...options, file });
  const [entry, ...others] = readEntries(text, { file });
  if (entry && others.length === 0) return termsOf(resolver.extended(entry, refuse), options);
  const advice = "name one by its number, and give this file as --data";
  throw new InputError(`this holds ${entry ? others.length + 1 : "no"} entries; ${advice}`, { file });
}
