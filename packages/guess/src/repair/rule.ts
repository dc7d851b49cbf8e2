import type { Change, Outline } from "../spelling/index.ts";
import type { Fault } from "./fault.ts";
import type { RepairOptions } from "./options.ts";
import type { Screen } from "./screen.ts";

/** A text that does not pass, and what is known of why. */
export interface Failure {
  readonly outline: Outline;
  readonly faults: readonly Fault[];
  /** Of its first false claim that has a variable, if the screen can see it. */
  readonly fault?: Fault;
  /** It is the result of an edit. */
  readonly isEdited: boolean;
  /** The variables of its counterexamples. */
  readonly variables: readonly string[];
  readonly screen: Screen;
  readonly options: RepairOptions;
}

export interface Edit {
  readonly changes: readonly Change[];
  readonly description: string;
  /** How many symbols a person would retype, where the changes overstate that. */
  readonly size?: number;
  /** Added to its size, for an edit that an author would like less than another as small. */
  readonly penalty?: number;
}

/** One kind of slip. */
export interface Rule {
  readonly name: string;
  /** A text and its repair, where `a` is the Fibonacci sequence from a(0) = 0. */
  readonly example: readonly [wrong: string, right: string];
  /** Added to the size of each edit. A rule is consulted only once every cheaper edit has failed. */
  readonly penalty: number;
  edits(failure: Failure): Edit[];
}
