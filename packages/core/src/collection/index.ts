export { collectionBfile } from "./bfile.ts";
export { builtinBinding } from "./builtin.ts";
export { checkCollection } from "./check.ts";
export { type ReadOptions, readCollection } from "./read.ts";
export { mend } from "./repair.ts";
export { collectionTerms } from "./terms.ts";
export type * from "./types.ts";
