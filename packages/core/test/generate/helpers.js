import { Budget } from "@seqcheck/exact";
import { build, Evaluator, emptyScope, extendScope, parseFormula } from "@seqcheck/formula";
import { formulaBfile, formulaBinding, readBfile } from "../../src/index.ts";

/** The offset and the terms of a b-file, and what was said about it. */
export function listed(write, options = {}) {
  const notes = [];
  const pieces = write({ ...options, onNote: (note) => notes.push(note) });
  const { offset, values } = readBfile(String(Buffer.concat([...pieces])));
  return { offset, values, terms: values.join(" "), notes };
}

export const bfile = (text, options) => listed((settings) => formulaBfile(text, settings), options);

/** Terms by the plain evaluator alone. */
export function plainTerms(text, from, to) {
  const scope = extendScope(emptyScope, [formulaBinding(parseFormula(text), "a", emptyScope)]);
  const evaluator = new Evaluator(new Budget(Infinity));
  return Array.from({ length: to - from + 1 }, (_, i) =>
    evaluator.value(build.call("a", build.integer(BigInt(from + i))), scope),
  );
}

export const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));
export const binomial = (n, k) => factorial(n) / (factorial(k) * factorial(n - k));
