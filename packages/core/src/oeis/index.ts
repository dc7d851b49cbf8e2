/**
 * The OEIS's formats. Each reader cuts a text into `Fields`, the parts of an entry as written, and fields.ts makes an
 * `Entry` of them. A notice is what a server sends in the place of data. Read read.ts first.
 */
export { Bulk, bulkKindOf } from "./bulk.ts";
export type { Entry, Library } from "./entry.ts";
export { extendEntry } from "./extend.ts";
export { type Notice, noticeIn } from "./notice.ts";
export { DRAFT_NUMBER, toANumber } from "./number.ts";
export { looksLikeEntries, type ReadEntriesOptions, readEntries } from "./read.ts";
export { emptyReplyIn, pageWarningFor } from "./reply.ts";
export { searchTerms, type TermMatch } from "./search.ts";
export { standingOf } from "./standing.ts";
export { type Draft, writeEntry } from "./write.ts";
