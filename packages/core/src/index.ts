export { InputError } from "@seqcheck/formula";
export * from "./bfile/index.ts";
export * from "./check/index.ts";
export * from "./collection/index.ts";
export * from "./oeis/index.ts";
export * from "./report/index.ts";
export * from "./sequences/index.ts";
export type { Terms } from "./terms.ts";
export * from "./trees/index.ts";
