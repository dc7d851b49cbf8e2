/** What one line cannot tell, the others may: how the table is indexed, and which letter stands for the sequence. */
import { undecided, withNote } from "../check/verdict.ts";
import { describeLayout, layoutsOf } from "../oeis/bindings.ts";
import type { Finding } from "./judge/judge.ts";
import { type CheckedLine, checkLine } from "./line.ts";
import { mentions, ownMeaning } from "./read/meaning.ts";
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

/** A letter is the entry's own if lines hold with that meaning of it, and none needs another. */
function ownLetters({ subject, lines }: CheckedEntry): string[] {
  const guesses = lines.flatMap(({ line, findings }) => {
    const held = findings.flatMap(
      ({ test, outcome }) => (outcome.verdict === "holds" && test?.reading.guesses) || [],
    );
    return line.source.isName ? [] : [...new Set(held)];
  });
  const { name } = subject.entry;
  return [...new Set(guesses.map(({ key }) => key))].filter((key) => {
    const uses = guesses.filter((guess) => guess.key === key);
    const isNamed = mentions(name, key) && !/\ba\(n\)/.test(name);
    return (
      uses.every(({ text }) => text === ownMeaning(key).text) &&
      uses.length + (isNamed ? 2 : 0) >= CONFIRMING_LINES
    );
  });
}

function withOwnLetters(checked: CheckedEntry): CheckedEntry {
  const subject = { ...checked.subject, ownLetters: ownLetters(checked) };
  const hasLetter = ({ line }: CheckedLine) => subject.ownLetters.some((key) => mentions(line.text, key));
  return {
    subject,
    lines: checked.lines.map((one) => (hasLetter(one) ? checkLine(one.line.source, subject) : one)),
  };
}

/** Checks the name and every line, each with what the others settle. */
export const checkLines = (subject: Subject): CheckedEntry =>
  withOwnLetters(withLayout({ subject, lines: subject.sources.map((source) => checkLine(source, subject)) }));
