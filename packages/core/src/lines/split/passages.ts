/** Finds the formulas in a line of prose and mathematics, and keeps account of what is left unread. */

import { attempt, InputError } from "@seqcheck/exact";
import { type Formula, parseFormula, type Scope } from "@seqcheck/formula";
import { categoryOf, hasProse, withoutLabels } from "./prose.ts";
import { clausesOf, sentencesOf } from "./sentences.ts";
import { transformIn } from "./transforms.ts";

export interface FormulaPassage {
  readonly kind: "formula";
  readonly text: string;
  readonly formula: Formula;
  /** It is an expression alone, taken for what a(n) equals. */
  readonly isExpression: boolean;
  /** The rest of its sentence. */
  readonly before: string;
  readonly after: string;
}

export interface WordsPassage {
  readonly kind: "words";
  readonly text: string;
  /** Why it is no formula. */
  readonly reason: string;
}

export type Passage = FormulaPassage | WordsPassage;

/** Bounds the search in a sentence of very many clauses. */
const MAX_ATTEMPTS = 24;
const STATEMENT = /[=<>|]|\bdivi|\bis (?:odd|even|a)|g\. ?f|generating function/i;

/** An expression in n with no relation is what a(n) equals. */
const isExpressionAlone = (text: string) =>
  !STATEMENT.test(text.replace(/\{[^{}]*\}/g, "").replace(/(?:,| for) .*/, "")) &&
  /(?<![A-Za-z])n\b/.test(text) &&
  !/\ba\(/.test(text);

function parsed(written: string, scope: Scope): Omit<FormulaPassage, "before" | "after"> | InputError {
  const isExpression = isExpressionAlone(written);
  const text = isExpression ? `a(n) = ${written}` : written;
  return attempt(
    () => ({ kind: "formula" as const, text, formula: parseFormula(text, { scope }), isExpression }),
    (mistake) => mistake,
  );
}

/** The longest run of clauses that is a formula. One that starts in mid-sentence must follow a natural break. */
function longestRun(clauses: readonly string[], scope: Scope): FormulaPassage | undefined {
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
      const passage = parsed(text, scope);
      if (passage instanceof InputError || (passage.isExpression && start > 0)) continue;
      return { ...passage, before: clauses.slice(0, start).join(""), after: run.slice(length).join("") };
    }
  }
  return undefined;
}

function passagesOfSentence(sentence: string, scope: Scope): Passage[] {
  const text = withoutLabels(sentence);
  const whole = hasProse(text) ? undefined : parsed(text, scope);
  if (whole && !(whole instanceof InputError)) return [{ ...whole, before: "", after: "" }];
  const category = categoryOf(text);
  const isLimit = whole?.message.startsWith("over the limit");
  const passage = isLimit || transformIn(text, scope) ? undefined : longestRun(clausesOf(text), scope);
  if (passage) return [passage];
  const cause = whole && `${isLimit ? "limit" : "syntax"}: ${whole.message}`;
  return [{ kind: "words", text: sentence, reason: (isLimit ? cause : (category ?? cause)) ?? "prose" }];
}

export function passagesOf(line: string, scope: Scope): Passage[] {
  const sentences = sentencesOf(line);
  // A later sentence may hold the range or the initial values of an earlier one.
  const text = sentences.map(withoutLabels).join(" ");
  const whole = sentences.length > 1 && !hasProse(text) ? parsed(text, scope) : undefined;
  if (whole && !(whole instanceof InputError)) return [{ ...whole, before: "", after: "" }];
  return sentences.flatMap((sentence) => passagesOfSentence(sentence, scope));
}
