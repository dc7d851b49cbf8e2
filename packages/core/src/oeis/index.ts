export type { Entry, Library } from "./entry.ts";
export { extendEntry } from "./extend.ts";
export { type Notice, noticeIn } from "./notice.ts";
export { toANumber } from "./number.ts";
export { type ReadEntriesOptions, readEntries } from "./read.ts";
export { searchTerms, type TermMatch } from "./search.ts";
export { type Draft, writeEntry } from "./write.ts";
