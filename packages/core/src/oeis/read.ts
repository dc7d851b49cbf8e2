import { InputError } from "@seqcheck/exact";
import type { Entry } from "./entry.ts";
import { type Fields, toEntry } from "./fields.ts";
import { isInternalFormat, splitInternal } from "./internal.ts";
import { isJson, splitJson } from "./json.ts";
import { noticeIn } from "./notice.ts";

export interface ReadEntriesOptions {
  /** Named in errors and in the entries. */
  readonly file?: string;
  /** Is given the fault of each entry that cannot be read, and the rest are returned. Without it, the first is thrown. */
  readonly onError?: (error: InputError) => void;
}

function split(text: string, file?: string): (() => Fields)[] {
  const notice = noticeIn(text);
  if (notice) throw new InputError(`expected OEIS entries, but this is ${notice}`, { file });
  if (isInternalFormat(text)) return splitInternal(text, file);
  if (isJson(text)) return splitJson(text, file);
  if (/^Search:/m.test(text) && /^No results/m.test(text)) return [];
  throw new InputError("expected OEIS entries, in the internal format (%S A000045 0,1,1,2) or JSON", {
    file,
  });
}

/** The entries in the internal format, a `fmt=text` reply or the OEIS's JSON; none, for a search that found none. */
export function readEntries(text: string, { file, onError }: ReadEntriesOptions = {}): Entry[] {
  const clean = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  return split(clean, file).flatMap((fields) => {
    try {
      return [toEntry(fields())];
    } catch (error) {
      if (!(onError && error instanceof InputError)) throw error;
      onError(error);
      return [];
    }
  });
}
