/** The texts of an entry that may hold formulas, each with what the lines around it say of it. */
import type { Entry } from "../../oeis/entry.ts";
import { withoutSignature } from "../../oeis/signature.ts";
import { EXCERPT } from "../words/prose.ts";

export interface Source {
  /** `A000045:name`, or `A000045:1` for the first formula line. */
  readonly id: string;
  readonly isName: boolean;
  /** As the entry has it. */
  readonly written: string;
  readonly isLong: boolean;
  /** Without its signature; empty if it is too long to read. */
  readonly text: string;
  readonly line?: number;
  /** It is marked as a conjecture or as empirical, or its block is. */
  readonly isConjecture: boolean;
  /** The lines before it in its contribution: a block, or a run of lines of which only the last is signed. */
  readonly earlier: readonly Source[];
}

/** Finding formulas in prose takes more than linear time. Real lines are well under half as long. */
export const LONGEST_LINE = 5_000;
/** A line is not qualified by one that stands further above it. */
const LONGEST_CONTRIBUTION = 100;

const CONJECTURE =
  /\bconj(?:\.|ectur)|\bempiric|\bapparent|\b(?:appears?|seems?) (?:that|to)\b|\b(?:probabl[ey]|possibly|perhaps|presumably|experimental\w*|guess\w*|unprove[dn]|believed?|suggests?|observed)\b|\?(?:$|[\])]| [A-Z(-])/i;
const LOOKS_BACK = /\b(?:above|previous|preceding)\b/i;

/** A heading such as `Conjectures:` or `Conjectures from ...: (Start)` marks the lines under it. */
const marksWhatFollows = ({ written, text }: Source) =>
  CONJECTURE.test(written) &&
  (/\(Start\)/i.test(written) || /(?::|\bthat|^\w+\.?)$|\b(?:following|below)\b/i.test(text));

function sourceOf(id: string, written: string, earlier: readonly Source[], next = ""): Source {
  const isLong = written.length > LONGEST_LINE;
  const isName = id.endsWith(":name");
  return {
    id,
    isName,
    written: isLong ? `${written.slice(0, EXCERPT)}...` : written,
    text: isLong ? "" : (isName ? written : withoutSignature(written)).replace(/\s+/g, " ").trim(),
    isConjecture:
      CONJECTURE.test(written) ||
      earlier.some(marksWhatFollows) ||
      (LOOKS_BACK.test(next) && CONJECTURE.test(next)),
    earlier,
    isLong,
  };
}

/** Other text in the place of a line. */
export const reworded = (source: Source, text: string): Source => ({
  ...sourceOf(source.id, text, source.earlier),
  line: source.line,
  isConjecture: source.isConjecture,
});

/** The lines after this one in its contribution. */
export function laterThan({ id }: Source, sources: readonly Source[]): Source[] {
  const start = sources.findIndex((other) => other.id === id) + 1;
  const next = sources.slice(start, start + LONGEST_CONTRIBUTION);
  const end = next.findIndex(({ earlier }) => earlier.length === 0);
  return end < 0 ? next : next.slice(0, end);
}

/** The name, and then each formula line. */
export function sourcesOf({ id, name, nameLine, formulas }: Entry): Source[] {
  const sources: Source[] = [{ ...sourceOf(`${id}:name`, name, []), line: nameLine }];
  let earlier: Source[] = [];
  let isInBlock = false;
  for (const [i, { text, line }] of formulas.entries()) {
    if (/\(Start\)/i.test(text)) [earlier, isInBlock] = [[], true];
    const source = { ...sourceOf(`${id}:${i + 1}`, text, earlier, formulas[i + 1]?.text), line };
    sources.push(source);
    if (/\(End\)/i.test(text)) isInBlock = false;
    const isSigned = source.text !== text.replace(/\s+/g, " ").trim();
    earlier = isSigned && !isInBlock ? [] : [...earlier.slice(-LONGEST_CONTRIBUTION), source];
  }
  return sources;
}
