/**
 * A slip among the terms around dots breaks their pattern, and leaves a side that cannot be read. It can still be
 * refuted at an index for which the written terms are all that there are.
 */
import { attempt } from "@seqcheck/exact";
import { build, type Proposition, unknownsOf } from "@seqcheck/formula";
import { type CheckOptions, undecided } from "../../check/index.ts";
import type { Judgement } from "../../collection/index.ts";
import type { Side } from "../prose/index.ts";
import { Hearing, holds } from "./hearing.ts";
import { neighboursOf, sizeOf } from "./neighbours.ts";
import { parseClaim } from "./reading.ts";
import { lineAt, type Step, textOf } from "./step.ts";

/** Nobody writes out more terms than this beside dots. */
const SMALL_INDICES = [1n, 2n, 3n, 4n, 5n, 6n, 7n];
const MOST_SYMBOLS = 60;
const MOST_READABLE = 6;

export const BROKEN_PATTERN = "the terms around the dots follow no clear pattern";

/** The terms that are written, and no others. */
export const withoutDots = (text: string): string =>
  text.replace(/(?:[-+]|\\cdot(?!s)|\\times)?\s*(?:\\[cl]?dots[a-z]?(?![a-z])|\.\.\.|…)/g, " ");

export function judgeBrokenPattern(step: Step, options: CheckOptions): Judgement {
  const unread = undecided(`not read: ${BROKEN_PATTERN}`);
  // Dots are slow to parse, and a long formula has many neighbours.
  if (sizeOf(textOf(step)) > MOST_SYMBOLS) return unread;
  if (step.doubts.some(({ isGrave, isOfRange }) => isGrave && !isOfRange)) return unread;
  const { left, right } = step;
  const isLeft = attempt(() => parseClaim(`${left.text} = 0`, step.parsing)) === undefined;
  const cut = (side: Side, isBroken: boolean) =>
    isBroken ? { ...side, text: withoutDots(side.text) } : side;
  const hearing = new Hearing({ ...step, left: cut(left, isLeft), right: cut(right, !isLeft) }, options);
  const [before, after] = isLeft ? ["", ` = ${right.text}`] : [`${left.text} = `, ""];
  const read = (text: string): Proposition | undefined => attempt(() => parseClaim(text, step.parsing));
  const instances = unknownsOf(hearing.claim).flatMap((letter) =>
    SMALL_INDICES.map((index) =>
      hearing.narrowed({ ranges: [build.relate(build.variable(letter), "=", build.integer(index))] }),
    ),
  );
  let readable = 0;
  for (const { text, offset, description } of neighboursOf(textOf(step), [])) {
    const claim = text.startsWith(before) && text.endsWith(after) && read(text);
    if (claim && ++readable > MOST_READABLE) break;
    const written =
      claim &&
      hearing.isBorneOut({ claim }) &&
      read(before + withoutDots(text.slice(before.length, text.length - after.length)) + after);
    const isTelling = (given: Step["given"]) =>
      written && hearing.isBorneOut({ claim: written, given }) && !holds(hearing.glance({ given }));
    const given = written && instances.findLast(isTelling);
    const outcome = given ? hearing.check({ given }) : undefined;
    if (outcome?.verdict !== "refuted") continue;
    const note = `${BROKEN_PATTERN}, so it was tested where the written terms are all that there are`;
    return {
      ...outcome,
      repair: text,
      hint: description,
      note,
      line: lineAt(step, offset) ?? right.lines[0],
    };
  }
  return unread;
}
