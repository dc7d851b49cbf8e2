import { passes, type Result, type Verdict } from "../check/result.ts";
import { type ClaimRecord, permanentId } from "./baseline.ts";
import { type Likeness, pair } from "./pairing.ts";
import type { Problem, ReportedResult } from "./report.ts";

const STRENGTH: Readonly<Record<Verdict, number>> = {
  proved: 4,
  holds: 3,
  eventually: 2,
  undecided: 1,
  refuted: 0,
};
/** The share of letter pairs that two lines have in common when one is taken for an edit of the other. */
const EDITED = 0.6;

function letterPairs(text: string): Set<string> {
  // A signature would make any two lines by one author look alike.
  const formula = text.replace(/ - _.*/s, "").replace(/\s+/g, "");
  return new Set(Array.from(formula.slice(1), (_, index) => formula.slice(index, index + 2)));
}

/** Dice's coefficient. */
function similarity(first: string, second: string): number {
  const [a, b] = [letterPairs(first), letterPairs(second)];
  return (2 * [...a].filter((letters) => b.has(letters)).length) / (a.size + b.size);
}

const squeezed = (text = "") => text.replace(/[\s,;]+|\.$/g, "");

/** One release may cut a line into other statements than the last did, or spell one as it was read. */
function overlaps({ formula, readAs, origin }: Result, then: ClaimRecord): boolean {
  const [now, before] = [squeezed(formula), squeezed(then.formula)];
  const isPart = (part: string, whole: string) => /[=<>:]|g\.f/i.test(part) && whole.includes(part);
  return (
    origin === "entry" && (isPart(before, now) || isPart(now, before) || isPart(before, squeezed(readAs)))
  );
}

const isEdit = (now: Result, then: ClaimRecord) => similarity(now.formula, then.formula) >= EDITED;

const stillPasses = (now: Result, then: ClaimRecord) =>
  now.origin === "entry" && isMissed(then) && gain(now, then) >= 0;

const LIKENESSES: readonly Likeness<Result, ClaimRecord>[] = [
  // The statements of one line may share their text.
  (now, then) => now.formula === then.formula && now.verdict === then.verdict && now.from === then.from,
  (now, then) => squeezed(now.formula) === squeezed(then.formula),
  // Lines of an entry may be much alike, so one that still passes is paired before a false neighbour can be.
  (now, then) => stillPasses(now, then) && overlaps(now, then),
  (now, then) => stillPasses(now, then) && isEdit(now, then),
  isEdit,
  overlaps,
  (now) => now.origin !== "entry" && permanentId(now) === now.id,
];

/** Positive if `now` says more than `then` did, negative if less. */
function gain(now: Result, then: ClaimRecord): number {
  if (now.verdict !== then.verdict) return STRENGTH[now.verdict] - STRENGTH[then.verdict];
  const starts = Number(then.from) - Number(now.from);
  return Number.isNaN(starts) ? 0 : starts;
}

const verdictOf = ({ verdict, from }: ClaimRecord) =>
  from === undefined ? verdict : `${verdict} (from ${from})`;

function judge(now: Result, then: ClaimRecord | undefined, strict: boolean): ReportedResult {
  const passed = passes(now, strict);
  if (then === undefined) return { ...now, passed, change: passed ? "new" : "worse" };
  const was = verdictOf(then);
  const passedThen = passes({ ...then, tested: 0 }, strict);
  const gained = gain(now, then);
  if (gained < 0 || (passedThen && !passed)) return { ...now, passed: false, change: "worse", was };
  if (!passed) return { ...now, passed: true, change: "known", was };
  if (gained > 0 || !passedThen) return { ...now, passed, change: "better", was };
  return now.formula === then.formula ? { ...now, passed } : { ...now, passed, change: "edited", was };
}

/** A claim's id is permanent. An entry or a document loses nothing with a formula that was false, or was never understood. */
const isMissed = ({ origin, verdict }: ClaimRecord) =>
  (origin !== "entry" && origin !== "document") || STRENGTH[verdict] > STRENGTH.undecided;

export function compareClaims(
  found: readonly Result[],
  records: readonly ClaimRecord[],
  strict: boolean,
): { results: ReportedResult[]; gone: Problem[] } {
  const { partners, unpaired } = pair(found, records, permanentId, LIKENESSES);
  return {
    results: found.map((result) => judge(result, partners.get(result), strict)),
    gone: unpaired.filter(isMissed).map((record) => ({
      kind: "gone",
      id: record.id,
      message: `the baseline has this claim, with the verdict ${verdictOf(record)}: ${record.formula}`,
      file: record.file,
    })),
  };
}
