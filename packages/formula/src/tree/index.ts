export * from "./affine.ts";
export type * from "./ast.ts";
export * as build from "./build.ts";
export * from "./scope.ts";
export * from "./walk.ts";
