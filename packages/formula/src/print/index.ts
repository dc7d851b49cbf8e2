export { toLatex } from "./latex.ts";
export { toText } from "./text.ts";
