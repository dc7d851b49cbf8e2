/** Telling what a file holds. */

import { basename } from "node:path";
import {
  bulkKindOf,
  type Entry,
  emptyReplyIn,
  InputError,
  isBaseline,
  isDocumentFile,
  looksLikeEntries,
  noticeIn,
  pageWarningFor,
  readEntries,
} from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";
import { readText } from "../files.ts";
import { bfileNamedBy } from "./layout.ts";
import type { OnError } from "./mistakes.ts";

export type Input =
  | { readonly kind: "entries"; readonly entries: readonly Entry[]; readonly warning?: string }
  | { readonly kind: "collection" | "document"; readonly text: string }
  | { readonly kind: "bfile"; readonly id: string }
  /** The OEIS's bulk files. */
  | { readonly kind: "stripped" | "names"; readonly text: string }
  | { readonly kind: "unreadable" | "other" };

/** A failed download is no stranger's file: to skip it would hide that entries are missing. */
function shouldBeEntries(text: string, file: string, named: boolean): boolean {
  if (/^A\d{6,7}\.|\.seq(?:\.gz)?$/.test(basename(file))) return true;
  const notice = noticeIn(text) ?? emptyReplyIn(text);
  // An empty JSON file in a folder is likely where the shell is about to put this run's report.
  return named ? notice !== undefined : /\.json$/i.test(file) && notice !== undefined && notice !== "empty";
}

function isCollection(text: string): boolean {
  const json = /^\s*\{/.test(text);
  const has = (keys: string) => new RegExp(`${json ? "" : "^"}["']?(?:${keys})["']?\\s*:`, "m").test(text);
  if (json) return has("claims|sections|sequences") && has("title");
  // Either sign will do, so that a collection with a mistake is reported and not skipped.
  return has("claims|sections|sequences") || (has("version") && has("title"));
}

function entriesIn(text: string, file: string, named: boolean, onError: OnError): Input {
  const errors: InputError[] = [];
  const entries = readEntries(text, { file, onError: (error) => errors.push(error) });
  errors.forEach(onError);
  const warning = pageWarningFor(text, entries.length + errors.length);
  if (entries.length > 0) return { kind: "entries", entries, warning };
  if (errors.length > 0) return { kind: "unreadable" };
  const reply = emptyReplyIn(text);
  if (reply === undefined) return { kind: "other" };
  const message = `no entry is here: this is ${reply}`;
  if (named) throw new InputError(message, { file });
  return { kind: "entries", entries, warning: message };
}

function read(file: string, named: boolean, onError: OnError): Input {
  const text = readText(file);
  const collection = { kind: "collection", text } as const;
  if (/\.ya?ml(?:\.gz)?$/i.test(file)) return named || isCollection(text) ? collection : { kind: "other" };
  if (isDocumentFile(file)) return { kind: "document", text };
  const bulk = bulkKindOf(text);
  if (bulk) return { kind: bulk, text };
  if (isBaseline(text)) return { kind: "other" };
  if (!looksLikeEntries(text)) {
    if (isCollection(text)) return collection;
    if (!shouldBeEntries(text, file, named)) return { kind: "other" };
  }
  return entriesIn(text, file, named, onError);
}

/** A YAML file that the user `named` is held to be a collection; one met in a folder may be anything. */
export function readInput(file: string, named: boolean, onError: OnError): Input {
  const id = bfileNamedBy(file);
  if (id) return { kind: "bfile", id };
  return attempt(() => read(file, named, onError), onError) ?? { kind: "unreadable" };
}
