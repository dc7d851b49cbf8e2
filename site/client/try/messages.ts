/** What the page asks its worker, and what comes back. */
import type { Verdict } from "@seqcheck/core";
import type { Sentence } from "../../lib/evidence.ts";
import type { Phrase } from "../../lib/phrase.ts";
import type { InputKind } from "./input.ts";

/** The form's fields, as typed. */
export interface Question {
  readonly task: InputKind | "bfile";
  /** Whatever is in the box. */
  readonly formula: string;
  /** `:terms`, `:file`, or the id of one of the site's sequences. */
  readonly against?: string;
  readonly terms?: string;
  readonly offset?: string;
  readonly from?: string;
  readonly to?: string;
  readonly file?: File;
  readonly definitions: readonly string[];
}

export interface Finding {
  /** Which of several statements it is about. */
  readonly place?: string;
  readonly statement?: Phrase;
  readonly verdict: Verdict;
  readonly sentences: readonly Sentence[];
  /** Text to take away, by the name of its button. */
  readonly copies: Readonly<Record<string, string | undefined>>;
}

export interface Findings {
  readonly kind: "findings";
  /** For an entry or a document, whose findings are a list. */
  readonly summary?: string;
  readonly findings: readonly Finding[];
}

export interface Guess {
  readonly formula: string;
  readonly kind: string;
  /** The formula, then the same guess in other forms. */
  readonly forms: readonly Phrase[];
  readonly next: readonly bigint[];
  readonly evidence: string;
}

export interface Guesses {
  readonly kind: "guesses";
  readonly offset: bigint;
  readonly terms: readonly bigint[];
  readonly guesses: readonly Guess[];
  readonly tried: readonly string[];
}

export interface Bfile {
  readonly kind: "bfile";
  readonly content: Blob;
  readonly lines: number;
  /** The first lines and the last. */
  readonly excerpt: string;
  /** What was assumed, and what the OEIS might refuse. */
  readonly remarks: readonly string[];
}

export type Answer = Findings | Guesses | Bfile;
