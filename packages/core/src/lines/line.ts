import { InputError } from "@seqcheck/exact";
import { freeVariables, toText } from "@seqcheck/formula";
import type { Outcome } from "../check/result.ts";
import { withHint } from "../check/statement.ts";
import { undecided, withNote } from "../check/verdict.ts";
import { withoutSignature } from "../oeis/signature.ts";
import { doubtAbout } from "./doubts.ts";
import { type Found, isFound, piecesOf, type Unread } from "./extract.ts";
import { type Checked, checkFound, checkTransform, stands } from "./found.ts";
import { doubtFromNeighbours } from "./neighbours.ts";
import { categoryOf, isCondition, isHarmless } from "./prose.ts";
import { respelled } from "./spelling.ts";
import { isAboutSubject, type Subject } from "./subject.ts";

/** One statement of a line, or one stretch of it that was not read. */
export interface Finding {
  readonly formula: string;
  readonly outcome: Outcome;
  readonly checked?: Checked;
}

/** Finding formulas in prose takes more than linear time. Real lines are well under half as long. */
const LONGEST_LINE = 5_000;
const EXCERPT = 60;

function quoted(text: string): string {
  const bare = text.replace(/^[\s,;:]+|[\s,;:.]+$/g, "");
  return `"${bare.length > EXCERPT ? `${bare.slice(0, EXCERPT)}...` : bare}"`;
}

const claimsSomething = (text: string) =>
  /[=<>~]|g\.f\./i.test(text) && !/^[\s,;:([]*(?:where|with)\b/.test(text);

function findingsOfFormula(found: Found, remarks: string, subject: Subject): Finding[] {
  const { text, before, after } = found;
  const unchecked = (reason: string) => [
    { formula: `${before}${before && " "}${text}${after}`, outcome: undecided(reason) },
  ];
  const condition = [before, after].find(isCondition);
  if (condition) return unchecked(`unread condition: ${quoted(condition)}`);
  let all: Checked[];
  try {
    all = checkFound(found, remarks, subject);
  } catch (error) {
    if (error instanceof InputError) return unchecked(`definition: ${error.message}`);
    throw error;
  }
  // What is cut out of a sentence about something else is a fragment, whether or not it is true.
  const isFragment = !isHarmless(before) && !all.some(({ statement }) => isAboutSubject(statement, subject));
  if (isFragment) return unchecked(categoryOf(before + text + after) ?? `syntax: ${quoted(before)}`);
  return [
    ...all.map((checked) => ({
      formula: all.length > 1 ? toText(checked.statement) : text.replace(/\.$/, ""),
      outcome: checked.outcome,
      checked,
    })),
    ...[before, after].filter(claimsSomething).map((formula) => ({
      formula,
      outcome: undecided(categoryOf(formula) ?? `syntax: ${quoted(formula)}`),
    })),
  ];
}

function findingsOfUnread({ text, reason }: Unread, subject: Subject): Finding[] {
  const outcome = checkTransform(text, subject) ?? (claimsSomething(text) && undecided(reason));
  return outcome ? [{ formula: text, outcome }] : [];
}

/** An initial value, an example or a side remark that passes says nothing of a formula that could not be checked. */
const isAside = ({ checked, outcome }: Finding, subject: Subject) =>
  checked !== undefined &&
  stands(outcome) &&
  (freeVariables(checked.statement).size === 0 || !isAboutSubject(checked.statement, subject));

/** At least one finding for the formula line at `index`. */
export function checkLine(subject: Subject, index: number): Finding[] {
  const raw = subject.entry.formulas[index]?.text ?? "";
  if (raw.length > LONGEST_LINE)
    return [
      {
        formula: `${raw.slice(0, EXCERPT)}...`,
        outcome: undecided(`limit: a line of more than ${LONGEST_LINE} characters`),
      },
    ];
  const line = respelled(withoutSignature(raw));
  if (!/\w/.test(line.text))
    return [{ formula: raw, outcome: undecided("no formula: a signature or a block's mark") }];
  const pieces = piecesOf(line.text, subject.scope);
  const remarks = pieces.flatMap((piece) => (isFound(piece) ? [piece.before, piece.after] : [piece.text]));
  const remark = remarks.find((text) => !isHarmless(text));
  const read = pieces.flatMap((piece) =>
    isFound(piece) ? findingsOfFormula(piece, remarks.join(" "), subject) : findingsOfUnread(piece, subject),
  );

  const isLoose = line.isLoose || pieces.some((piece) => isFound(piece) && piece.isLoose);
  const doubtOf = (checked: Checked) =>
    (remark && `unread remark: ${quoted(remark)}`) ||
    (isLoose && "convention: it fails as a formula for a(n), which it may not be") ||
    doubtAbout(
      checked,
      read.flatMap((finding) => finding.checked ?? []),
      subject,
    ) ||
    doubtFromNeighbours(subject.entry, index);
  const settled = (checked: Checked): Outcome => {
    const { statement, scope, trial, outcome } = checked;
    if (outcome.verdict === "undecided") return outcome;
    if (outcome.verdict !== "refuted") return withNote(outcome, remark && `not read: ${quoted(remark)}`);
    const doubt = doubtOf(checked);
    return doubt ? undecided(doubt) : withHint(outcome, statement, scope, trial);
  };
  const findings = read.map((finding) =>
    finding.checked ? { ...finding, outcome: settled(finding.checked) } : finding,
  );

  const main = findings.filter((finding) => !isAside(finding, subject));
  const isChecked =
    main.length > 0
      ? main.some(({ outcome }) => outcome.verdict !== "undecided")
      : findings.length > 0 && !remark;
  if (isChecked) return findings;
  const [reason = "prose"] = pieces.flatMap((piece) => (isFound(piece) ? [] : piece.reason));
  return main.length > 1
    ? main
    : [{ ...main[0], formula: line.text, outcome: main[0]?.outcome ?? undecided(reason) }];
}
