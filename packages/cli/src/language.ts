/** What needs the parser and the evaluator, in a module of its own so that commands can load it on demand. */
export { evaluateInteger } from "@seqcheck/formula";
