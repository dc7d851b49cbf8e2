/** Checks one formula found in a line, under each reading that its author may have meant. */

import { attempt } from "@seqcheck/exact";
import {
  build,
  calls,
  type Formula,
  freeVariables,
  otherReadings,
  parseFormula,
  type Scope,
  type Statement,
} from "@seqcheck/formula";
import { ENTRY_EFFORT } from "../check/effort.ts";
import { initialTerms, pastInitialValues } from "../check/initial.ts";
import { newName, resolve } from "../check/read.ts";
import type { Outcome } from "../check/result.ts";
import { type Trial, testStatement } from "../check/statement.ts";
import { undecided, withNote } from "../check/verdict.ts";
import { guessesFor } from "./conventions.ts";
import type { Found } from "./extract.ts";
import { withoutLabels } from "./prose.ts";
import { rewritingsOf, withoutEtaPowers } from "./rewritings.ts";
import { insideTable, type Subject } from "./subject.ts";
import { transformIn } from "./transforms.ts";

const { allOf, equationSides, proposition, relate, variable } = build;

/** A guessed meaning must agree with so many terms. */
const CONVINCING = 5;

export interface Checked {
  readonly statement: Statement;
  readonly scope: Scope;
  readonly trial: Trial;
  readonly outcome: Outcome;
}

export const stands = ({ verdict }: Outcome): boolean => verdict === "holds" || verdict === "eventually";

/** By custom p and q are primes. */
const primes = (statement: Statement) =>
  statement.kind === "proposition" && freeVariables(statement).has("p")
    ? ["p", "q"]
        .filter((name) => freeVariables(statement).has(name))
        .map((name) => ({ kind: "property", property: "prime", operand: variable(name) }) as const)
    : [];

/** `a(n) = X = Y` as `a(n) = X` and `a(n) = Y`, so that what cannot be computed does not hide what can. */
function comparisonsOf(statement: Statement): Statement[] {
  if (statement.kind === "generating-function" && !statement.equation)
    return statement.sides.map((side) => ({ ...statement, sides: [side] }));
  const [first, ...rest] = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
  if (statement.kind !== "proposition" || !first) return [statement];
  return rest.map((side) => proposition(relate(first, "=", side), statement.domain));
}

function checkReading(formula: Formula, subject: Subject): Checked[] {
  const { statements, scope } = resolve(formula, subject.scope);
  const check = (statement: Statement): Checked => {
    const implied = allOf([
      insideTable(statement, subject),
      pastInitialValues(statement, statements),
      ...primes(statement),
    ]);
    const trial = {
      to: subject.options.to,
      onProgress: subject.options.onProgress,
      implied,
      effort: ENTRY_EFFORT,
      isCautious: true,
    };
    const name = newName(statement, scope);
    const about = (outcome: Outcome) => ({ statement, scope, trial, outcome });
    if (name) return about(undecided(`definition: it is about ${name}, which is not this sequence`));
    if (statement.kind === "proposition" && calls(statement.claim).length === 0)
      return about(undecided("no sequence: it names no sequence or function"));
    return about(testStatement(statement, scope, trial));
  };
  return statements.flatMap((statement) => {
    const whole = check(statement);
    const parts = whole.outcome.verdict === "undecided" ? comparisonsOf(statement) : [];
    const split = parts.length > 1 ? parts.map(check) : [];
    return split.some(({ outcome }) => outcome.verdict !== "undecided") ? split : [whole];
  });
}

const isGeneral = ({ statement }: Checked) => initialTerms(statement).length === 0;
const isRefuted = ({ outcome }: Checked) => outcome.verdict === "refuted";
const score = (checked: readonly Checked[]) =>
  checked.filter((one) => isGeneral(one) && stands(one.outcome) && one.outcome.tested >= CONVINCING).length;

/** `remarks` is the unread text of the line. Throws `InputError` if the formula's own definitions are unusable. */
export function checkFound({ text, formula }: Found, remarks: string, subject: Subject): Checked[] {
  const usual = checkReading(formula, subject);
  if (usual.every(({ outcome }) => stands(outcome))) return usual;
  const plain = withoutEtaPowers(formula);
  const guesses = guessesFor(formula, remarks, subject.scope).map(({ where, text }) => ({
    formula: { ...plain, where: [...where, ...formula.where] },
    note: `read with ${text}`,
  }));
  const readings = (attempt(() => otherReadings(text, { scope: subject.scope })) ?? []).map(
    ({ formula, description }) => ({
      formula,
      note: `read so that ${description}`,
    }),
  );
  for (const { formula: candidate, note } of [...rewritingsOf(formula, subject), ...guesses, ...readings]) {
    const checked = attempt(() => checkReading(candidate, subject)) ?? [];
    if (score(checked) > score(usual) && !checked.some(isRefuted))
      return checked.map((one) => ({
        ...one,
        outcome: isGeneral(one) ? withNote(one.outcome, note) : one.outcome,
      }));
  }
  return usual;
}

/** What a sentence that names a transform comes to; nothing for any other sentence. */
export function checkTransform(sentence: string, subject: Subject): Outcome | undefined {
  const { formulas, scope } = transformIn(withoutLabels(sentence), subject.scope) ?? {};
  if (!formulas || !scope) return undefined;
  for (const text of formulas) {
    const [checked] = checkReading(parseFormula(text, { scope }), { ...subject, scope });
    const { outcome } = checked as Checked;
    if (outcome.verdict === "holds" && outcome.tested >= CONVINCING)
      return withNote(outcome, `read as ${text}`);
    if (outcome.reason?.startsWith("missing data: no terms")) return outcome;
  }
  return undecided("convention: the transform does not give these terms at any usual offset");
}
