/** The third stage: tests the readings of a passage on the terms, and picks one. */
import { attempt } from "@seqcheck/exact";
import { build, calls, freeVariables, type Scope, type Statement } from "@seqcheck/formula";
import { ENTRY_EFFORT } from "../check/effort.ts";
import { initialTerms, pastInitialValues } from "../check/initial.ts";
import { newName, resolve } from "../check/read.ts";
import type { Outcome } from "../check/result.ts";
import { type Trial, testStatement } from "../check/statement.ts";
import { undecided, withNote } from "../check/verdict.ts";
import type { Reading, Readings } from "./read/readings.ts";
import type { Passage } from "./split/passages.ts";
import { insideTable, type Subject } from "./subject.ts";

const { allOf, equationSides, proposition, relate, variable } = build;

/** A guessed meaning must agree with so many terms. */
const CONVINCING = 5;

/** One statement, how it was tested, and what came of it. */
export interface Test {
  readonly statement: Statement;
  readonly scope: Scope;
  readonly trial: Trial;
  readonly outcome: Outcome;
}

export interface TestedPassage {
  readonly passage: Passage;
  readonly tests: readonly Test[];
  /** Why there are no tests. */
  readonly outcome?: Outcome;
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

function testReading(reading: Reading, subject: Subject): Test[] {
  const { statements, scope } = resolve(reading.formula, reading.scope ?? subject.scope);
  const check = (statement: Statement): Test => {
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

const isGeneral = ({ statement }: Test) => initialTerms(statement).length === 0;
const isRefuted = ({ outcome }: Test) => outcome.verdict === "refuted";
const score = (tests: readonly Test[]) =>
  tests.filter((one) => isGeneral(one) && stands(one.outcome) && one.outcome.tested >= CONVINCING).length;

function testOthers(
  { passage, others, reason }: Readings,
  literal: readonly Test[],
  subject: Subject,
): TestedPassage {
  for (const reading of others) {
    const tests = attempt(() => testReading(reading, subject)) ?? [];
    const isExact = literal.length > 0 || tests[0]?.outcome.verdict === "holds";
    const noted = (test: Test) =>
      isGeneral(test) ? { ...test, outcome: withNote(test.outcome, reading.note) } : test;
    if (isExact && score(tests) > score(literal) && !tests.some(isRefuted))
      return { passage, tests: tests.map(noted) };
    if (literal.length === 0 && tests[0]?.outcome.reason?.startsWith("missing data: no terms"))
      return { passage, tests };
  }
  return { passage, tests: literal, ...(reason && { outcome: undecided(reason) }) };
}

/** The literal reading, unless it leaves something open or false and another does better. */
export function test(readings: Readings, subject: Subject): TestedPassage {
  const { passage, literal } = readings;
  return attempt(
    () => {
      const tests = literal ? testReading(literal, subject) : [];
      const isSettled = literal && tests.every(({ outcome }) => stands(outcome));
      return isSettled ? { passage, tests } : testOthers(readings, tests, subject);
    },
    ({ message }) => ({ passage, tests: [], outcome: undecided(`definition: ${message}`) }),
  );
}
