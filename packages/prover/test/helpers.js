import { define, emptyScope, parseFormula, resolveLocals } from "@seqcheck/formula";
import { prove } from "../src/index.ts";

export const FIBONACCI = "F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)";

/** A typed claim, and the scope of its definitions. */
export function read(text, definitions, outer = emptyScope) {
  const scope = definitions ? define(parseFormula(definitions).statements, outer) : outer;
  const resolved = resolveLocals(parseFormula(text, { scope }), scope);
  return [resolved.statements[0], resolved.scope];
}

export const outcomeOf = (...args) => prove(...read(...args));

/** `proved`, `open`, or the counterexample as `n = 5`. */
export function verdictOf(...args) {
  const { kind, at } = outcomeOf(...args);
  return kind === "refuted" ? [...at].map(([name, value]) => `${name} = ${value}`).join(", ") : kind;
}
