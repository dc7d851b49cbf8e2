/** The first stage: a line as it stands in the entry, to passages. */
import type { Scope } from "@seqcheck/formula";
import { type Convention, takeConventions } from "./conventions.ts";
import { type Gloss, takeGlosses } from "./glosses.ts";
import { type Passage, passagesOf } from "./passages.ts";
import { type Remark, remarkOf } from "./remarks.ts";
import { LONGEST_LINE, laterThan, type Source } from "./sources.ts";
import { PARAPHRASES, respell, SPELLINGS } from "./spellings/index.ts";

export interface Line {
  readonly source: Source;
  /** Respelled, and without its signature. */
  readonly text: string;
  readonly passages: readonly Passage[];
  readonly glosses: readonly Gloss[];
  readonly conventions: readonly Convention[];
  /** Those of all its passages, and any heading above it that denies it. */
  readonly remarks: readonly Remark[];
  /** It does not itself say what it claims of a(n): that was taken from words, or from other lines. */
  readonly isParaphrased: boolean;
  /** Some passage of it is more than words. */
  readonly isMathematical: boolean;
}

const unreadable = (source: Source, text: string, reason: string, glosses: Gloss[] = []): Line => ({
  source,
  text,
  passages: [{ kind: "words", text: "", reason, remarks: [] }],
  glosses,
  conventions: [],
  remarks: [],
  isParaphrased: false,
  isMathematical: false,
});

const ENDS_OPEN = /(?:[-+*/=(]|\bwhere|\bsatisfies:?|[gG]\.f\.:)$/;
/** A star with a space after it is a bullet. */
const STARTS_OPEN = /^(?:[-+/] ?|\*)[\w([]/;

/** Whether a formula runs on from one line into the next. */
const runsOn = (above: Source | undefined, below: Source | undefined) =>
  above !== undefined &&
  below !== undefined &&
  (ENDS_OPEN.test(above.text) || (STARTS_OPEN.test(below.text) && /=.*[^.,;:]$/.test(above.text)));

/** The text of a line with those that it runs on into. A line that starts with `=` gets the left side from above. */
function wholeText(source: Source, sources: readonly Source[]): string {
  let { text } = source;
  const run = [source, ...laterThan(source, sources)];
  for (let i = 0; runsOn(run[i], run[i + 1]) && text.length < LONGEST_LINE; i++)
    text += ` ${run[i + 1]?.text}`;
  const head = text.startsWith("=") && source.earlier.findLast((line) => !line.text.startsWith("="));
  const [left = ""] = (head && /\b[aT]\([^()]*\) ?(?==)|^(?:[EO]\.)?g\.f\.:?/i.exec(head.text)) || [];
  return left ? `${left.trim()} ${text}` : text;
}

/** Most names are words alone, and are not worth the search for a formula. */
const MAY_BE_FORMULA =
  /[=^]|\(n|\bn[!*/]|^\W*\d*n\b|g\. ?f|generating f|expansion|transform|\bsums\b|differences|convolution|period|section|products|inverse|riordan|A\d{6}/i;

function splitAnew(source: Source, sources: readonly Source[], scope: Scope): Line {
  const above = source.earlier.at(-1);
  if (source.isLong)
    return unreadable(source, source.written, `limit: a line of more than ${LONGEST_LINE} characters`);
  if (source.isName && !MAY_BE_FORMULA.test(source.written))
    return unreadable(source, source.written, "prose");
  const whole = wholeText(source, sources);
  const { text: plain, conventions } = takeConventions(whole);
  const exact = respell(plain, SPELLINGS);
  const text = respell(exact, PARAPHRASES);
  if (!/\w/.test(text))
    return unreadable(source, source.written, "no formula: a signature or a block's mark");
  const { text: rest, glosses } = takeGlosses(text);
  if (!/\w/.test(rest))
    return unreadable(source, text, "definition: it only says what a name means", glosses);
  const passages = passagesOf(rest, scope);
  const heading = above && /(?::|\bthat)$/.test(above.text) ? remarkOf(above.text, "apart") : undefined;
  return {
    source,
    text: conventions.length > 0 ? whole : text,
    passages,
    glosses,
    conventions,
    remarks: [
      ...(heading?.bearing === "verdict" ? [heading] : []),
      ...passages.flatMap((one) => one.remarks),
    ],
    isParaphrased: text !== exact || whole !== source.text || runsOn(above, source),
    isMathematical: passages.some(({ kind }) => kind !== "words"),
  };
}

/** A line is split once, though it may be tested under several layouts and searched for definitions. */
const lines = new WeakMap<Source, Line>();

export function split(
  source: Source,
  { sources, scope }: { sources: readonly Source[]; scope: Scope },
): Line {
  const line = lines.get(source) ?? splitAnew(source, sources, scope);
  lines.set(source, line);
  return line;
}

/** The remarks that may bear on a passage: those of its own sentence, and the sentences that claim nothing themselves. */
export const remarksOn = (passage: Passage, line: Line): Remark[] => [
  ...passage.remarks,
  ...line.remarks.filter(({ side }) => side === "apart"),
];

export const isExpansion = ({ source }: Line): boolean => /^(?:series )?expansion of /i.test(source.text);
