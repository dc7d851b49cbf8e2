/** Finds the formulas in a line of prose and mathematics, and keeps account of what is left unread. */
import { attempt, InputError } from "@seqcheck/exact";
import {
  type Formula,
  freeVariables,
  parseCondition,
  parseFormula,
  type Scope,
  type Statement,
} from "@seqcheck/formula";
import { mayHavePhrase, type Phrase, phraseIn } from "../phrases/index.ts";
import { categoryOf, hasProse, withoutLabels } from "../words/prose.ts";
import { clausesOf, cutAt, sentencesOf } from "../words/sentences.ts";
import { type Remark, remarkOf } from "./remarks.ts";

interface Parsed {
  readonly text: string;
  readonly formula: Formula;
  /** It is an expression alone, taken for what a(n) equals. */
  readonly isExpression: boolean;
}

export interface FormulaPassage extends Parsed {
  readonly kind: "formula";
  /** The rest of its sentence. */
  readonly before: string;
  readonly after: string;
  readonly remarks: readonly Remark[];
}

export interface WordsPassage {
  readonly kind: "words";
  readonly text: string;
  /** Why it is no formula. */
  readonly reason: string;
  readonly remarks: readonly Remark[];
}

export interface PhrasePassage {
  readonly kind: "phrase";
  readonly text: string;
  readonly phrase: Phrase;
  readonly remarks: readonly Remark[];
}

export type Passage = FormulaPassage | PhrasePassage | WordsPassage;

/** Bounds the search in a sentence of very many clauses. */
const MAX_ATTEMPTS = 24;
const STATEMENT = /[=<>|]|\bdivi|\bis (?:odd|even|a)|g\. ?f|generating function/i;

