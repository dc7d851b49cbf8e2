import { attempt } from "@seqcheck/exact";
import { resolveLocals, type Scope } from "@seqcheck/formula";
import type { Repair } from "@seqcheck/guess";
import { ENTRY_EFFORT, repairFormula, testStatement } from "../check/index.ts";
import type { Written } from "./types.ts";

/** A small edit of a refuted claim's text after which it passes, with the same range and notation. */
export function mend({ text, read }: Written, outer: Scope): Repair | undefined {
  const resolved = (candidate: string) => resolveLocals(read(candidate), outer);
  const check = (candidate: string) => {
    const { statements, scope } = resolved(candidate);
    return statements.map((one) => testStatement(one, scope, { effort: ENTRY_EFFORT, isTrying: true }));
  };
  return attempt(() =>
    repairFormula(text, { scope: resolved(text).scope, outcomes: check(text), read: resolved, check }),
  );
}
