import { attempt, InputError } from "@seqcheck/exact";
import type { Entry } from "./entry.ts";
import { type Fields, toEntry } from "./fields.ts";
import { isInternalFormat, splitInternal } from "./internal.ts";
import { isJson, splitJson } from "./json.ts";
import { noticeIn } from "./notice.ts";
import { isPage, splitPages } from "./page.ts";
import { emptyReplyIn } from "./reply.ts";

export interface ReadEntriesOptions {
  /** Named in errors and in the entries. */
  readonly file?: string;
  /** Is given the fault of each entry that cannot be read, and the rest are returned. Without it, the first is thrown. */
  readonly onError?: (error: InputError) => void;
}

const JSON_RECORD = /"number"\s*:\s*"?A?\d/;

/** Whether a text, or its start, is meant as entries, even if it has a fault. */
export const looksLikeEntries = (text: string): boolean =>
  /^[^\S\n]*%(?:[A-Z]\s+A\d{6}|S\s+\S?\d+,)/m.test(text) ||
  (isJson(text) ? JSON_RECORD.test(text) && /"data"\s*:/.test(text) : isPage(text));

/** One function for each entry of the text, so that a fault in one costs only that entry. */
export function splitEntries(raw: string, file?: string): (() => Fields)[] {
  const text = raw.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const notice = noticeIn(text);
  if (notice) throw new InputError(`expected OEIS entries, but this is ${notice}`, { file });
  if (isInternalFormat(text)) return splitInternal(text, file);
  if (isJson(text)) return splitJson(text, file);
  if (isPage(text)) return splitPages(text, file);
  if (emptyReplyIn(text)) return [];
  throw new InputError(
    "expected OEIS entries: the internal format (%S A000045 0,1,1,2), JSON, or a page's text (NAME, DATA, OFFSET)",
    { file },
  );
}

/** The entries in the internal format, JSON, JSON Lines or the text of a page; none, for a search that found none. */
export const readEntries = (text: string, { file, onError }: ReadEntriesOptions = {}): Entry[] =>
  splitEntries(text, file).flatMap((fields) => {
    const read = () => toEntry(fields());
    return (onError ? attempt(read, (error) => void onError(error)) : read()) ?? [];
  });
