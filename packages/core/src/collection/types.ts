import type { Binding, Condition, Expr, Formula, Proposition, Scope, Statement } from "@seqcheck/formula";
import type { CheckOptions, Outcome, Result } from "../check/index.ts";

/** Markdown with mathematics between dollar signs. `[text](#id)` links to a claim, section or sequence. */
export type Markdown = string;

/** Sequences, claims about them and the prose between. Its formulas are syntax trees, read once. */
export interface Collection {
  readonly file?: string;
  /** It was read from LaTeX or Markdown, not from YAML. */
  readonly origin?: "document";
  readonly title: string;
  readonly description?: Markdown;
  readonly source?: Credit;
  /** The id of the claim that is the main result. */
  readonly headline?: string;
  readonly sequences: readonly CollectionSequence[];
  readonly definitions: readonly Formula[];
  readonly sections: readonly Section[];
  /** Every claim in reading order, with the lines of derivations and the corrections of errata. */
  readonly claims: readonly Claim[];
  /** The sequences, the definitions and the base of `log`. */
  readonly scope: Scope;
}

/** The work that a collection transcribes. */
export interface Credit {
  readonly title: string;
  readonly authors?: string;
  readonly url?: string;
  readonly note?: Markdown;
}

export interface CollectionSequence {
  /** Its name as the file writes it. Syntax trees have `binding.name`, in which Greek is spelled out. */
  readonly id: string;
  /** What it counts, in one line of plain text. */
  readonly name: string;
  readonly offset: bigint;
  /** False for a helper, which needs no page of its own. */
  readonly page: boolean;
  readonly origin: SequenceOrigin;
  readonly binding: Binding;
  /** The term at n is that entry's term at n + shift. */
  readonly oeis?: { readonly id: string; readonly shift: bigint };
  readonly comments: readonly Markdown[];
  /** The ids of the claims that its page lists. */
  readonly formulas: readonly string[];
  readonly examples: readonly Markdown[];
  readonly programs: readonly { readonly language: string; readonly code: string }[];
  readonly crossrefs: readonly Markdown[];
  readonly keywords: readonly string[];
  /** Never empty: without hints it holds a plot of the terms. */
  readonly plots: readonly Plot[];
  readonly triangle?: Triangle;
  readonly line: number;
}

/** The terms laid out in rows. A sequence of two arguments takes a row and a column. */
export interface Triangle {
  readonly firstRow: bigint;
  readonly firstColumn: bigint;
  /** How many rows to show. */
  readonly rows: number;
  /** In the variable `i`, the row's number. */
  readonly length: Expr;
}

export type SequenceOrigin =
  | { readonly kind: "builtin"; readonly name: string; readonly method?: string }
  | { readonly kind: "formula"; readonly formula: Formula }
  | { readonly kind: "terms" }
  | { readonly kind: "bfile"; readonly path: string };

/** `y` is in the variable `n`, to be evaluated in the collection's scope. */
export interface Plot {
  readonly y: Expr;
  readonly from?: bigint;
  readonly to?: bigint;
  readonly scale: "linear" | "log";
  readonly caption?: Markdown;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly summary?: Markdown;
  readonly blocks: readonly Block[];
}

export type Block =
  | { readonly kind: "prose"; readonly text: Markdown }
  | { readonly kind: "definition"; readonly formula: Formula; readonly source?: string }
  /** A slot that the site fills, if it knows the name. */
  | { readonly kind: "figure"; readonly name: string; readonly caption?: Markdown }
  | Derivation
  | Claim;

/** `start = first line = second line ...`, in which each line is a claim of its own. */
export interface Derivation {
  readonly kind: "derivation";
  readonly id: string;
  readonly title?: string;
  readonly source?: string;
  readonly start: Expr;
  readonly domain?: Condition;
  /** The statement of each is a chain of two: what the line is compared with, then the line itself. */
  readonly steps: readonly FormulaClaim[];
}

export type Claim = FormulaClaim | TableClaim;

export interface ClaimBase {
  /** Permanent, and fit for a URL. */
  readonly id: string;
  readonly title?: string;
  /** Where it stands in the source, as in `Theorem 4, equation (27)`. */
  readonly source?: string;
  readonly note?: Markdown;
  /** As typed, on one line, with its domain: what reports quote. */
  readonly text: string;
  /** A formula of a document is expected to be nothing, unless a comment says so. */
  readonly expected?: "proved" | "holds" | "refuted";
  readonly erratum?: Erratum;
  /** The ids of the collection's sequences that it mentions. */
  readonly mentions: readonly string[];
  /** The id of its section. */
  readonly section: string;
  /** For a document, which may have several files. */
  readonly file?: string;
  readonly line: number;
  readonly scope: Scope;
  /** The claim is checked again with each of these in place of the sequence. */
  readonly methods: readonly ComparedMethod[];
}

export interface ComparedMethod {
  readonly sequence: string;
  readonly method: string;
  readonly scope: Scope;
  /** Test up to this index instead of the claim's, and at no large ones. */
  readonly to?: bigint;
}

export interface FormulaClaim extends ClaimBase {
  readonly kind: "claim";
  /**
   * What is typeset. Each statement has its domain; `where` is the local notation that they use. A formula of a
   * document that claims nothing, or could not be read, has no statement, and its `text` is LaTeX.
   */
  readonly statements: readonly Statement[];
  readonly where: readonly Proposition[];
  /** The id of the sequence that a generating function, and the name `a`, stand for. */
  readonly about?: string;
  /** Test every index up to this one. */
  readonly to?: bigint;
  /** Test at large indices too. */
  readonly large: boolean;
  readonly written?: Written;
  /** Where the reading is not certain, as in a document, this takes the place of checking the statements. */
  judge?(options: CheckOptions): Judgement;
}

/** A claim in its author's spelling, which a repair edits. */
export interface Written {
  readonly text: string;
  /** The claim, with its range and notation, if this stood in place of the text. It may throw an `InputError`. */
  read(candidate: string): Formula;
}

/** An outcome, and which formula on which line it turned out to be about. */
export type Judgement = Outcome & Partial<Pick<Result, "formula" | "line">>;

/** The values of `expr`. With two variables the first numbers the rows; with one, the rows run on. */
export interface TableClaim extends ClaimBase {
  readonly kind: "table";
  readonly expr: Expr;
  readonly variables: readonly { readonly name: string; readonly from: bigint }[];
  readonly rows: readonly (readonly bigint[])[];
}

export interface Erratum {
  readonly explanation: Markdown;
  /** The id of a claim that passes. */
  readonly correction: string;
  /** The ids of the theorems that depend on the false statement; empty if none does. */
  readonly affects: readonly string[];
}

/** How one implementation of a sequence fared against a claim. */
export interface Comparison extends Pick<Outcome, "verdict" | "tested" | "range"> {
  readonly sequence: string;
  readonly method: string;
}

/** The one result of a claim. */
export interface ClaimResult extends Result {
  readonly source?: string;
  readonly comparisons?: readonly Comparison[];
}
