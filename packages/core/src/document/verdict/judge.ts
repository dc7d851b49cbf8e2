/** A step is refuted only if it fails in every reading that the document allows, and nothing casts doubt on that. */
import { attempt } from "@seqcheck/exact";
import { COUNTING } from "@seqcheck/formula";
import { type CheckOptions, undecided, withNote } from "../../check/index.ts";
import type { Judgement } from "../../collection/index.ts";
import { EXCUSES } from "./excuses.ts";
import { Hearing, holds } from "./hearing.ts";
import { judgeBrokenPattern } from "./pattern.ts";
import { refutation } from "./refutation.ts";
import type { Step } from "./step.ts";

/** Another reading may get past these. */
const OBSTACLES =
  /^(?:no value|no range|unknown symbol|not computable: .*(?:log|irrational|conventions differ))/;

function verdictOn(hearing: Hearing): Judgement {
  const { given } = hearing.step;
  const general = given.settings.length > 0 && hearing.ifTrue({ given: { ...given, settings: [] } });
  const outcome = general || hearing.check({});
  if (outcome.reason?.startsWith("no value") && given.settings.length > 0) {
    const free = hearing.withoutSettings();
    if (free.glance({})?.verdict === "refuted") return verdictOn(free);
  }
  if (outcome.reason?.endsWith(COUNTING.note) && !hearing.step.granted)
    return verdictOn(hearing.counting(outcome.reason));
  if (holds(outcome) || (outcome.verdict === "undecided" && !OBSTACLES.test(outcome.reason ?? "")))
    return outcome;
  for (const excuse of EXCUSES) {
    const judgement = excuse(hearing, outcome);
    if (judgement) return judgement;
  }
  if (outcome.reason?.startsWith("no value")) {
    const inside = hearing.awayFromZero();
    if (inside?.glance({})?.verdict === "refuted") return verdictOn(inside);
  }
  return outcome.verdict === "refuted" ? (hearing.untested ?? refutation(hearing, outcome)) : outcome;
}

export function judge(step: Step, options: CheckOptions): Judgement {
  const fatal = step.doubts.find(({ isFatal }) => isFatal);
  if (fatal) return undecided(fatal.reason);
  const judgement = attempt(
    () => (step.hasBrokenPattern ? judgeBrokenPattern(step, options) : verdictOn(new Hearing(step, options))),
    ({ message }) => undecided(`not read: ${message}`),
  );
  return judgement.verdict === "undecided" ? judgement : step.notes.reduce<Judgement>(withNote, judgement);
}
