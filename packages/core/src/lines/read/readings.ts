/** The second stage: what the author of a passage may have meant. */
import { attempt } from "@seqcheck/exact";
import { type Formula, otherReadings, parseFormula, type Scope } from "@seqcheck/formula";
import type { Line } from "../split/line.ts";
import type { FormulaPassage, Passage } from "../split/passages.ts";
import { isCondition, quoted, withoutLabels } from "../split/prose.ts";
import { transformIn } from "../split/transforms.ts";
import type { Subject } from "../subject.ts";
import { guessesFor } from "./customs.ts";
import { rewritingsOf, withoutEtaPowers } from "./series.ts";

export interface Reading {
  readonly formula: Formula;
  /** What names mean, if not what they do in the subject. */
  readonly scope?: Scope;
  /** How it departs from what is written. */
  readonly note?: string;
}

export interface Readings {
  readonly passage: Passage;
  /** What is written. Only this can be refuted. */
  readonly literal?: Reading;
  /** The likeliest first; they are made only if they are needed. */
  readonly others: Iterable<Reading>;
  /** Why nothing is decided, if there is no literal reading and no other holds. */
  readonly reason?: string;
}

function* othersOf({ text, formula }: FormulaPassage, line: Line, subject: Subject): Iterable<Reading> {
  const { scope } = subject;
  yield* rewritingsOf(formula, subject);
  const plain = withoutEtaPowers(formula);
  for (const { where, text } of guessesFor(formula, line.remarks.join(" "), scope))
    yield { formula: { ...plain, where: [...where, ...formula.where] }, note: `read with ${text}` };
  for (const { formula, description } of attempt(() => otherReadings(text, { scope })) ?? [])
    yield { formula, note: `read so that ${description}` };
}

export function read(passage: Passage, line: Line, subject: Subject): Readings {
  if (passage.kind === "formula") {
    const condition = [passage.before, passage.after].find(isCondition);
    return condition
      ? { passage, others: [], reason: `unread condition: ${quoted(condition)}` }
      : { passage, literal: { formula: passage.formula }, others: othersOf(passage, line, subject) };
  }
  const { formulas, scope } = transformIn(withoutLabels(passage.text), subject.scope) ?? {};
  if (!formulas) return { passage, others: [] };
  return {
    passage,
    others: formulas.map((text) => ({
      formula: parseFormula(text, { scope }),
      scope,
      note: `read as ${text}`,
    })),
    reason: "convention: the transform does not give these terms at any usual offset",
  };
}
