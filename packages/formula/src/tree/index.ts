/**
 * The syntax tree, and what can be said of it without computing a value. Read ast.ts first.
 *
 * A *big* operator is a sum, product, maximum or minimum over a range. A *proposition* is a claim with the domain on
 * which it is claimed. A *scope* says what names mean; a *binding* is one such meaning, a *definition* by equations
 * (its *clauses*) or *native*, by code or data. `build` has short constructors for nodes.
 */
export * from "./affine.ts";
export type * from "./ast.ts";
export * as build from "./build.ts";
export * from "./letters.ts";
export * from "./scope.ts";
export { looksWhole } from "./strict.ts";
export * from "./walk.ts";
