/** Definitions that stand elsewhere than in the formula: on another line, or among words that were not read. */
import { attempt } from "@seqcheck/exact";
import { calls, type Proposition, parseFormula } from "@seqcheck/formula";
import { type Line, split } from "../split/line.ts";
import type { Subject } from "../subject.ts";
import { hasProse } from "../words/prose.ts";
import { cutAt } from "../words/sentences.ts";
import { meaningsOfGloss } from "./glossed.ts";
import { headOf, isProposition, keyOf, type Meaning, parts } from "./meaning.ts";

/** What the entry's other lines say of a name, the nearest first. */
export function* borrowed(key: string, line: Line, subject: Subject): Iterable<Meaning> {
  const at = subject.sources.findIndex(({ id }) => id === line.source.id);
  const [name] = parts(key);
  const nearest = subject.sources
    .map((source, i) => ({ source, distance: Math.abs(i - at) }))
    .filter(({ source, distance }) => distance > 0 && source.text.includes(name))
    .sort((x, y) => x.distance - y.distance);
  for (const { source } of nearest) {
    const { glosses, passages } = split(source, subject);
    const place = source.isName ? "the name" : `line ${source.id.split(":")[1]}`;
    for (const gloss of glosses.filter((one) => one.name === name))
      yield* meaningsOfGloss(gloss, key, subject).map((one) => ({ ...one, isStated: false }));
    const where = passages
      .flatMap((one) => (one.kind === "formula" ? [...one.formula.statements, ...one.formula.where] : []))
      .filter(isProposition)
      .filter((one) => headOf(one) === key);
    // A recurrence without a start defines nothing.
    const recurs = ({ claim }: Proposition) => calls(claim).filter((term) => keyOf(term) === key).length > 1;
    if (!where.every(recurs)) yield { key, text: `${name} as in ${place}`, where, isBorrowed: true };
  }
}

/**
 * The meaning that an equation among the line's remarks gives; none if it cannot be parsed, so that no guess takes
 * its place; and nothing if there is no such equation.
 */
export function definedInRemarks(key: string, { remarks }: Line): Meaning[] | undefined {
  const head = new RegExp(
    String.raw`(?<!\w)${parts(key)[0]}${key.endsWith("/0") ? "" : String.raw`\([a-z, ]*\)`} ?:?= ?`,
  );
  for (const { text } of remarks) {
    const { 0: left, index = 0 } = head.exec(text) ?? {};
    if (left === undefined) continue;
    const [body = ""] = cutAt(
      text.slice(index + left.length),
      /[,;=]|\.(?: |$)| (?:is|and|with|where|for)\b/g,
    );
    if (hasProse(body) || /^A\d{6}\W*$/.test(body)) continue;
    const where = attempt(() => parseFormula(left + body).statements.filter(isProposition));
    return where ? [{ key, text: (left + body).trim(), where, isBorrowed: true }] : [];
  }
  return undefined;
}
