export type { Entry, Library } from "./entry.ts";
