/** What an installed copy exports as `seqcheck/formula`, and so must keep. index.ts adds what the other packages need. */
export { InputError } from "@seqcheck/exact";
export { evaluateInteger, type Formula, parseFormula, toLatex, toText } from "./index.ts";
