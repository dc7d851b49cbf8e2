import type { Formula } from "@seqcheck/formula";
import type { Subject } from "../subject.ts";
import type { Meaning } from "./meaning.ts";

/** One thing that the author of a passage may have meant. */
export interface Reading {
  readonly formula: Formula;
  /** With the terms and the names as this reading takes them. */
  readonly subject: Subject;
  /** How it departs from what is written; the literal reading has none. */
  readonly note?: string;
  readonly guesses?: readonly Meaning[];
}

/** A reading that departs in one more way. */
export const varied = (reading: Reading, note: string, change: Partial<Reading>): Reading => ({
  ...reading,
  ...change,
  note: reading.note ? `${reading.note}; ${note}` : note,
});
