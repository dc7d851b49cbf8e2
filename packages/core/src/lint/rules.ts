import { attempt } from "@seqcheck/exact";
import { extendEntry } from "../oeis/extend.ts";
import type { Field, Fields } from "../oeis/fields.ts";
import { standingOf } from "../oeis/standing.ts";
import { evidenceOf } from "../report/evidence.ts";
import { brackets } from "./brackets.ts";
import { keywords, multiplicative, sign } from "./keywords.ts";
import { error, type Rule, warning } from "./rule.ts";

const name: Rule = {
  name: "name",
  example: "%N",
  *faults({ fields, entry }) {
    if (!entry.name) yield error(fields, "the entry has no name");
  },
};

const offset: Rule = {
  name: "offset",
  example: "%O 0,2",
  *faults({ fields: { offset: at }, terms: { offset, values } }) {
    if (values.length === 0) return;
    const given = /,\s*(\d+)/.exec(at?.text ?? "")?.[1];
    const position = 1 + values.findIndex((value) => value > 1n || value < -1n);
    // Where no known term exceeds 1, the second offset is 1 or left out, unless a later term does.
    const second = Number(given ?? (position === 0 ? 1 : 0));
    if (second === (position || 1) || (position === 0 && second > values.length)) return;
    const why =
      position === 0
        ? "no term exceeds 1 in absolute value"
        : `term ${position}, counting from 1, is the first to exceed 1 in absolute value`;
    const right = `the offset is ${offset},${position || 1}: ${why}`;
    yield given === undefined ? warning(at, `the second offset is missing; ${right}`) : error(at, right);
  },
};

const formulas: Rule = {
  name: "formula",
  example: "%F a(n) = n^2 + 1.",
  *faults({ results }) {
    const failing = results.filter(({ verdict }) => verdict === "refuted" || verdict === "eventually");
    // One slip, such as a wrong offset, fails every statement of its line.
    for (const result of failing.filter(({ id }, i) => id !== failing[i - 1]?.id)) {
      const evidence = evidenceOf({ ...result, passed: false })
        .filter(({ kind }) => ["from", "counterexample", "repair", "hint"].includes(kind))
        .map(({ text }) => text)
        .join("; ");
      const what = `${result.id.endsWith(":name") ? "the name" : "the formula"} "${result.formula}"`;
      yield result.verdict === "refuted"
        ? error(result, `${what} ${evidence}`)
        : warning(result, `${what} needs a range: it ${evidence}`);
    }
  },
};

const bfile: Rule = {
  name: "b-file",
  example: "%N Squares, nearly.\n%S 0,1,4,9,16,25,36,50",
  *faults({ fields, entry, bfile }) {
    if (!bfile) return;
    const [at, listed] = [fields.data[0], entry.terms.values.length];
    const contradiction = attempt(
      () => void extendEntry(entry, bfile),
      ({ message }) => message,
    );
    if (contradiction) yield error(at, contradiction);
    else if (bfile.values.length < listed)
      yield error(
        at,
        `the b-file has ${bfile.values.length} terms, fewer than the ${listed} that are listed`,
      );
  },
};

/** The other entries that an entry names, each with the first field that does. */
export function citations({ id, name, formulas, remarks }: Fields): Map<string, Field> {
  const cited = new Map<string, Field>();
  for (const field of [name, ...formulas, ...remarks])
    for (const [other] of field.text.matchAll(/\bA\d{6,7}\b/g))
      if (other !== id && !cited.has(other)) cited.set(other, field);
  return cited;
}

const standing: Rule = {
  name: "standing",
  example: "%Y Cf. A000001.",
  *faults({ fields, entry, library }) {
    const own = standingOf(entry);
    if (own) yield warning(fields.keywords, own);
    for (const [id, field] of citations(fields)) {
      const cited = library(id);
      const words = cited && standingOf(cited);
      if (words) yield warning(field, words);
    }
  },
};

export const ENTRY_RULES: readonly Rule[] = [
  name,
  offset,
  keywords,
  sign,
  multiplicative,
  brackets,
  formulas,
  bfile,
  standing,
];
