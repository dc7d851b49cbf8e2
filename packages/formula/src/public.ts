/** What an installed copy exports as `seqcheck/formula`, and so must keep. index.ts adds what the other packages need. */
export { evaluateInteger, type Formula, InputError, parseFormula, toLatex, toText } from "./index.ts";
