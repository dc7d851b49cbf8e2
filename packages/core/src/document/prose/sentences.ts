/** Gathers words and clauses into sentences. The words inside a display count as any others. */
import type { Aside, Mark, Piece } from "../source/index.ts";
import { type Atom, atomsOf } from "./atoms.ts";
import { type Clause, clausesOf, continues } from "./clauses.ts";

export interface Sentence {
  readonly kind: "sentence";
  readonly clauses: readonly Clause[];
  /** Those before each clause, and then those after the last. */
  readonly words: readonly string[];
  /** The same with their references and citations. */
  readonly printed: readonly string[];
  /** Counts the paragraphs from the start of the document. */
  readonly paragraph: number;
}

interface Formula {
  readonly kind: "formula";
  readonly atoms: Atom[];
  isDisplay: boolean;
}

type Joined = Formula | Exclude<Piece, { kind: "mathematics" }>;

/** A chain may run over several `$...$` or displays, if no word stands between them. */
function joinFormulas(pieces: readonly Piece[]): Joined[] {
  let open: Formula | undefined;
  return pieces.flatMap((piece): Joined[] => {
    if (piece.kind !== "mathematics") {
      const isSilent =
        piece.kind === "words" ? !piece.text.trim() : ["paragraph", "comment", "label"].includes(piece.kind);
      if (!isSilent) open = undefined;
      return [piece];
    }
    const atoms = atomsOf(piece.tokens);
    if (open && continues(open.atoms, atoms)) {
      open.atoms.push({ kind: "row", text: "\\\\", tokens: [] }, ...atoms);
      open.isDisplay = true;
      return [];
    }
    open = { kind: "formula", atoms, isDisplay: piece.isDisplay };
    return [open];
  });
}

/** Each clause is weighed against the others of its sentence, so one that never ends is cut. */
const MOST_CLAUSES = 100;
/** Enough characters to tell a full stop from an abbreviation. */
const LOOKED_BACK = 10;
const SENTENCE_END = /(?<=(?<!\b(?:i\.e|e\.g|cf|eqs?|Eqs?|resp|Fig|Thm|vs|\.))[.?!]\)?)\s+/;

/** Comments and labels come before the sentence that they interrupt. */
export function sentencesOf(pieces: readonly Piece[]): (Sentence | Mark | Aside)[] {
  const passages: (Sentence | Mark | Aside)[] = [];
  let clauses: Clause[] = [];
  let words = [""];
  let paragraph = 0;
  let isAfterBlankLine = false;

  function endSentence(): void {
    if (clauses.length > 0 || words[0]?.trim()) {
      const printed = words.map((text) => text.replace(/\s+/g, " "));
      passages.push({
        kind: "sentence",
        clauses,
        words: printed.map((text) => text.replace(/⟦[^⟧]*⟧/g, "")),
        printed,
        paragraph,
      });
    }
    [clauses, words] = [[], [""]];
  }

  /** Authors leave blank lines around displays, and leave out the full stop after them: a capital tells. */
  function addWords(text: string): void {
    const isFresh = !words.at(-1)?.trim();
    if (
      /^\s*(?:\p{Lu}|\([\d.]+\))/u.test(text) &&
      (isAfterBlankLine || (isFresh && clauses.at(-1)?.isDisplay))
    )
      endSentence();
    if (text.trim()) startLine();
    // The full stop may have come with the words before.
    const before = words.pop() ?? "";
    words.push(before.slice(0, -LOOKED_BACK));
    for (const [i, part] of (before.slice(-LOOKED_BACK) + text).split(SENTENCE_END).entries()) {
      if (i > 0) endSentence();
      words.push(`${words.pop()}${part}`);
    }
  }

  function startLine(): void {
    if (isAfterBlankLine && clauses.length === 0 && !words[0]?.trim()) paragraph++;
    isAfterBlankLine = false;
  }

  for (const piece of joinFormulas(pieces)) {
    if (piece.kind === "words") addWords(piece.text);
    else if (piece.kind === "paragraph") {
      addWords(" ");
      isAfterBlankLine = true;
    } else if (piece.kind === "formula") {
      startLine();
      for (const part of clausesOf(piece.atoms, piece.isDisplay)) {
        if (typeof part === "string") addWords(part);
        else {
          if (clauses.length >= MOST_CLAUSES) endSentence();
          clauses.push(part);
          words.push("");
        }
      }
    } else {
      if (!["comment", "label", "unread", "table"].includes(piece.kind)) {
        endSentence();
        paragraph++;
      }
      if (piece.kind === "comment" && isAfterBlankLine) endSentence();
      passages.push(piece);
    }
  }
  endSentence();
  return passages;
}
