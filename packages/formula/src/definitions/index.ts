export * from "./data.ts";
export { define } from "./define.ts";
export { inline } from "./inline.ts";
export { resolveLocals } from "./locals.ts";
