import { attempt, type Terms } from "@seqcheck/exact";
import {
  emptyScope,
  extendScope,
  otherReadings,
  parseFormula,
  type Scope,
  termsBinding,
  toText,
} from "@seqcheck/formula";
import { withoutSignature } from "../oeis/signature.ts";
import { ENTRY_EFFORT, TYPED_EFFORT } from "./effort.ts";
import { pastInitialValues } from "./initial.ts";
import type { CheckOptions } from "./options.ts";
import { parseAboutSubject, resolve } from "./read.ts";
import type { Result } from "./result.ts";
import { typedScope } from "./scopes.ts";
import { testStatement, tryStatement } from "./statement.ts";

export interface FormulaOptions extends CheckOptions {
  /** The sequence that `a` stands for; without it, `a` is the binary weight. */
  readonly subject?: Terms;
  /** What names mean, in place of the built-in sequences: the scope of a collection, say. */
  readonly scope?: Scope;
}

/** Says which other reading of ambiguous notation, if any, makes every statement hold. */
function readingHint(text: string, outer: Scope): string | undefined {
  return attempt(() => {
    const reading = otherReadings(text, { scope: outer }).find(({ formula }) => {
      const { statements, scope } = resolve(formula, outer);
      return statements.every((statement) => {
        const implied = pastInitialValues(statement, statements);
        return testStatement(statement, scope, { implied, effort: ENTRY_EFFORT }).verdict === "holds";
      });
    });
    return reading && `holds if ${reading.description}: ${toText(reading.formula)}`;
  });
}

/** One result for each statement of a typed formula. Throws `InputError` if it or a definition cannot be read. */
export function checkFormula(typed: string, options: FormulaOptions = {}): Result[] {
  const { subject, to } = options;
  const text = withoutSignature(typed);
  const outer = typedScope(
    options,
    extendScope(options.scope ?? options.builtins ?? emptyScope, subject ? [termsBinding("a", subject)] : []),
  );
  const formula = subject ? parseAboutSubject(text, outer) : parseFormula(text, { scope: outer });
  const { statements, scope } = resolve(formula, outer);
  return statements.map((statement) => {
    const implied = pastInitialValues(statement, statements);
    const outcome = tryStatement(statement, scope, {
      ...options,
      implied,
      effort: TYPED_EFFORT,
      large: to === undefined,
    });
    const hint = outcome.verdict === "refuted" && (readingHint(text, outer) ?? outcome.hint);
    const shown = statements.length > 1 ? toText(statement) : text.trim();
    return { id: "formula", formula: shown, ...outcome, ...(hint && { hint }), origin: "formula" };
  });
}
