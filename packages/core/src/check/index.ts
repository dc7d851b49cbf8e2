export type { CheckOptions } from "./options.ts";
export * from "./result.ts";
