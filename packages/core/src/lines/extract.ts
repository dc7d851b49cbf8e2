/** Finds the formulas in a line of prose and mathematics, and keeps account of what is left unread. */
import { type Formula, freeVariables, InputError, parseFormula, type Scope } from "@seqcheck/formula";
import { parseAboutSubject } from "../check/read.ts";
import { clausesOf, sentencesOf } from "./cut.ts";
import { categoryOf, hasProse, withoutLabels } from "./prose.ts";

export interface Found {
  readonly text: string;
  readonly formula: Formula;
  /** The rest of its sentence. */
  readonly before: string;
  readonly after: string;
}

export interface Unread {
  readonly text: string;
  readonly reason: string;
}

export type Piece = Found | Unread;
export const isFound = (piece: Piece): piece is Found => "formula" in piece;

/** Bounds the search in a sentence of very many clauses. */
const MAX_ATTEMPTS = 24;
const STATEMENT = /[=<>|]|\bdivi|\bis (?:odd|even|a)|g\. ?f|generating function/i;

function parsed(text: string, scope: Scope): Formula | InputError {
  try {
    if (STATEMENT.test(text.replace(/\{[^{}]*\}/g, ""))) return parseFormula(text, { scope });
    const formula = parseAboutSubject(text.replace(/\.$/, ""), scope);
    const [left] = formula.statements;
    const isInN = /\bn\b|\dn\b/.test(text) && left !== undefined && freeVariables(left).has("n");
    return isInN ? formula : new InputError("expected a statement");
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The longest run of clauses that is a formula. One that starts in mid-sentence must follow a natural break. */
function longestRun(clauses: readonly string[], scope: Scope): Found | undefined {
  let attempts = 0;
  for (let start = 0; start < clauses.length; start++) {
    const joiner =
      start === 0
        ? ""
        : /^(?:[,;:]| (?![~([=-]|(?:where|with|for|if|iff|when|is|in|as)\b))/.exec(
            clauses[start] as string,
          )?.[0];
    if (joiner === undefined) continue;
    const run = [
      withoutLabels((clauses[start] as string).slice(joiner.length).trim()),
      ...clauses.slice(start + 1),
    ];
    const prose = run.findIndex(hasProse);
    for (let length = prose < 0 ? run.length : prose; length > 0; length--) {
      const text = run.slice(0, length).join("");
      if (!STATEMENT.test(text)) break;
      if (++attempts > MAX_ATTEMPTS) return undefined;
      const formula = parsed(text, scope);
      if (formula instanceof InputError) continue;
      return { text, formula, before: clauses.slice(0, start).join(""), after: run.slice(length).join("") };
    }
  }
  return undefined;
}

function piecesOfSentence(sentence: string, scope: Scope): Piece[] {
  const text = withoutLabels(sentence);
  const formula = hasProse(text) ? undefined : parsed(text, scope);
  if (formula && !(formula instanceof InputError)) return [{ text, formula, before: "", after: "" }];
  const category = categoryOf(text);
  const isLimit = formula?.message.startsWith("over the limit");
  const found = isLimit ? undefined : longestRun(clausesOf(text), scope);
  if (found) return [found];
  const cause = formula && `${isLimit ? "limit" : "syntax"}: ${formula.message}`;
  return [{ text: sentence, reason: (isLimit ? cause : (category ?? cause)) ?? "prose" }];
}

export function piecesOf(line: string, scope: Scope): Piece[] {
  const sentences = sentencesOf(line);
  // A later sentence may hold the range or the initial values of an earlier one.
  const text = sentences.map(withoutLabels).join(" ");
  const formula = sentences.length > 1 && !hasProse(text) ? parsed(text, scope) : undefined;
  if (formula && !(formula instanceof InputError)) return [{ text, formula, before: "", after: "" }];
  return sentences.flatMap((sentence) => piecesOfSentence(sentence, scope));
}
