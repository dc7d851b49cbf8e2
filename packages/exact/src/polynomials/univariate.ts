export * from "./polynomial.ts";
export * from "./roots.ts";
