import { InputError, toText } from "@seqcheck/formula";
import { initialTerms } from "../check/initial.ts";
import type { Outcome } from "../check/result.ts";
import { undecided, withNote } from "../check/verdict.ts";
import { doubtFromNeighbours } from "./doubts.ts";
import { type Found, isFound, piecesOf } from "./extract.ts";
import { type Checked, checkFound, settled } from "./found.ts";
import { categoryOf, isCondition, isHarmless } from "./prose.ts";
import { withoutSignature } from "./signature.ts";
import { respelled } from "./spelling.ts";
import type { Subject } from "./subject.ts";

/** One statement of a line, or one stretch of it that was not read. */
export interface Finding {
  readonly formula: string;
  readonly outcome: Outcome;
  readonly checked?: Checked;
}

const EXCERPT = 60;
const quoted = (text: string) => {
  const bare = text.replace(/^[\s,;:]+|[\s,;:.]+$/g, "");
  return `"${bare.length > EXCERPT ? `${bare.slice(0, EXCERPT)}...` : bare}"`;
};

const claimsSomething = (text: string) => /[=<>~]/.test(text) && !/^[\s,;:([]*(?:where|with)\b/.test(text);

function findingsOf(found: Found, remarks: readonly string[], index: number, subject: Subject): Finding[] {
  const { text, before, after } = found;
  const whole = `${before}${before && " "}${text}${after}`;
  const condition = [before, after].find(isCondition);
  if (condition) return [{ formula: whole, outcome: undecided(`unread condition: ${quoted(condition)}`) }];
  let all: Checked[];
  try {
    all = checkFound(found, remarks.join(" "), subject);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ formula: whole, outcome: undecided(`definition: ${error.message}`) }];
  }
  const remark = remarks.find((other) => !isHarmless(other));
  const isFailing = all.some(({ outcome }) => outcome.verdict === "refuted");
  const doubt = isFailing
    ? remark
      ? `unread remark: ${quoted(remark)}`
      : doubtFromNeighbours(subject.entry, index)
    : undefined;
  const findings = all.map((checked): Finding => {
    const outcome = settled(checked, doubt, subject);
    const note = remark && outcome.verdict !== "undecided" && `not read: ${quoted(remark)}`;
    return {
      formula: all.length > 1 ? toText(checked.statement) : text.replace(/\.$/, ""),
      outcome: withNote(outcome, note),
      checked,
    };
  });
  const rest = [before, after].filter(claimsSomething);
  return [
    ...findings,
    ...rest.map((formula) => ({
      formula,
      outcome: undecided(categoryOf(formula) ?? `syntax: ${quoted(formula)}`),
    })),
  ];
}

/** At least one finding for the formula line at `index`. */
export function checkLine(subject: Subject, index: number): Finding[] {
  const raw = subject.entry.formulas[index]?.text ?? "";
  const line = respelled(withoutSignature(raw));
  if (!/\w/.test(line))
    return [{ formula: raw, outcome: undecided("no formula: a signature or a block's mark") }];
  const pieces = piecesOf(line, subject.scope);
  const remarks = pieces
    .flatMap((piece) => (isFound(piece) ? [piece.before, piece.after] : [piece.text]))
    .filter(Boolean);
  const findings = pieces.flatMap((piece): Finding[] => {
    if (isFound(piece)) return findingsOf(piece, remarks, index, subject);
    return claimsSomething(piece.text) || /g\.f\./i.test(piece.text)
      ? [{ formula: piece.text, outcome: undecided(piece.reason) }]
      : [];
  });
  // That its initial values are right says nothing of a formula that could not be checked.
  const main = findings.filter(
    ({ checked, outcome }) =>
      !checked || initialTerms(checked.statement).length === 0 || outcome.verdict === "refuted",
  );
  const isUnchecked = main.every(({ outcome }) => outcome.verdict === "undecided");
  if (!isUnchecked || (main.length === 0 && findings.length > 0 && remarks.every(isHarmless)))
    return findings;
  const unread = pieces.flatMap((piece) => (isFound(piece) ? [] : piece.reason));
  return main.length > 1
    ? main
    : [{ formula: line, outcome: main[0]?.outcome ?? undecided(unread[0] ?? "prose") }];
}
