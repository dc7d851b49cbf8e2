/** The third stage: tests the readings of a passage on the terms, and picks one. */
import { attempt } from "@seqcheck/exact";
import {
  build,
  type Call,
  calls,
  fingerprint,
  freeVariables,
  type Scope,
  type Statement,
  toText,
  unknownsOf,
} from "@seqcheck/formula";
import { ENTRY_EFFORT } from "../check/effort.ts";
import { initialTerms, pastInitialValues } from "../check/initial.ts";
import { isEndless } from "../check/powers-of-x.ts";
import { newName, resolve } from "../check/read.ts";
import type { Outcome } from "../check/result.ts";
import { type Trial, testStatement } from "../check/statement.ts";
import { stands, undecided, withNote } from "../check/verdict.ts";
import type { Reading } from "./read/reading.ts";
import type { Readings } from "./read/readings.ts";
import type { Passage } from "./split/passages.ts";
import { tableDomain } from "./subject.ts";

const { allOf, equationSides, proposition, relate, variable } = build;

/** A guessed meaning must agree with so many terms. */
const CONVINCING = 5;
/** Each further reading costs time, and is one more chance for a false formula to pass. */
const MAX_READINGS = 20;
/** Most guesses are wrong, and a wrong one often has no value that can be found. */
const GUESS_EFFORT = { ...ENTRY_EFFORT, stepsPerIndex: 30_000 };

/** One statement, how it was tested, and what came of it. */
export interface Test {
  readonly passage: Passage;
  readonly reading: Reading;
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

/** By custom p and q are primes. */
const primes = (statement: Statement) =>
  statement.kind === "proposition" && freeVariables(statement).has("p")
    ? ["p", "q"]
        .filter((name) => freeVariables(statement).has(name))
        .map((name) => build.has("prime", variable(name)))
    : [];

/** `a(n) = X = Y` as `a(n) = X` and `a(n) = Y`, so that what cannot be computed does not hide what can. */
function comparisonsOf(statement: Statement): Statement[] {
  if (statement.kind === "generating-function" && !statement.equation)
    return statement.sides.map((side) => ({ ...statement, sides: [side] }));
  const [first, ...rest] = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
  if (statement.kind !== "proposition" || !first) return [statement];
  return rest.map((side) => proposition(relate(first, "=", side), statement.domain));
}

const isCitedTable = ({ name, args }: Call) => /^A\d/.test(name) && args.length === 2;

/** `O(x^5)` ends a series, but `O(1)` or `O(log n)` is an error term. */
const isAsymptotic = (statement: Statement) =>
  calls(statement).some((term) => /^[Oo]$/.test(term.name) && unknownsOf(term).every((name) => name === "n"));

function isTautology(statement: Statement): boolean {
  const sides = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
  return new Set(sides.map(fingerprint)).size === 1;
}

function testReading(reading: Reading, passage: Passage): Test[] {
  const { subject } = reading;
  const { statements, scope } = resolve(reading.formula, subject.scope);
  const check = (statement: Statement): Test => {
    const implied = allOf([
      tableDomain(statement, subject),
      pastInitialValues(statement, statements),
      ...primes(statement),
    ]);
    const { to, onProgress } = subject.options;
    const trial = {
      to,
      onProgress,
      implied,
      effort: reading.note ? GUESS_EFFORT : ENTRY_EFFORT,
      isCautious: true,
    };
    const name = newName(statement, scope);
    const about = (outcome: Outcome) => ({ passage, reading, statement, scope, trial, outcome });
    const untested = (reason: string) => about({ ...undecided(reason), readAs: toText(statement) });
    if (isAsymptotic(statement)) return untested("asymptotic");
    if (name) return untested(`definition: it is about ${name}, which is not this sequence`);
    if (reading.note && isTautology(statement))
      return untested("definition: as it was read, it says nothing");
    if (statement.kind === "proposition" && calls(statement.claim).length === 0 && !isEndless(statement))
      return untested("no sequence: it names no sequence or function");
    const outcome = testStatement(statement, scope, trial);
    return about(
      withNote(
        outcome,
        outcome.verdict !== "undecided" && initialTerms(statement).length === 0 && reading.note,
      ),
    );
  };
  // First terms such as `= 1 + x + ...` would end the test of the other sides where they end.
  const hasFirstTerms = (statement: Statement) =>
    calls(statement).some(({ name }) => name === "O") && !isAsymptotic(statement);
  return statements
    .flatMap((one) => (hasFirstTerms(one) ? comparisonsOf(one) : one))
    .flatMap((statement) => {
      const whole = check(statement);
      const { verdict } = whole.outcome;
      const isHidden =
        verdict === "undecided" || (verdict === "refuted" && calls(statement).some(isCitedTable));
      const parts = isHidden ? comparisonsOf(statement) : [];
      const split = parts.length > 1 ? parts.map(check) : [];
      return split.some(({ outcome }) => outcome.verdict !== "undecided") ? split : [whole];
    });
}

const isGeneral = ({ statement }: Test) => initialTerms(statement).length === 0;
/** Two real numbers do not agree by chance. */
const isAboutReals = ({ statement }: Test) =>
  unknownsOf(statement).length === 0 &&
  (isEndless(statement) || calls(statement).some(({ name }) => name === "sqrt"));
const isTooHard = ({ outcome }: Test) => outcome.reason?.startsWith("limit");
const isRefuted = ({ outcome }: Test) => outcome.verdict === "refuted";
const score = (tests: readonly Test[]) =>
  tests.filter(
    (one) => isGeneral(one) && stands(one.outcome) && (one.outcome.tested >= CONVINCING || isAboutReals(one)),
  ).length;

function testOthers({ passage, literal, others, reason }: Readings, asWritten: TestedPassage): TestedPassage {
  let tried = 0;
  for (const reading of others) {
    if (++tried > MAX_READINGS) break;
    const tests = attempt(() => testReading(reading, passage)) ?? [];
    const isExact = literal !== undefined || tests[0]?.outcome.verdict === "holds";
    if (isExact && score(tests) > score(asWritten.tests) && !tests.some(isRefuted)) return { passage, tests };
    if (tests.some(isTooHard)) tried += MAX_READINGS / 2;
    else if (tests.some(({ outcome }) => outcome.reason?.startsWith("not computable")))
      tried += MAX_READINGS / 5;
    if (!literal && tests[0]?.outcome.reason?.startsWith("missing data: no terms")) return { passage, tests };
  }
  return reason ? { ...asWritten, outcome: undecided(reason) } : asWritten;
}

/** The literal reading, unless it leaves something open or false and another does better. */
export function test(readings: Readings): TestedPassage {
  const { passage, literal } = readings;
  const asWritten = attempt<TestedPassage, TestedPassage>(
    () => ({ passage, tests: literal ? testReading(literal, passage) : [] }),
    ({ message }) => ({ passage, tests: [], outcome: undecided(`definition: ${message}`) }),
  );
  const isSettled = asWritten.tests.length > 0 && asWritten.tests.every(({ outcome }) => stands(outcome));
  // No other reading is less work.
  return isSettled || asWritten.tests.some(isTooHard) ? asWritten : testOthers(readings, asWritten);
}
