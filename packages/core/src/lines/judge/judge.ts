/** The last stage: which tests speak for a line, and which failures are refutations. */
import { freeVariables, toText } from "@seqcheck/formula";
import { isEndless } from "../../check/powers-of-x.ts";
import type { Outcome, Result } from "../../check/result.ts";
import { stands, undecided, withNote } from "../../check/verdict.ts";
import { type Line, remarksOn } from "../split/line.ts";
import type { FormulaPassage } from "../split/passages.ts";
import { isAboutSubject, type Subject } from "../subject.ts";
import type { Test, TestedPassage } from "../test.ts";
import { categoryOf, claimsSomething, quoted } from "../words/prose.ts";
import { caveatAbout } from "./caveats.ts";

/** One statement of a line, or one stretch of it that was not read. */
export interface Finding {
  readonly formula: string;
  readonly outcome: Outcome;
  readonly test?: Test;
  readonly relations?: Pick<Result, "equivalentTo" | "followsFrom">;
}

const unread = (formula: string, excerpt = formula): Finding => ({
  formula,
  outcome: undecided(categoryOf(formula) ?? `syntax: ${quoted(excerpt)}`),
});

const isAbout = ({ statement, reading }: Test) => isAboutSubject(statement, reading.subject);

function findingsOfFormula(passage: FormulaPassage, { tests, outcome }: TestedPassage): Finding[] {
  const { text, before, after, remarks } = passage;
  const whole = `${before}${before && " "}${text}${after}`;
  // What is cut out of a sentence about something else is a fragment, whether or not it is true.
  const isAboutOther = outcome ? !/\b[aT][(_]|g\.f/i.test(text) : !tests.some(isAbout);
  if (isAboutOther && remarks.some(({ side }) => side === "before")) return [unread(whole, before)];
  if (outcome) return [{ formula: whole, outcome }];
  return [
    ...tests.map((test) => ({
      formula: tests.length > 1 ? toText(test.statement) : text.replace(/(?<!\.)\.$/, ""),
      outcome: test.outcome,
      test,
    })),
    ...[before, after].filter(claimsSomething).map((words) => unread(words)),
  ];
}

function findingsOf(tested: TestedPassage): Finding[] {
  const { passage } = tested;
  if (passage.kind === "formula") return findingsOfFormula(passage, tested);
  if (passage.kind === "words")
    return claimsSomething(passage.text)
      ? [{ formula: passage.text, outcome: undecided(passage.reason) }]
      : [];
  const { tests, outcome } = tested;
  if (outcome) return [{ formula: passage.text, outcome }];
  return [
    ...tests.map((test) => ({ formula: passage.text, outcome: test.outcome, test })),
    ...passage.remarks.filter(({ text }) => claimsSomething(text)).map(({ text }) => unread(text)),
  ];
}

/** An initial value, an example or a side remark says nothing of a formula that could not be checked. */
const isAside = ({ test }: Finding) =>
  test?.passage.kind === "formula" &&
  !isEndless(test.statement) &&
  (freeVariables(test.statement).size === 0 || !isAbout(test));

function verdictOn(test: Test, others: readonly Test[], line: Line, subject: Subject): Outcome {
  const { passage, outcome } = test;
  if (outcome.verdict === "undecided") return outcome;
  const caveat = outcome.verdict === "refuted" && caveatAbout({ test, others, line, subject });
  if (caveat) return { ...undecided(caveat), readAs: outcome.readAs };
  const words = remarksOn(passage, line).map(({ text }) => quoted(text));
  return withNote(outcome, words.length > 0 && `not read: ${words.join(", ")}`);
}

/** A name is mostly words, and is no claim that went unchecked unless it sets out to be a formula. */
function ofName(findings: readonly Finding[], { text, remarks }: Line): Finding[] {
  const main = findings.filter((one) => one.test && !isAside(one));
  if (
    main.some(({ outcome }) => outcome.verdict !== "undecided") ||
    (main.length > 0 && remarks.length === 0)
  )
    return findings.filter(({ test }) => test);
  const isFormula = /^(?:[aT]\(n(?:, ?k)?\) ?=|(?:[EO]\.)?g\.f\.)/i.test(text);
  return findings
    .filter(({ outcome }) => isFormula && /^(?:syntax|limit)/.test(outcome.reason ?? ""))
    .slice(0, 1);
}

/** At least one finding for a formula line. */
export function judge(tested: readonly TestedPassage[], line: Line, subject: Subject): Finding[] {
  const unjudged = tested.flatMap(findingsOf);
  const tests = unjudged.flatMap(({ test }) => test ?? []);
  const findings = unjudged.map(({ test, ...finding }) =>
    test
      ? {
          ...finding,
          test,
          outcome: verdictOn(
            test,
            tests.filter((other) => other !== test),
            line,
            subject,
          ),
        }
      : finding,
  );
  if (line.source.isName) return ofName(findings, line);

  const main = findings.filter((finding) => !(isAside(finding) && stands(finding.outcome)));
  const isDecided =
    main.length > 0
      ? main.some(({ outcome }) => outcome.verdict !== "undecided")
      : findings.length > 0 && line.remarks.length === 0;
  if (isDecided) return findings;
  const [reason = "prose"] = line.passages.flatMap((passage) =>
    passage.kind === "words" ? passage.reason : [],
  );
  return main.length > 1
    ? main
    : [{ ...main[0], formula: line.text, outcome: main[0]?.outcome ?? undecided(reason) }];
}
