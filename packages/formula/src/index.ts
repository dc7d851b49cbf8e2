/** The language of formulas. It knows no particular sequence: a `Scope` says what names mean. */
export * from "./compile/index.ts";
export * from "./definitions/index.ts";
export * from "./evaluate/index.ts";
export * from "./functions/index.ts";
export * from "./print/index.ts";
export * from "./series/index.ts";
export * from "./syntax/index.ts";
export * from "./tree/index.ts";
