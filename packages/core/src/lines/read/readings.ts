/** The second stage: what the author of a passage may have meant. */
import { attempt } from "@seqcheck/exact";
import { extendScope, otherReadings, parseFormula } from "@seqcheck/formula";
import { type Line, remarksOn } from "../split/line.ts";
import type { FormulaPassage, Passage, PhrasePassage } from "../split/passages.ts";
import type { Remark } from "../split/remarks.ts";
import type { Subject } from "../subject.ts";
import { quoted } from "../words/prose.ts";
import type { Meaning } from "./meaning.ts";
import { Names } from "./names.ts";
import { type Reading, varied } from "./reading.ts";
import { AS_EXPONENTIAL, rewritingsOf, withoutEtaPowers } from "./series.ts";
import { withinTable } from "./table-series.ts";
import { otherViews, statedViews } from "./views.ts";

export interface Readings {
  readonly passage: Passage;
  /** What is written. Only this can be refuted. */
  readonly literal?: Reading;
  /** The likeliest first; they are made only if they are needed. */
  readonly others: Iterable<Reading>;
  /** Why nothing is decided, if there is no literal reading and no other holds. */
  readonly reason?: string;
}

/** The ways to name the unknowns of one formula that are tried. */
const MAX_CHOICES = 8;

function withMeanings(reading: Reading, meanings: readonly Meaning[]): Reading {
  if (meanings.length === 0) return reading;
  const { formula, subject } = reading;
  const bindings = meanings.flatMap((one) => one.bindings ?? []);
  const guesses = meanings.filter(({ isStated }) => !isStated);
  const where = [...meanings.flatMap((one) => one.where), ...formula.where];
  const change = {
    formula: {
      ...(meanings.some(({ key }) => key === "eta/1") ? withoutEtaPowers(formula) : formula),
      where,
    },
    subject: bindings.length > 0 ? { ...subject, scope: extendScope(subject.scope, bindings) } : subject,
  };
  if (guesses.length === 0) return { ...reading, ...change };
  return varied(reading, `read with ${guesses.map(({ text }) => text).join(", ")}`, { ...change, guesses });
}

/** A reading with each choice of meanings for its names; there is at least one. */
function* named(reading: Reading, line: Line, most = MAX_CHOICES): Iterable<Reading> {
  let count = 0;
  for (const meanings of new Names(reading.formula, line, reading.subject).choices()) {
    yield withMeanings(reading, meanings);
    if (++count === most) return;
  }
}

function* othersOf(written: Reading, text: string, line: Line): Iterable<Reading> {
  const { scope } = written.subject;
  for (const reading of named(written, line)) if (reading.guesses) yield reading;
  const rewritings = rewritingsOf(written, line);
  for (const reading of rewritings) yield* named(reading, line, 3);
  for (const { formula, description } of attempt(() => otherReadings(text, { scope })) ?? [])
    yield* named(varied(written, `read so that ${description}`, { formula }), line, 1);
  const forms = [written, ...rewritings.filter(({ note }) => note === AS_EXPONENTIAL)];
  for (const form of forms) for (const reading of otherViews(form, line)) yield* named(reading, line, 1);
}

function* underConvention(readings: Iterable<Reading>, line: Line): Iterable<Reading> {
  for (const reading of readings) {
    for (const view of statedViews(reading, line)) yield* named(view, line, 2);
    // The words may belong to another sentence of the line.
    if (line.passages.length > 1) yield* named(reading, line, 2);
  }
}

function readFormula(passage: FormulaPassage, line: Line, subject: Subject): Readings {
  const written = { formula: passage.formula, subject };
  const [convention] = line.conventions;
  if (convention) {
    const reason = `convention: it was not confirmed ${quoted(convention.words)}`;
    return { passage, others: underConvention([written, ...rewritingsOf(written, line)], line), reason };
  }
  const literal = withMeanings(withinTable(written), new Names(passage.formula, line, subject).stated);
  return { passage, literal, others: othersOf(written, passage.text, line) };
}

function readPhrase(passage: PhrasePassage, line: Line, outer: Subject): Readings {
  const { formulas, reason } = passage.phrase(outer);
  const readings = formulas.flatMap(({ text, bindings }): Reading[] => {
    const subject = bindings ? { ...outer, scope: extendScope(outer.scope, bindings) } : outer;
    const formula = attempt(() => parseFormula(text, { scope: subject.scope }));
    return formula ? [{ formula, subject }] : [];
  });
  if (!reason && readings[0]) return { passage, literal: readings[0], others: [] };
  const others = readings.flatMap((reading) => [...named(reading, line, 2)]);
  return { passage, others, reason: reason ?? `syntax: ${quoted(passage.text)}` };
}

export function read(passage: Passage, line: Line, subject: Subject): Readings {
  if (passage.kind === "words") return { passage, others: [] };
  // A phrase is given leeway already, so words beside it about offsets or signs must not be passed over.
  const isWeighty = ({ bearing, side, text }: Remark) =>
    bearing === "verdict" ||
    (bearing === "failure" && passage.kind === "phrase" && side === "after" && !text.includes("="));
  const remark = remarksOn(passage, line).find(isWeighty);
  if (remark)
    return {
      passage,
      others: [],
      reason: `unread ${remark.isCondition ? "condition" : "remark"}: ${quoted(remark.text)}`,
    };
  return passage.kind === "formula"
    ? readFormula(passage, line, subject)
    : readPhrase(passage, line, subject);
}
