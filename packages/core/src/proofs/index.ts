export { basisOf } from "./basis.ts";
export { equivalences, type LineStatement } from "./equivalences.ts";
