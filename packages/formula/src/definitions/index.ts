/**
 * Gives names their meanings. Read define.ts first: it turns equations into the bindings of a scope.
 *
 * An *abbreviation*, such as `m = floor(n/2)`, is written out where it is used (inline.ts). The *locals* of a formula
 * are the equations after its "where" (locals.ts). *Data* is a sequence known only by its terms (data.ts).
 */
export * from "./data.ts";
export { define } from "./define.ts";
export { inline } from "./inline.ts";
export { resolveLocals } from "./locals.ts";
