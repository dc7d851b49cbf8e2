/** A view is another way to take the terms that a formula names: at another offset, in another layout, continued backwards. */
import type { Terms } from "@seqcheck/exact";
import { type Binding, calls, extendScope } from "@seqcheck/formula";
import { bindEntry, describeLayout, layoutsOf } from "../../oeis/bindings.ts";
import type { Entry } from "../../oeis/entry.ts";
import { aerated, shifted } from "../split/conventions.ts";
import { isExpansion, type Line } from "../split/line.ts";
import { laidOut, type Subject, withTerms } from "../subject.ts";
import { continuations } from "./backwards.ts";
import { type Reading, varied } from "./reading.ts";
import { irregularLayouts } from "./rows.ts";

/** Nineteen entries in twenty start at 0 or 1. */
const LIKELY_OFFSETS = [0n, 1n, 2n];

const rebound = (subject: Subject, bindings: readonly Binding[]) => ({
  subject: { ...subject, scope: extendScope(subject.scope, bindings) },
});

function onTerms(reading: Reading, terms: Terms, words: string): Reading {
  const start = `a(${terms.offset}), a(${terms.offset + 1n}), ... = ${terms.values.slice(0, 4).join(", ")}, ...`;
  return varied(reading, `read ${words}: ${start}`, { subject: withTerms(reading.subject, terms) });
}

/** The views that the line's own words ask for. */
export const statedViews = (reading: Reading, { conventions }: Line): Reading[] =>
  conventions.flatMap(({ words, apply }) =>
    apply(reading.subject.entry.terms).map((terms) => onTerms(reading, terms, `as "${words}" says`)),
  );

const SKIPS_POWERS = /\^\(2\*?n(?: ?[-+] ?\d)?\) ?\/ ?\(2|(?:even|odd) (?:powers|terms) only/;

/** What one line says of the entry's e.g.f., the others take for granted. An expansion is often listed without its zeros. */
function* everyOtherCoefficient(reading: Reading, line: Line): Iterable<Reading> {
  const { formula, subject } = reading;
  const isSeries = formula.statements.some(
    (one) => one.kind === "generating-function" && one.type === "exponential",
  );
  const isImplied =
    isExpansion(line) || (isSeries && subject.sources.some(({ text }) => SKIPS_POWERS.test(text)));
  if (!isImplied) return;
  for (const terms of aerated(subject.entry.terms))
    yield onTerms(reading, terms, "as every other coefficient");
}

/** A triangle may be spoken of as an array, and an array as a triangle. */
function* otherShape(reading: Reading, { source }: Line): Iterable<Reading> {
  const { entry, layout } = reading.subject;
  const isTriangle = layout?.shape === "triangle";
  const words = isTriangle ? /square|\barray|antidiagonal/i : /triang/i;
  const headings = source.earlier.map(({ text }) => text).filter((text) => text.endsWith(":"));
  const texts = [source.text, ...headings, entry.name];
  if (!layout || !texts.some((text) => words.test(text))) return;
  for (const other of layoutsOf({ ...entry, name: isTriangle ? "antidiagonals" : "" }).slice(
    0,
    isTriangle ? 2 : 1,
  ))
    yield varied(reading, describeLayout(other), { subject: laidOut(reading.subject, other) });
}

/** Another entry does not say how its columns are numbered, and a bulk file gives no offset. */
function viewsOfCited(reading: Reading, cited: Entry, arity: number, line: Line): Reading[] {
  const { subject } = reading;
  const { id, terms } = cited;
  if (arity === 2) {
    const irregular =
      cited.keywords.includes("tabf") && irregularLayouts(cited, [cited.name, line.text], subject.scope);
    return (irregular || layoutsOf(cited).slice(1, 4)).map((layout) =>
      varied(reading, `in ${id} ${describeLayout(layout)}`, rebound(subject, bindEntry(id, cited, layout))),
    );
  }
  // The binding itself says which offset was taken.
  return (cited.isOffsetGuessed ? LIKELY_OFFSETS : [])
    .filter((offset) => offset !== terms.offset)
    .map((offset) => ({
      ...reading,
      ...rebound(subject, bindEntry(id, { ...cited, terms: { ...terms, offset } })),
    }));
}

/** Each way to view the entries that a formula cites, but for the usual one. */
function citedViews(reading: Reading, line: Line): Reading[] {
  const { formula, subject } = reading;
  const terms = [...formula.statements, ...formula.where].flatMap(calls);
  const arities = new Map(terms.map(({ name, args }) => [name, args.length]));
  let views = [reading];
  for (const [name, arity] of arities) {
    const cited = /^A\d{6}$/.test(name) && name !== subject.entry.id && subject.options.library?.(name);
    if (cited)
      views = [...views, ...views.flatMap((view) => viewsOfCited(view, cited, arity, line))].slice(
        0,
        MAX_VIEWS,
      );
  }
  return views.slice(1);
}

const MAX_VIEWS = 18;

/** The views that are worth a try when a formula does not hold as it is written. */
export function* otherViews(reading: Reading, line: Line): Iterable<Reading> {
  const { entry } = reading.subject;
  // An expansion is listed from its first coefficient, whatever the offset.
  for (const terms of isExpansion(line) ? shifted(entry.terms) : [])
    yield onTerms(reading, terms, "at another offset");
  yield* everyOtherCoefficient(reading, line);
  yield* otherShape(reading, line);
  yield* citedViews(reading, line);
  for (const offset of entry.isOffsetGuessed ? LIKELY_OFFSETS.slice(1) : [])
    yield { ...reading, subject: withTerms(reading.subject, { ...entry.terms, offset }) };
  for (const { binding, note } of continuations(reading, line))
    yield varied(reading, note, rebound(reading.subject, [binding]));
}
