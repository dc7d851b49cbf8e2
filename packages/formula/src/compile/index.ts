export { compiledScope } from "./definition.ts";
export { compileScan } from "./scan.ts";
export { smallWeight } from "./weight.ts";
