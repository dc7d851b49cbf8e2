/** Finds the formulas in a line of prose and mathematics, and keeps account of what is left unread. */

import { attempt, InputError } from "@seqcheck/exact";
import { type Formula, parseFormula, type Scope } from "@seqcheck/formula";
import { clausesOf, sentencesOf } from "./cut.ts";
import { categoryOf, hasProse, withoutLabels } from "./prose.ts";
import { transformIn } from "./transforms.ts";

export interface Found {
  readonly text: string;
  readonly formula: Formula;
  /** The text does not itself say that it is about a(n). */
  readonly isLoose: boolean;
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

/** An expression in n with no relation is what a(n) equals. */
const isExpression = (text: string) =>
  !STATEMENT.test(text.replace(/\{[^{}]*\}/g, "").replace(/(?:,| for) .*/, "")) &&
  /(?<![A-Za-z])n\b/.test(text) &&
  !/\ba\(/.test(text);

function read(written: string, scope: Scope): Omit<Found, "before" | "after"> | InputError {
  const isLoose = isExpression(written);
  const text = isLoose ? `a(n) = ${written}` : written;
  return attempt(
    () => ({ text, formula: parseFormula(text, { scope }), isLoose }),
    (mistake) => mistake,
  );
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
      if (!STATEMENT.test(text) && (start > 0 || !/[(^]/.test(text))) break;
      if (++attempts > MAX_ATTEMPTS) return undefined;
      const found = read(text, scope);
      if (found instanceof InputError || (found.isLoose && start > 0)) continue;
      return { ...found, before: clauses.slice(0, start).join(""), after: run.slice(length).join("") };
    }
  }
  return undefined;
}

function piecesOfSentence(sentence: string, scope: Scope): Piece[] {
  const text = withoutLabels(sentence);
  const whole = hasProse(text) ? undefined : read(text, scope);
  if (whole && !(whole instanceof InputError)) return [{ ...whole, before: "", after: "" }];
  const category = categoryOf(text);
  const isLimit = whole?.message.startsWith("over the limit");
  const found = isLimit || transformIn(text, scope) ? undefined : longestRun(clausesOf(text), scope);
  if (found) return [found];
  const cause = whole && `${isLimit ? "limit" : "syntax"}: ${whole.message}`;
  return [{ text: sentence, reason: (isLimit ? cause : (category ?? cause)) ?? "prose" }];
}

export function piecesOf(line: string, scope: Scope): Piece[] {
  const sentences = sentencesOf(line);
  // A later sentence may hold the range or the initial values of an earlier one.
  const text = sentences.map(withoutLabels).join(" ");
  const whole = sentences.length > 1 && !hasProse(text) ? read(text, scope) : undefined;
  if (whole && !(whole instanceof InputError)) return [{ ...whole, before: "", after: "" }];
  return sentences.flatMap((sentence) => piecesOfSentence(sentence, scope));
}
