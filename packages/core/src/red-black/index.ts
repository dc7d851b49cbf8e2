/** All that is special to the paper: its sequences by each method, and red-black trees. Read sequences/registry.ts first. */
export { sequenceBfile } from "./bfile.ts";
export * from "./sequences/index.ts";
export * from "./trees/index.ts";
