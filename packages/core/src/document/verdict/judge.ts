/** A step is refuted only if it fails in every reading that the document allows, and nothing casts doubt on that. */
import { attempt } from "@seqcheck/exact";
import { unknownsOf } from "@seqcheck/formula";
import { type CheckOptions, type Outcome, undecided, withNote } from "../../check/index.ts";
import type { Judgement } from "../../collection/index.ts";
import { narrowest, restrictionsOn } from "./edges.ts";
import { EXCUSES } from "./excuses.ts";
import { Hearing, holds } from "./hearing.ts";
import { type Given, together } from "./reading.ts";
import { slipIn } from "./slip.ts";
import type { Doubt, Step } from "./step.ts";

/** Another reading may get past these. */
const OBSTACLES = /^(?:no value|no range|unknown symbol|not computable: .*(?:log|irrational))/;

/** The sides before and after the step's right one agree. */
function isOddOneOut(hearing: Hearing): boolean {
  const { left, later } = hearing.step;
  const claim = later && hearing.between(left, later);
  const hasSameLetters =
    claim && unknownsOf(hearing.claim).every((letter) => unknownsOf(claim).includes(letter));
  return Boolean(hasSameLetters && holds(hearing.glance({ claim })));
}

/** A counterexample convinces only if it lies in the ranges that are in force, though its sentence leaves them out. */
function inForce(hearing: Hearing, outcome: Outcome): [Given, Outcome] {
  const { circumstances, given } = hearing.step;
  const narrower = hearing.narrowed(
    together(...circumstances.flatMap((one) => (one.isInForce ? one.given : [])).reverse()),
  );
  const isRefuted = circumstances.length > 0 && hearing.glance({ given: narrower })?.verdict === "refuted";
  return isRefuted ? [narrower, hearing.check({ given: narrower })] : [given, outcome];
}

function refutation(hearing: Hearing, stated: Outcome): Judgement {
  const { step } = hearing;
  const hasVariables = unknownsOf(hearing.claim).length > 0;
  const doubts = step.doubts.filter(({ isOfRange }) => hasVariables || !isOfRange);
  const withdrawn = ({ reason, instruction = "expect holds" }: Doubt) =>
    hearing.suggesting({ ...undecided(reason), readAs: stated.readAs }, instruction);
  const grave = doubts.find(({ isGrave }) => isGrave);
  if (grave) return withdrawn(grave);
  const [given, outcome] = inForce(hearing, stated);
  // The true formula may fail at the edges too.
  const { starts, parts } = restrictionsOn(hearing.statement);
  const inside = together(given, { ranges: narrowest([...starts, ...parts]), settings: [] });
  const slip = slipIn(step, given) ?? (starts.length > 0 ? slipIn(step, inside) : undefined);
  if (doubts[0] && !slip?.isTelling && !isOddOneOut(hearing)) return withdrawn(doubts[0]);
  return slip
    ? { ...outcome, repair: slip.repair, hint: slip.description, ...(slip.line && { line: slip.line }) }
    : outcome;
}

function verdictOn(hearing: Hearing): Judgement {
  const { given } = hearing.step;
  const general = given.settings.length > 0 && hearing.ifTrue({ given: { ...given, settings: [] } });
  const outcome = general || hearing.check({});
  if (holds(outcome) || (outcome.verdict === "undecided" && !OBSTACLES.test(outcome.reason ?? "")))
    return outcome;
  for (const excuse of EXCUSES) {
    const judgement = excuse(hearing, outcome);
    if (judgement) return judgement;
  }
  return outcome.verdict === "refuted" ? refutation(hearing, outcome) : outcome;
}

export function judge(step: Step, options: CheckOptions): Judgement {
  const fatal = step.doubts.find(({ isFatal }) => isFatal);
  if (fatal) return undecided(fatal.reason);
  const judgement = attempt(
    () => verdictOn(new Hearing(step, options)),
    ({ message }) => undecided(`not read: ${message}`),
  );
  return judgement.verdict === "undecided" ? judgement : step.notes.reduce<Judgement>(withNote, judgement);
}
