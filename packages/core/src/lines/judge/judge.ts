/** The last stage: which tests speak for a line, and which failures are refutations. */
import { freeVariables, toText } from "@seqcheck/formula";
import type { Outcome } from "../../check/result.ts";
import { withHint } from "../../check/statement.ts";
import { undecided, withNote } from "../../check/verdict.ts";
import type { Line } from "../split/line.ts";
import type { FormulaPassage } from "../split/passages.ts";
import { categoryOf, claimsSomething, isHarmless, quoted } from "../split/prose.ts";
import { isAboutSubject, type Subject } from "../subject.ts";
import { stands, type Test, type TestedPassage } from "../test.ts";
import { caveatAbout } from "./caveats.ts";

/** One statement of a line, or one stretch of it that was not read. */
export interface Finding {
  readonly formula: string;
  readonly outcome: Outcome;
  readonly test?: Test;
}

function findingsOfFormula(
  passage: FormulaPassage,
  { tests, outcome }: TestedPassage,
  subject: Subject,
): Finding[] {
  const { text, before, after } = passage;
  const whole = `${before}${before && " "}${text}${after}`;
  if (outcome) return [{ formula: whole, outcome }];
  // What is cut out of a sentence about something else is a fragment, whether or not it is true.
  if (!isHarmless(before) && !tests.some(({ statement }) => isAboutSubject(statement, subject)))
    return [
      {
        formula: whole,
        outcome: undecided(categoryOf(before + text + after) ?? `syntax: ${quoted(before)}`),
      },
    ];
  return [
    ...tests.map((test) => ({
      formula: tests.length > 1 ? toText(test.statement) : text.replace(/\.$/, ""),
      outcome: test.outcome,
      test,
    })),
    ...[before, after].filter(claimsSomething).map((formula) => ({
      formula,
      outcome: undecided(categoryOf(formula) ?? `syntax: ${quoted(formula)}`),
    })),
  ];
}

function findingsOf(tested: TestedPassage, subject: Subject): Finding[] {
  const { passage, tests } = tested;
  if (passage.kind === "formula") return findingsOfFormula(passage, tested, subject);
  const outcome =
    tests[0]?.outcome ?? tested.outcome ?? (claimsSomething(passage.text) && undecided(passage.reason));
  return outcome ? [{ formula: passage.text, outcome }] : [];
}

/** An initial value, an example or a side remark that passes says nothing of a formula that could not be checked. */
const isAside = ({ test, outcome }: Finding, subject: Subject) =>
  test !== undefined &&
  stands(outcome) &&
  (freeVariables(test.statement).size === 0 || !isAboutSubject(test.statement, subject));

/** At least one finding for the line at `index`. */
export function judge(
  tested: readonly TestedPassage[],
  line: Line,
  index: number,
  subject: Subject,
): Finding[] {
  const unjudged = tested.flatMap((passage) => findingsOf(passage, subject));
  const tests = unjudged.flatMap(({ test }) => test ?? []);
  const remark = line.remarks.find((text) => !isHarmless(text));
  const verdictOn = (test: Test): Outcome => {
    const { statement, scope, trial, outcome } = test;
    if (outcome.verdict === "undecided") return outcome;
    if (outcome.verdict !== "refuted") return withNote(outcome, remark && `not read: ${quoted(remark)}`);
    const caveat = caveatAbout({
      test,
      others: tests.filter((other) => other !== test),
      line,
      index,
      subject,
    });
    return caveat ? undecided(caveat) : withHint(outcome, statement, scope, trial);
  };
  const findings = unjudged.map((one) => (one.test ? { ...one, outcome: verdictOn(one.test) } : one));

  const main = findings.filter((finding) => !isAside(finding, subject));
  const isDecided =
    main.length > 0
      ? main.some(({ outcome }) => outcome.verdict !== "undecided")
      : findings.length > 0 && !remark;
  if (isDecided) return findings;
  const [reason = "prose"] = line.passages.flatMap((passage) =>
    passage.kind === "words" ? passage.reason : [],
  );
  return main.length > 1
    ? main
    : [{ ...main[0], formula: line.text, outcome: main[0]?.outcome ?? undecided(reason) }];
}
