import type { Assumption } from "@seqcheck/exact";
import type { ParseOptions, Scope } from "@seqcheck/formula";
import type { Side } from "../prose/index.ts";
import type { Given } from "./reading.ts";

/** Why a formula that fails may be no slip. Under any doubt it is refuted only if one changed symbol makes it true. */
export interface Doubt {
  /** A category, a colon and the particulars. */
  readonly reason: string;
  /** It is not refuted even then. */
  readonly isGrave?: boolean;
  /** It does not pass either. */
  readonly isFatal?: boolean;
  /** It is about the values that variables take, so it has no bearing on a formula without any. */
  readonly isOfRange?: boolean;
  /** What the author can tell seqcheck to settle it, if not that the formula is expected to hold. */
  readonly instruction?: string;
}

/** A range or a setting that the text has outside the formula's own sentence. */
export interface Circumstance {
  readonly given: Given;
  /** None if the words only hint at it. */
  readonly line?: number;
  /** It may be taken for the formula's own: it opened a case or a proof that is still going on. */
  readonly isInForce: boolean;
}

export interface Step {
  readonly left: Side;
  readonly relation: string;
  readonly right: Side;
  /** The modulus that the last side of a chain gives to all of it, as in `\pmod 5`. */
  readonly modulus: string;
  /** The sides that the chain says are equal to the left one, the nearest first. */
  readonly earlier: readonly Side[];
  /** The side that the chain says is equal to the right one. */
  readonly later?: Side;
  /** A side has dots whose pattern is not clear. */
  readonly hasBrokenPattern?: boolean;
  readonly parsing: ParseOptions;
  readonly scope: Scope;
  /** What else its names may mean. */
  readonly otherScopes: readonly Scope[];
  readonly given: Given;
  /** The latest first. */
  readonly circumstances: readonly Circumstance[];
  readonly doubts: readonly Doubt[];
  /** A risky assumption that its doubts already allow for. */
  readonly granted?: Assumption;
  /** What the reading assumes. */
  readonly notes: readonly string[];
  /** Words an instruction as a comment of the document. */
  comment(instruction: string): string;
}

export const textOf = ({
  left,
  relation,
  right,
  modulus,
}: Pick<Step, "left" | "relation" | "right" | "modulus">) =>
  `${left.text} ${relation} ${right.text} ${modulus}`.trim();

/** The line of a character of the step's text. */
export function lineAt({ left, relation, right }: Step, offset: number): number | undefined {
  const inRight = offset - `${left.text} ${relation} `.length;
  return offset < left.text.length
    ? left.lines[offset]
    : (right.lines[Math.max(0, inRight)] ?? right.lines.at(-1));
}
