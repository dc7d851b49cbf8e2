/** What one line cannot tell, the others may: how the table is indexed, and what a letter stands for. */
import { calls } from "@seqcheck/formula";
import { undecided, withNote } from "../check/verdict.ts";
import { describeLayout, layoutsOf } from "../oeis/bindings.ts";
import type { Finding } from "./judge/judge.ts";
import { type CheckedLine, checkLine } from "./line.ts";
import { isIntroduced, type Meaning, mentions, ownMeaning } from "./read/meaning.ts";
import { unmarkedLayouts } from "./read/rows.ts";
import { laidOut, type Subject, tableTerms } from "./subject.ts";

export interface CheckedEntry {
  readonly subject: Subject;
  readonly lines: readonly CheckedLine[];
}

/** A formula that agrees with so many terms of a table shows how the table is indexed. */
const CONFIRMING_TERMS = 15;
/** So many lines show what a letter means. The name, if it has the letter, counts as two. */
const CONFIRMING_LINES = 3;

const usesTable = ({ test }: Finding, { layout }: Subject) =>
  test !== undefined &&
  test.reading.subject.layout === layout &&
  tableTerms(test.statement, test.reading.subject).length > 0;

const isConfirmed = ({ subject, lines }: CheckedEntry) =>
  lines
    .flatMap(({ findings }) => findings)
    .some(
      (one) =>
        usesTable(one, subject) && one.outcome.verdict === "holds" && one.outcome.tested >= CONFIRMING_TERMS,
    );

const revised = (checked: CheckedLine, revise: (finding: Finding) => Finding): CheckedLine => ({
  ...checked,
  findings: checked.findings.map(revise),
});

/** The lines that may be about a table: they have a term with two indices, or speak of its parts. */
const TABULAR =
  /(?<![\w])[A-Za-z]\((?:[^(),]|\([^()]*\))*,|\b(?:rows?|columns?|diagonals?|Riordan)\b|g\.f\..*\b[ytuw]\b/i;

/** A table gets the first layout that one of its own formulas confirms. */
function withLayout(first: CheckedEntry): CheckedEntry {
  const { subject, lines } = first;
  const isTabular = ({ line }: CheckedLine) => line.isMathematical && TABULAR.test(line.text);
  if (!lines.some(isTabular) || isConfirmed(first)) return first;
  for (const layout of subject.layout ? layoutsOf(subject.entry).slice(1) : unmarkedLayouts(subject)) {
    const other = laidOut(subject, layout);
    const noted = (one: Finding) =>
      usesTable(one, other) ? { ...one, outcome: withNote(one.outcome, describeLayout(layout)) } : one;
    const retried = lines.map((one) =>
      isTabular(one) ? revised(checkLine(one.line.source, other), noted) : one,
    );
    if (isConfirmed({ subject: other, lines: retried })) return { subject: other, lines: retried };
  }
  const reason = "convention: no formula of the entry confirms how its table is indexed";
  const unsure = (one: Finding) =>
    usesTable(one, subject) && one.outcome.verdict === "refuted"
      ? { ...one, outcome: { ...undecided(reason), readAs: one.outcome.readAs } }
      : one;
  return { subject, lines: lines.map((one) => revised(one, unsure)) };
}

/** A name has a meaning if enough lines hold with it, and none needs another. */
function settledMeanings({ subject, lines }: CheckedEntry): Meaning[] {
  const guesses = lines.flatMap(({ line, findings }) => {
    const held = findings.flatMap(
      ({ test, outcome }) => (outcome.verdict === "holds" && test?.reading.guesses) || [],
    );
    return line.source.isName ? [] : [...new Set(held)];
  });
  const { name } = subject.entry;
  return [...new Map(guesses.map((guess) => [guess.key, guess])).values()].flatMap((guess) => {
    const uses = guesses.filter(({ key }) => key === guess.key);
    const isNamed = isOwn(guess) && isIntroduced(name, guess.key);
    const isSettled =
      uses.every(({ text }) => text === guess.text) && uses.length + (isNamed ? 2 : 0) >= CONFIRMING_LINES;
    return isSettled && !guess.key.endsWith("/0") ? [{ ...guess, isStated: true }] : [];
  });
}

const isOwn = ({ key, text }: Meaning) => text === ownMeaning(key).text;

const showsListing = ({ test, outcome }: Finding) =>
  outcome.verdict === "holds" &&
  outcome.tested >= CONFIRMING_TERMS &&
  test?.statement.kind === "proposition" &&
  test.reading.note === undefined &&
  calls(test.statement).some(({ name, args }) => name === "a" && args.length === 1);

/** Checks again the lines that were in doubt about something which the others have settled. */
function withSettled(checked: CheckedEntry): CheckedEntry {
  const meanings = settledMeanings(checked);
  const isLayout = isConfirmed(checked);
  const isListed = checked.lines.some(({ findings }) => findings.some(showsListing));
  const subject = { ...checked.subject, settled: { meanings, isLayout, isListed } };
  const isAffected = ({ line, findings }: CheckedLine) => {
    const reasons = findings.map(({ outcome }) => outcome.reason ?? "").join("\n");
    return (
      meanings.some(
        (one) => mentions(line.text, one.key) && (isOwn(one) || /^unknown|^definition/m.test(reasons)),
      ) ||
      (isLayout && /^no range/m.test(reasons)) ||
      (isListed && reasons.includes(`the terms of ${subject.entry.id} are`))
    );
  };
  return {
    subject,
    lines: checked.lines.map((one) => (isAffected(one) ? checkLine(one.line.source, subject) : one)),
  };
}

/** Checks the name and every line, each with what the others settle. */
export const checkLines = (subject: Subject): CheckedEntry =>
  withSettled(withLayout({ subject, lines: subject.sources.map((source) => checkLine(source, subject)) }));