/** An expression in n with no relation is what a(n) equals. */
function isExpressionAlone(text: string): boolean {
  const [head = ""] = cutAt(text, /,| for /g);
  const outside = head.replace(/\{[^{}]*\}|\b(?:sum|add|prod|product|mul)\(.*\)/gi, "");
  return !STATEMENT.test(outside) && /(?<![A-Za-z])n\b/.test(head) && !/\ba\(/.test(text);
}

/** In `a(1) = 0; for n > 1` the condition belongs to something that is not there. */
const hasStrayCondition = ({ statements }: Formula) =>
  statements.every((one) => one.kind === "proposition" && freeVariables(one.claim).size === 0) &&
  statements.some((one) => freeVariables(one).size > 0);

/** `G.f. A(x)` only names the series, and would hold of any. */
const isHeading = (statement: Statement) =>
  statement.kind === "generating-function" &&
  statement.sides.every(
    (side) => side.kind === "call" && side.name === statement.name && side.args[0]?.kind === "variable",
  );

function parsed(written: string, scope: Scope): Parsed | InputError {
  const isExpression = isExpressionAlone(written);
  const text = isExpression ? `a(n) = ${written}` : written;
  const formula = attempt(
    () => parseFormula(text, { scope }),
    (mistake) => mistake,
  );
  if (formula instanceof InputError) return formula;
  if (formula.statements.some(isHeading))
    return new InputError("expected an equation for the generating function");
  return hasStrayCondition(formula)
    ? new InputError("expected a statement that this condition applies to")
    : { text, formula, isExpression };
}

/** Whether `text` ends with a condition that opens what comes `after` it, as in `...; for n > 1` and `, a(n) = ...`. */
function endsInOpening(text: string, after: string, scope: Scope): boolean {
  const last = cutAt(text, /(?:[,;.]| and) (?:and )?(?:for|if|when)\b/gi).at(-1) ?? "";
  const [, separator, condition] = /^([,;.]| and|, and) (?:and )?(?:for|if|when)\b(.*)/i.exec(last) ?? [];
  const opens =
    separator === "," ? /^[,:]? ?(?:then\b|we have\b|a\()/ : /^[,:]? ?(?!where\b|with\b|and a\()[\w(]/;
  return (
    condition !== undefined &&
    opens.test(after) &&
    attempt(() => parseCondition(condition, { scope })) !== undefined
  );
}

const alone = (formula: Parsed): FormulaPassage => ({
  kind: "formula",
  ...formula,
  before: "",
  after: "",
  remarks: [],
});

/** A formula that starts in mid-sentence must follow a natural break. */
const BREAK = /^(?:[,;:]| (?![~([=-]|(?:where|with|for|if|iff|when|is|in|as)\b))/;

/** After such words and a colon, an expression alone is what a(n) equals. After "Lower bound:" it is not. */
const NAMES_FORMULA = /sequence|formula|convolution|transform|notation/i;

/** It has a term of some sequence, or is a generating function. */
const MAY_BE_OWN = /(?<![A-Za-z])(?:[A-Za-z]\d?|A\d{6})[(_]|g\. ?f|generating f/i;

/** The longest run of clauses that is a formula. */
function longestRun(clauses: readonly string[], scope: Scope): FormulaPassage | undefined {
  let attempts = 0;
  for (const [start, clause] of clauses.entries()) {
    const joiner = start === 0 ? "" : BREAK.exec(clause)?.[0];
    if (joiner === undefined) continue;
    const first = withoutLabels(clause.slice(joiner.length).trim());
    const run = [first, ...clauses.slice(start + 1)];
    const prose = run.findIndex(hasProse);
    for (let length = prose < 0 ? run.length : prose; length > 0; length--) {
      const [text, after] = [run.slice(0, length).join(""), run.slice(length).join("")];
      const mayStandAlone =
        (start === 0 || (joiner === ":" && NAMES_FORMULA.test(clauses[start - 1] ?? ""))) &&
        /[(^]/.test(text) &&
        !/^ ?(?:=|is\b|:)/.test(after);
      if (!STATEMENT.test(text) && !mayStandAlone) break;
      if (++attempts > MAX_ATTEMPTS) return undefined;
      const formula = parsed(text, scope);
      if (formula instanceof InputError || (formula.isExpression && !mayStandAlone)) continue;
      if (endsInOpening(text, after, scope)) continue;
      const before = clauses.slice(0, start).join("");
      const lead = before && before + clause.slice(0, clause.lastIndexOf(first));
      const remarks = [remarkOf(lead, "before") ?? [], remarkOf(after, "after") ?? []].flat();
      // What is cut out of a sentence about something else is a fragment, whether or not it is true.
      if (remarks[0]?.side === "before" && !MAY_BE_OWN.test(formula.text)) break;
      return { ...alone(formula), before, after, remarks };
    }
  }
  return undefined;
}

/** Words with an equation of their own, as in "the number of k with f(k) = n". */
const RELATIVE =
  /\b(?:such|with|where|whe(?:n|never)|if|iff|for|which|that|then|and|or|is|are|so|satisf\w+|solutions?|having|let)\b|[;:<>]/i;

/** In `a(n) = 2^(number of prime factors) = 2^omega(n)`, the last side stands though the one before it was not read. */
function lastSide(text: string, scope: Scope): FormulaPassage | undefined {
  const [head = "", middle = "", ...rest] = cutAt(text, / ?(?<![<>=!:])=(?!=)/g);
  const isTerm = /^(?:a\(n\)|T\(n, ?k\))$/.test(head);
  if (!isTerm || rest.length === 0 || RELATIVE.test(middle) || cutAt(middle, /,/g).length > 1)
    return undefined;
  if (!hasProse(middle) && !(parsed(head + middle, scope) instanceof InputError)) return undefined;
  const passage = longestRun(clausesOf(head + rest.join("")), scope);
  if (passage?.before !== "") return undefined;
  const unread: Remark = { text: middle, side: "before", bearing: "failure", isCondition: false };
  return { ...passage, before: head + middle, remarks: [unread, ...passage.remarks] };
}

/** After a phrase, these begin a statement of its own. */
const NEXT_STATEMENT = /^(?:[:;]|, (?=i\.e\.|that is))(.*[=<>].*)/;

/** The longest phrase that starts a sentence, and the passages of what follows it. */
function withPhrase(sentence: string, scope: Scope): Passage[] | undefined {
  const clauses = clausesOf(sentence).slice(0, MAX_ATTEMPTS);
  for (let length = clauses.length; length > 0; length--) {
    const text = length === MAX_ATTEMPTS ? sentence : clauses.slice(0, length).join("");
    const phrase =
      phraseIn(text) ?? (withoutLabels(text) === text ? undefined : phraseIn(withoutLabels(text)));
    if (!phrase) continue;
    const after = sentence.slice(text.length);
    const next = NEXT_STATEMENT.exec(after)?.[1];
    const remarks = next ? [] : [remarkOf(after, "after") ?? []].flat();
    return [{ kind: "phrase", text, phrase, remarks }, ...(next ? [formulaOrWords(next.trim(), scope)] : [])];
  }
  return undefined;
}

function formulaOrWords(sentence: string, scope: Scope): Passage {
  const text = withoutLabels(sentence);
  const whole = hasProse(text) ? undefined : parsed(text, scope);
  if (whole && !(whole instanceof InputError)) return alone(whole);
  const isLimit = whole?.message.startsWith("over the limit");
  const passage = isLimit ? undefined : (lastSide(text, scope) ?? longestRun(clausesOf(text), scope));
  if (passage) return passage;
  const cause = whole && `${isLimit ? "limit" : "syntax"}: ${whole.message}`;
  const reason = (isLimit ? cause : (categoryOf(text) ?? cause)) ?? "prose";
  return { kind: "words", text: sentence, reason, remarks: [remarkOf(sentence, "apart") ?? []].flat() };
}

export function passagesOf(line: string, scope: Scope): Passage[] {
  const sentences = sentencesOf(line);
  // A later sentence may hold the range or the initial values of an earlier one.
  const text = sentences.map(withoutLabels).join(" ");
  const whole = sentences.length > 1 && !hasProse(text) ? parsed(text, scope) : undefined;
  if (whole && !(whole instanceof InputError)) return [alone(whole)];
  return sentences.flatMap(
    (one) => (mayHavePhrase(one) && withPhrase(one, scope)) || [formulaOrWords(one, scope)],
  );
}
