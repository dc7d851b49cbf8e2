/** Repairs of the lines that are refuted, or whose brackets do not balance. A verdict stays that of what is written. */
import { InputError } from "@seqcheck/exact";
import { parseFormula } from "@seqcheck/formula";
import { carryOver, isUnbalanced, type Repair } from "@seqcheck/guess";
import { resolve } from "../check/read.ts";
import { atHandIn, repairFormula } from "../check/repair.ts";
import type { Outcome } from "../check/result.ts";
import type { Finding } from "./judge/judge.ts";
import { type CheckedLine, checkLine } from "./line.ts";
import { type Readings, read } from "./read/readings.ts";
import { type Line, split } from "./split/line.ts";
import type { FormulaPassage } from "./split/passages.ts";
import { reworded } from "./split/sources.ts";
import type { Subject } from "./subject.ts";
import { test } from "./test.ts";
import { hasProse } from "./words/prose.ts";

/** Nearly all repairs take less, and a folder has hundreds of lines for which the search fails. */
const STEPS = 110_000;

/** With the text that it replaces. */
type Mended = Repair & { readonly original: string };

const withoutStop = (text: string) => text.replace(/(?<!\.)\.$/, "");
const countRefuted = (findings: readonly Finding[]) =>
  findings.filter(({ outcome }) => outcome.verdict === "refuted").length;

/** A candidate must pass in its literal reading. */
function search(
  original: string,
  outcomes: readonly Outcome[],
  readingsOf: (candidate: string) => Readings | undefined,
  { scope, options }: Subject,
): Mended | undefined {
  const literally = (candidate: string) => {
    const readings = readingsOf(candidate);
    if (!readings?.literal) throw new InputError("it is no formula as it stands");
    return { ...readings, literal: readings.literal, others: [] };
  };
  const repair = repairFormula(original, {
    scope,
    outcomes,
    read(candidate) {
      const { formula, subject } = literally(candidate).literal;
      return resolve(formula, subject.scope);
    },
    check: (candidate) => test(literally(candidate)).tests.map(({ outcome }) => outcome),
    isAtHand: atHandIn(options),
    steps: STEPS,
  });
  return repair && { ...repair, original };
}

/** Of a refuted passage, as it was respelled. */
function ofPassage(passage: FormulaPassage, { line, findings }: CheckedLine, subject: Subject) {
  const outcomes = findings.flatMap(({ test }) => (test?.passage === passage ? test.outcome : []));
  const readingsOf = (text: string) =>
    read({ ...passage, text, formula: parseFormula(text, { scope: subject.scope }) }, line, subject);
  return search(withoutStop(passage.text), outcomes, readingsOf, subject);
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

/** Of a whole line. Only the passage that a bracket makes readable is tested: the rest is as it was. */
function ofBrackets({ source, passages }: Line, subject: Subject) {
  const old = new Set(passages.map(({ text }) => withoutStop(text)));
  const readingsOf = (candidate: string) => {
    const line = split(reworded(source, candidate), subject);
    const passage = line.passages.find(({ text }) => !old.has(withoutStop(text)));
    const isWhole = passage?.kind === "formula" && !/[()]/.test(passage.before + passage.after);
    return isWhole ? read(passage, line, subject) : undefined;
  };
  return search(withoutStop(source.text), [], readingsOf, subject);
}

/** Each candidate for a bracket is split anew, so only what looks like one whole formula is worth the search. */
const isWorthBalancing = (text: string) =>
  /=|g\. ?f/i.test(text) && isUnbalanced(text) && !/\.{3}|~/.test(text) && !hasProse(text);

/** The findings of a line, each with its repair if it needs one and one is found. */
export function withRepairs(checked: CheckedLine, subject: Subject): readonly Finding[] {
  const { line, findings } = checked;
  const found = new Map<FormulaPassage | Line, Mended | undefined>();
  const once = (key: FormulaPassage | Line, find: () => Mended | undefined) =>
    (found.has(key) ? found : found.set(key, find())).get(key);
  const repairOf = ({ formula, outcome, test }: Finding) => {
    const passage = test?.passage;
    if (outcome.verdict === "refuted" && passage?.kind === "formula")
      return once(passage, () => {
        const mended = ofPassage(passage, checked, subject);
        return mended && asWritten(mended, checked, subject);
      });
    const isBroken = outcome.verdict === "undecided" && !test && isWorthBalancing(formula);
    return isBroken ? once(line, () => ofBrackets(line, subject)) : undefined;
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
