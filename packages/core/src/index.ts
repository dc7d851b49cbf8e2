export { InputError } from "@seqcheck/formula";
export type { CheckOptions } from "./check/options.ts";
export * from "./check/result.ts";
export type { Entry, Library } from "./oeis/entry.ts";
export type { Terms } from "./terms.ts";
