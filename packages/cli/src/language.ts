/** What needs the parser and the evaluator, in a module of its own so that commands can load it on demand. */
export { formulaBfile } from "@seqcheck/core";
export { evaluateInteger } from "@seqcheck/formula";
