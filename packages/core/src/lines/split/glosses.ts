/** A gloss defines a name in words: `where F(n) is the n-th Fibonacci number`, `where B(x) is the g.f. of A000081`. */
import { cutAt, sentencesOf } from "../words/sentences.ts";
import { type Term, VOCABULARY } from "../words/vocabulary.ts";

export interface Gloss {
  readonly name: string;
  /** The function that the words name, and the sequence that they cite. */
  readonly term?: Term;
  readonly cited?: string;
  /** The name stands for a generating function of that. */
  readonly series?: "ordinary" | "exponential";
  /** Every word was understood. */
  readonly isWhole: boolean;
}

const NAME = String.raw`([A-Za-z]{1,10}\d?(?:_\d)?|A\d{6})(?:_[a-z])?(\([a-z, .]*\))?`;
const VERB = String.raw`(?: (?:is|are|denotes?|be|being|-) | ?:?= ?|(?<=\)) (?=the |(?:[eo]\.)?g\.f\.))`;
const GLOSS = new RegExp(
  String.raw`^([,;]? \(?(?:where|with|and) |[,;] | \(|(?:Let|Here|Where|With) |where )${NAME}${VERB}(.+)$`,
);
const START = new RegExp(
  String.raw`(?:(?:,| ?)(?<!,) (?:where|with|and) |[,;] (?:(?:where|with|and) )?| (?=\(\w+(?:\(\w?\))? ?= ?A\d)\(|(?<=\)) \((?:where|with) )(?=${NAME}${VERB})|;|,? (?=for \w ?[<>=]|\w ?[<>]|then )`,
  "g",
);
const SERIES = /(?:\b[eo]\.)?g\.f\.|(?:exponential |ordinary )?generating function/i;
const FILLER =
  /\b(?:[a-z]-?th|the|an?|of|for|in|numbers?|functions?|sequence|polynomials?|triangle|see|cf|[ijkmnx])\b|[\s.,:=()[\]]/gi;

function glossOf(clause: string): Gloss | undefined {
  const [, lead = "", name, parameters, description = ""] = GLOSS.exec(clause) ?? [];
  if (name === undefined || name === "a" || name === "n") return undefined;
  if (/^a\(n\)(?: = [A-Z][a-z ]+)?[.:]?$/.test(description)) return { name, cited: "a", isWhole: true };
  // An equation such as `b(n) = A000045(n+1)` or `F(n) = Fibonacci(n)` is for the parser.
  if (/^\w+\([^()]*\)\S*(?:$| [-+*/=])/.test(description) && !/^A\d+\([xzq]\)\.?$/.test(description))
    return undefined;
  const [cited, ...others] = new Set(description.match(/\bA\d{6}\b/g));
  const term = VOCABULARY.find(({ words }) => words.test(description));
  const kind = SERIES.exec(description)?.[0] ?? (/^A\d+\([xzq]\)/.test(description) ? "g.f." : undefined);
  const rest = description
    .replace(term?.words ?? "", "")
    .replace(SERIES, "")
    .replace(/\bA\d{6}\b/g, "")
    .replace(FILLER, "");
  // Beside a bare comma, `x = A000045` may be one more claim.
  const isAnnounced = /[A-Za-z]/.test(lead) || parameters !== undefined || term !== undefined;
  if (!isAnnounced || (!term && !cited && !(kind && rest === ""))) return undefined;
  const series = kind && (/^e/i.test(kind) ? "exponential" : "ordinary");
  return { name, term, cited, ...(series && { series }), isWhole: rest === "" && others.length === 0 };
}

function sentenceWithout(sentence: string, glosses: Gloss[]): string {
  let opener = "";
  const kept = cutAt(sentence, START).map((clause) => {
    const gloss = glossOf(clause);
    if (gloss) glosses.push(gloss);
    if (gloss?.isWhole) {
      opener ||= /^[,;]? where /.exec(clause)?.[0] ?? "";
      return "";
    }
    // What follows a gloss may still stand under its "where".
    const rest =
      opener && GLOSS.test(clause) ? clause.replace(/^(?:,? (?:and|with|where)|[,;]) /, opener) : clause;
    opener = "";
    return rest;
  });
  const text = kept.join("").replace(/^[\s,;]+/, "");
  return text && sentence.endsWith(".") && !text.endsWith(".") ? `${text}.` : text;
}

/** The glosses of a line, and its text without those that were understood whole. */
export function takeGlosses(line: string): { text: string; glosses: Gloss[] } {
  const glosses: Gloss[] = [];
  if (!/\b(?:where|with|let|here)\b|[,;] \w+(?:\(| ?=)|\(\w+(?:\(\w?\))? ?=/i.test(line))
    return { text: line, glosses };
  const sentences = sentencesOf(line).map((sentence) => sentenceWithout(sentence, glosses));
  return { text: glosses.some(({ isWhole }) => isWhole) ? sentences.join(" ").trim() : line, glosses };
}
