/** The edit that mends a step. It shows where the slip is, and, if it is small, that there is one. */
import { difference } from "@seqcheck/guess";
import { mend } from "../../collection/index.ts";
import { formulaOf, type Given } from "./reading.ts";
import { type Step, textOf } from "./step.ts";

export interface Slip {
  readonly repair: string;
  readonly description: string;
  readonly line?: number;
  /** One symbol of many is changed: an equation is not so close to an identity by chance. */
  readonly isTelling: boolean;
}

/** `x^2 = 2x` is one symbol from an identity, and is an equation to solve. */
const SYMBOLS_PER_EDIT = 9;

const symbolsOf = (text: string): string[] =>
  text.replace(/\\left|\\right/g, "").match(/\\[A-Za-z]+|\d+|[^\s{}()]/g) ?? [];

export function slipIn(step: Step, given: Given): Slip | undefined {
  const { left, right, parsing, scope } = step;
  const text = textOf(step);
  const start = `${left.text} ${step.relation} `;
  const mendAfter = (fixed: string) => {
    const read = (candidate: string) => formulaOf(fixed + candidate, parsing, given);
    const found = mend({ text: text.slice(fixed.length), read }, scope);
    return found && { ...found, text: fixed + found.text };
  };
  // A side that the step above has vouched for is the less likely to be wrong.
  const found = (step.earlier.length > 0 && mendAfter(start)) || mendAfter("");
  if (!found) return undefined;
  const stretches = difference(text, found.text);
  const offset = stretches[0]?.kind === "same" ? stretches[0].text.length : 0;
  const size = (kind: string) =>
    stretches.flatMap((part) => (part.kind === kind ? symbolsOf(part.text) : [])).length;
  const [one, other] = found.text.split("=").map((side) => symbolsOf(side).join(" "));
  return {
    repair: found.text,
    description: found.description,
    line:
      offset <= left.text.length
        ? (left.lines[offset] ?? left.lines.at(-1))
        : right.lines[Math.max(0, offset - start.length)],
    isTelling:
      SYMBOLS_PER_EDIT * Math.max(size("removed"), size("added"), 1) <= symbolsOf(text).length &&
      Math.max(size("removed"), size("added")) <= 2 &&
      one !== other,
  };
}
