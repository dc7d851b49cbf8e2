/** The lines around a formula may qualify it: a heading above it, or the rest of its sentence below. */
import { calls, freeVariables } from "@seqcheck/formula";
import { type Line, split } from "../split/line.ts";
import { remarkOf } from "../split/remarks.ts";
import { laterThan, type Source } from "../split/sources.ts";
import type { Subject } from "../subject.ts";
import type { Test } from "../test.ts";
import { withoutLabels } from "../words/prose.ts";

const IS_OPEN = /[:=+*/([-]$|\b(?:where|with|and|then|if|by|have|that)$/;
const STARTS_CONDITION = /^(?:if|for|suppose|assum\w+|when|given|in the case|case)\b/i;
const CONTINUES = /^(?:[-+*/=)]|(?:with|for|if|when|otherwise|else|except|unless|provided)\b)/;
const MOVES_INDEX = /\boffset\b(?! corrected)|\bindex(?:ed|ing)\b|\bre-?index/i;
/** The name that a line sets out to define. */
const DEFINES = /\b(?:let|define|put|set|write|denote by|where|with|here) ([A-Za-z]\w*)\b/gi;

const numberOf = ({ id }: Source) => id.slice(id.indexOf(":") + 1);

/** Whether a line further up sets a condition, an offset or a name that the statement depends on. */
function bearsOn({ statement }: Test, above: Source, subject: Subject): boolean {
  const { text } = above;
  const { glosses, passages, isMathematical } = split(above, subject);
  // A line of nothing but glosses has been applied.
  if (glosses.length > 0 && passages.every((one) => one.text === "")) return false;
  if (MOVES_INDEX.test(text)) return true;
  const names = new Set([...calls(statement).map(({ name }) => name), ...freeVariables(statement)]);
  const defined = [...text.matchAll(DEFINES)].map(([, name]) => name as string);
  if (defined.some((name) => names.has(name) && (name !== "a" || /^(?:let|define) a\([a-z]\)/i.test(text))))
    return true;
  const hasClaim = isMathematical && /\b[aT]\(|g\.f\./i.test(text);
  if (IS_OPEN.test(text))
    return (
      (/\w/.test(withoutLabels(`${text} .`)) && (remarkOf(text, "apart")?.bearing ?? "none") !== "none") ||
      /g\.f\.|[=+*/([-]$/i.test(text)
    );
  return STARTS_CONDITION.test(text) && !hasClaim;
}

/** In a list of formulas with commas between them, a condition at the end may be meant for all. */
function isContinued({ source }: Line, { sources }: Subject): boolean {
  const later = laterThan(source, sources);
  const next = later[0]?.text ?? "";
  if (/^where\b/i.test(next) || (CONTINUES.test(next) && !source.text.endsWith("."))) return true;
  if (!source.text.endsWith(",")) return false;
  const end = later.findIndex(({ text }) => !text.endsWith(","));
  return /\b(?:for|where|with|if)\b|[<>]|^\W*$/.test(later.at(end)?.text ?? "") && !/[<>]/.test(source.text);
}

export function caveatFromNeighbours(test: Test, line: Line, subject: Subject): string | undefined {
  if (isContinued(line, subject)) return "context: the next line continues this one";
  const above = line.source.earlier.find((source) => bearsOn(test, source, subject));
  return above && `context: line ${numberOf(above)} may set a condition`;
}
