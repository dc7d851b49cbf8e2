/** Repairs of the lines that are refuted, or whose brackets do not balance. A verdict stays that of what is written. */
import { InputError } from "@seqcheck/exact";
import { parseFormula } from "@seqcheck/formula";
import { carryOver, isUnbalanced, type Repair } from "@seqcheck/guess";
import { resolve } from "../check/read.ts";
import { atHandIn, repairFormula } from "../check/repair.ts";
import type { Outcome } from "../check/result.ts";
import type { Finding } from "./judge/judge.ts";
import { type CheckedLine, checkLine } from "./line.ts";
import { read } from "./read/readings.ts";
import { type Line, split } from "./split/line.ts";
import type { FormulaPassage } from "./split/passages.ts";
import { reworded } from "./split/sources.ts";
import type { Subject } from "./subject.ts";
import { test } from "./test.ts";

/** Nearly all repairs take less, and a folder has hundreds of lines for which the search fails. */
const STEPS = 120_000;
/** A candidate is then read and checked as a whole line, which takes longer than it is charged. */
const STEPS_FOR_BRACKETS = 30_000;

/** With the text that it replaces. */
type Mended = Repair & { readonly original: string };

const withoutStop = (text: string) => text.replace(/(?<!\.)\.$/, "");
const countRefuted = (findings: readonly Finding[]) =>
  findings.filter(({ outcome }) => outcome.verdict === "refuted").length;

/** The repair of a passage as it was respelled, in its literal reading. */
function ofPassage(passage: FormulaPassage, line: Line, subject: Subject): Mended | undefined {
  const readingsOf = (text: string) =>
    read({ ...passage, text, formula: parseFormula(text, { scope: subject.scope }) }, line, subject);
  const check = (text: string) =>
    test({ ...readingsOf(text), others: [] }).tests.map(({ outcome }) => outcome);
  const original = withoutStop(passage.text);
  const repair = repairFormula(original, {
    scope: subject.scope,
    outcomes: check(original),
    read(text) {
      const { literal } = readingsOf(text);
      if (!literal) throw new InputError("no literal reading");
      return resolve(literal.formula, literal.subject.scope);
    },
    check,
    isAtHand: atHandIn(subject.options),
    steps: STEPS,
  });
  return repair && { ...repair, original };
}

/** A passage that was respelled, or that needs the words around it, is mended within its whole line. */
function asWritten(mended: Mended, { line, findings }: CheckedLine, subject: Subject): Mended {
  const { source, glosses } = line;
  if (source.text.includes(mended.original) && glosses.length === 0) return mended;
  const original = withoutStop(source.text);
  const text = carryOver(original, mended.original, mended.text);
  const after = text === undefined ? [] : checkLine(reworded(source, text), subject).findings;
  const standing = (all: readonly Finding[]) =>
    all.filter(({ outcome }) => outcome.verdict === "holds").length;
  const isMended = countRefuted(after) < countRefuted(findings) && standing(after) > standing(findings);
  return text !== undefined && isMended ? { ...mended, text, original } : mended;
}

/** Only what a bracket makes readable is looked at: the rest of the line is as it was. */
function ofBrackets({ line, findings }: CheckedLine, subject: Subject): Mended | undefined {
  const { source } = line;
  const original = withoutStop(source.text);
  const isNew = (text: string, old: readonly string[]) =>
    !old.some((one) => withoutStop(one) === withoutStop(text));
  const [passages, formulas] = [
    line.passages.map(({ text }) => text),
    findings.map(({ formula }) => formula),
  ];
  const repair = repairFormula(original, {
    scope: subject.scope,
    outcomes: [],
    read(text) {
      const passage = split(reworded(source, text), subject).passages.find((one) =>
        isNew(one.text, passages),
      );
      if (passage?.kind !== "formula" || /[()]/.test(passage.before + passage.after))
        throw new InputError("no formula");
      return resolve(passage.formula, subject.scope);
    },
    check: (text) =>
      checkLine(reworded(source, text), subject).findings.flatMap(({ formula, outcome }) =>
        isNew(formula, formulas) ? outcome : [],
      ),
    steps: STEPS_FOR_BRACKETS,
  });
  return repair && { ...repair, original };
}

const STATES_SOMETHING = /=|g\. ?f/i;

/** The findings of a line, each with its repair if it needs one and one is found. */
export function withRepairs(checked: CheckedLine, subject: Subject): readonly Finding[] {
  const { line, findings } = checked;
  const found = new Map<FormulaPassage | Line, Mended | undefined>();
  const once = (key: FormulaPassage | Line, search: () => Mended | undefined) =>
    (found.has(key) ? found : found.set(key, search())).get(key);
  const repairOf = ({ formula, outcome, test }: Finding) => {
    const passage = test?.passage;
    if (outcome.verdict === "refuted" && passage?.kind === "formula")
      return once(passage, () => {
        const mended = ofPassage(passage, line, subject);
        return mended && asWritten(mended, checked, subject);
      });
    const isBroken =
      outcome.verdict === "undecided" && !test && STATES_SOMETHING.test(formula) && isUnbalanced(formula);
    return isBroken ? once(line, () => ofBrackets(checked, subject)) : undefined;
  };
  return findings.map((finding) => {
    const mended = repairOf(finding);
    if (!mended) return finding;
    const { text: repair, description: hint, original } = mended;
    const fields: Partial<Outcome> = {
      repair,
      hint,
      ...(original !== finding.formula && { repairOf: original }),
    };
    return { ...finding, outcome: { ...finding.outcome, ...fields } };
  });
}
