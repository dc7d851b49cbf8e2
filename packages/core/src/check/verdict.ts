import type { NoValue } from "@seqcheck/exact";
import { build, type Condition, calls, children, freeVariables } from "@seqcheck/formula";
import type { Gap, ScanRecord } from "./record.ts";
import type { Region } from "./region.ts";
import type { Outcome } from "./result.ts";
import type { Scan } from "./scan.ts";
import type { Trial } from "./statement.ts";
import { FEW_LEVELS } from "./stopping.ts";

/** After a false start, a statement must hold in this many levels, and in twice as many as went before. */
const MANY_LEVELS = 6;

/** Agreement at fewer indices than this may be mere chance, as with a(n) = -a(-n) at n = 0. */
const FEWEST_TESTS = 3;

/** A claim with no value at nearly every point has probably been misread. */
const SKIPPED_PER_TEST = 8;

export const undecided = (reason: string): Outcome => ({ verdict: "undecided", tested: 0, reason });

export const stands = ({ verdict }: Outcome): boolean =>
  verdict === "proved" || verdict === "holds" || verdict === "eventually";

export const withNote = <T extends Outcome>(outcome: T, note: string | false | undefined): T =>
  note ? { ...outcome, note: outcome.note ? `${outcome.note}; ${note}` : note } : outcome;

const CATEGORIES = {
  undefined: "no value",
  outside: "no value",
  missing: "missing data",
  unsupported: "not computable",
  limit: "limit",
};

export function reasonFor({ obstacle, message }: NoValue, place?: string): string {
  if (obstacle === "unknown") return message;
  return `${CATEGORIES[obstacle]}: ${message}${place ? `, at ${place}` : ""}`;
}

const blockedBy = ({ why, point }: Gap, region: Region) => undecided(reasonFor(why, region.show(point)));

/** The first variable and its value at the point from which nothing went wrong, if that is early and much follows. */
function soundStart({ soundFrom, troubled, levels }: ScanRecord): [name: string, index: bigint] | undefined {
  const isSettled = troubled <= FEW_LEVELS && levels - troubled >= Math.max(MANY_LEVELS, 2 * troubled);
  return soundFrom && (isSettled || troubled === 0) ? [...soundFrom][0] : undefined;
}

/** The lower bounds under which a verdict is given, though the statement does not state them. */
export function assumedBounds({ region, record }: Scan, isPastFailures = true): Condition | undefined {
  const bounds = new Map(region.defaults);
  const start =
    !region.isStated &&
    region.leading.length === 1 &&
    (isPastFailures || !record.failure) &&
    soundStart(record);
  if (start) bounds.set(...start);
  return build.allOf(
    [...bounds].map(([name, from]) => build.relate(build.variable(name), ">=", build.integer(from))),
  );
}

/** A value that rests on a risky assumption refutes nothing, and a rough one confirms no identity. */
export function withAssumptions(outcome: Outcome, { record, extent }: Scan, { granted }: Trial): Outcome {
  const { assumptions, failure } = record;
  const there =
    failure && failure.counterexample === outcome.counterexample ? failure.assumptions : assumptions;
  const risky = there.find((one) => one.isRisky && one !== granted);
  if (risky && outcome.counterexample)
    return undecided(`not computable: the sides differ, but ${risky.note}`);
  if (stands(outcome) && extent.terms === 0 && assumptions.some(({ isRough }) => isRough))
    return undecided(
      "not computable: the sides agree as far as an estimate goes, which has no bound on its error",
    );
  return assumptions.reduce((all, { note }) => withNote(all, note), outcome);
}

function skippedNote({ record: { skipped, gaps, lacking }, region, extent }: Scan): string | undefined {
  const [gap] = skipped.first;
  if (gap) {
    const more = skipped.count > 1 ? `, or at ${skipped.count - 1} more of the points tried` : "";
    return `not tested at ${region.show(gap.point)}${more}: ${gap.why.message}`;
  }
  // A recurrence with no range is meant from where its terms exist, and `readAs` says where that is.
  const isNews = region.isStated || (region.axes.length > 1 && extent.terms === 0);
  const other = gaps?.[1] ?? (isNews && lacking?.why.obstacle === "outside" ? lacking : undefined);
  return other && `not tested at ${region.show(other.point)}: ${other.why.message}`;
}

/** In `a(n) = 2^k`, nothing says what k is: it may be a constant, or be claimed only to exist. */
function looseVariable({ region, task }: Scan): string | undefined {
  const { claim, domain } = task.proposition;
  const terms = calls(claim).filter(({ name, args }) => task.scope.lookup(name, args.length));
  const anchors = [...terms, ...children(claim).slice(0, 1), ...(domain ? [domain] : [])];
  return region.axes
    .map(({ name }) => name)
    .find(
      (name) =>
        (name !== "n" || region.axes.length > 1) && !anchors.some((node) => freeVariables(node).has(name)),
    );
}

/** What, other than a false formula, may explain a failure. */
function excuseFor({ region, record: { gaps, levels, troubled } }: Scan): Outcome | undefined {
  if (gaps && (gaps[1].why.obstacle !== "undefined" || levels < MANY_LEVELS))
    return blockedBy(gaps[1], region);
  const mayStartLate =
    !region.isStated &&
    region.axes.length > 0 &&
    troubled <= FEW_LEVELS &&
    (levels > troubled + 1 || levels < MANY_LEVELS);
  return mayStartLate
    ? undecided("no range: it fails at first, and too few terms follow to tell where it starts")
    : undefined;
}

/** What testing alone shows. A scan that a limit stopped short of `to` has not shown what was asked. */
export function verdictOf(scan: Scan, { to, isCautious, hasExceptions }: Trial): Outcome {
  const { record, region } = scan;
  const { failure, gaps, lacking, limit, tested } = record;
  const start = soundStart(record);
  const isForgiven = start !== undefined && !region.isStated && region.leading.length === 1;
  const words = (range: string) => range && { range };
  if (failure) {
    const loose = looseVariable(scan);
    if (loose) return undecided(`unknown symbol: ${loose}`);
    const { counterexample } = failure;
    if (isForgiven && !hasExceptions)
      return { verdict: "eventually", tested, ...words(record.range), counterexample, from: `${start[1]}` };
    const excuse = isCautious && excuseFor(scan);
    if (excuse) return excuse;
    const hint = start && region.leading.length === 1 && { hint: `holds from ${start[0]} = ${start[1]}` };
    return { verdict: "refuted", tested: failure.tested, ...words(failure.range), counterexample, ...hint };
  }
  if (gaps && !isForgiven) return blockedBy(gaps[0], region);
  if (limit && (to !== undefined || tested === 0)) return blockedBy(limit, region);
  const [hole] = record.skipped.first;
  if (hole && tested * SKIPPED_PER_TEST < record.skipped.count) return blockedBy(hole, region);
  if (tested === 0)
    return lacking
      ? blockedBy(lacking, region)
      : undecided("nothing to test: no index tried is in the domain");
  if (isCautious && tested < FEWEST_TESTS && region.lastLevel() === undefined)
    return undecided(`missing data: it can be tested only at ${record.range}`);
  const notes = [
    skippedNote(scan),
    limit && `testing stopped at a ${reasonFor(limit.why, region.show(limit.point))}`,
    record.isCutShort && "the later terms would take more work than is allowed unless a last index is given",
  ];
  return notes.reduce<Outcome>(withNote, { verdict: "holds", tested, ...words(record.range) });
}
