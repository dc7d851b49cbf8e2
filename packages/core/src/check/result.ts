import type { Certificate } from "@seqcheck/prover";

export const VERDICTS = ["proved", "holds", "eventually", "refuted", "undecided"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Counterexample {
  readonly at: Readonly<Record<string, string>>;
  readonly left: string;
  readonly right: string;
  /** In a chain, which relation fails, counted from 1. */
  readonly link?: number;
}

/** What checking one statement found. Plain JSON: integers that may be large are strings. */
export interface Outcome {
  readonly verdict: Verdict;
  /** At how many indices the statement was evaluated. */
  readonly tested: number;
  /** Which indices those were, in words: `n = 0..1000, and 96 larger`. */
  readonly range?: string;
  readonly counterexample?: Counterexample;
  readonly hint?: string;
  /** For `eventually`: the index from which it holds. */
  readonly from?: string;
  /** For `proved`: the decision procedure. */
  readonly method?: string;
  readonly certificate?: Certificate;
  /** For `undecided`: a category, a colon and the particulars, as in `unknown function: hypergeom`. */
  readonly reason?: string;
  /** Anything else that the verdict depends on or leaves open: a reading chosen, why there is no proof. */
  readonly note?: string;
  /** The statement as it was understood, with its whole domain and the meaning of each name. */
  readonly readAs?: string;
  /** A nearby statement that passes, fit to replace the original text. The verdict stays that of the original. */
  readonly repair?: string;
  /** The text that `repair` replaces, as its author wrote it, where that is not `formula`. */
  readonly repairOf?: string;
}

export interface Result extends Outcome {
  readonly id: string;
  readonly formula: string;
  /** A claim of a collection, a line of an OEIS entry, a typed formula, or a formula of a document. */
  readonly origin: "collection" | "entry" | "formula" | "document";
  /** The verdict that a collection expects of the claim. */
  readonly expected?: Verdict;
  readonly file?: string;
  readonly line?: number;
  /** For a line of an entry: the ids of the entry's other lines that are proved to give the same sequence. */
  readonly equivalentTo?: readonly string[];
  /** For a line of an entry: the ids of the entry's lines from which it is proved. */
  readonly followsFrom?: readonly string[];
  /** For a line of an entry: it is marked as a conjecture, or as empirical. */
  readonly conjecture?: true;
}

/** Whether a result lets the run succeed. */
export function passes({ verdict, expected, origin }: Result, strict = false): boolean {
  if (expected === "refuted" || expected === "proved") return verdict === expected;
  if (verdict === "eventually") return !strict && expected !== "holds";
  if (verdict === "undecided") return (origin === "entry" || origin === "document") && !strict && !expected;
  return verdict !== "refuted";
}
