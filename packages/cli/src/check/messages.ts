/** What the command and its workers say to each other. All of it survives a structured clone. */
import type { MessagePort } from "node:worker_threads";
import type { CheckOptions, Entry, NamedTerms, Result, Terms } from "@seqcheck/core";
import type { Place } from "@seqcheck/exact";

/** One of `parts` equal runs of a collection's claims, counted from 0. */
export interface CollectionJob {
  readonly kind: "collection";
  readonly text: string;
  readonly file: string;
  readonly part: number;
  readonly parts: number;
}

export type Job =
  | { readonly kind: "formula"; readonly text: string; readonly subject?: Terms }
  | { readonly kind: "entry"; readonly entry: Entry }
  | { readonly kind: "document"; readonly text: string; readonly file: string }
  | CollectionJob;

export interface Task {
  readonly job: Job;
  /** Its part of the run, for showing progress. */
  readonly share: number;
}

export interface Findings {
  readonly results: readonly Result[];
  /** For a baseline. */
  readonly sequences: readonly NamedTerms[];
}

export type Reply =
  | ({ readonly kind: "done" } & Findings)
  /** An `InputError`. */
  | { readonly kind: "refused"; readonly message: string; readonly place: Place }
  | { readonly kind: "crashed"; readonly message: string };

export type WorkerMessage =
  | Reply
  | { readonly kind: "progress"; readonly tested: number }
  /** A probe only asks whether the entry is at hand. */
  | { readonly kind: "probe"; readonly id: string }
  | { readonly kind: "lookup"; readonly id: string };

export interface Settings extends Pick<CheckOptions, "to" | "prove" | "definitions"> {
  /** Whether findings include the terms of the sequences checked. */
  readonly withTerms: boolean;
}

export interface WorkerData {
  readonly settings: Settings;
  /** Evaluation cannot await, so a worker that looks an entry up sleeps on `signal` until `answers` has it. */
  readonly answers: MessagePort;
  readonly signal: Int32Array;
}
