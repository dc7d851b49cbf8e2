/** Sentences about the whole sequence. */
import { attempt, max, min } from "@seqcheck/exact";
import {
  build,
  parseCondition,
  parseExpr,
  substitute,
  termsBinding,
  toText,
  unknownsOf,
} from "@seqcheck/formula";
import { hasProse } from "../words/prose.ts";
import { numbersIn } from "./operands.ts";
import type { Phrase, PhraseKind } from "./phrase.ts";

const oneOf =
  (reason: string, ...texts: string[]): Phrase =>
  () => ({ formulas: texts.map((text) => ({ text })), reason: `convention: ${reason}` });

function periodic(text: string): Phrase | undefined {
  const [, period] =
    /^(?:(?:the |this )?sequence is |a\(n\) is )?periodic,? (?:with|of) period(?: length| of length)? (\d+)$/i.exec(
      text,
    ) ?? [];
  return period === undefined ? undefined : oneOf("the period may begin later", `a(n + ${period}) = a(n)`);
}

function repeated(text: string): Phrase | undefined {
  const [, period, list] = /^period (\d+): repeat:? ?[[(]?([-\d, ]+)[\])]?$/i.exec(text) ?? [];
  const values = numbersIn(list ?? "");
  if (values.length === 0 || values.length !== Number(period)) return undefined;
  return ({ entry }) => {
    const cases = values.map(
      (value, i) => `${value}*[n == ${entry.terms.offset + BigInt(i)} (mod ${period})]`,
    );
    return { formulas: [{ text: `a(n) = ${cases.join(" + ")}` }] };
  };
}

function inverse(text: string): Phrase | undefined {
  const [, id] = /^inverse(?: permutation)? (?:of|to)(?: sequence| permutation)? (A\d{6})$/i.exec(text) ?? [];
  return id === undefined
    ? undefined
    : oneOf("another kind of inverse may be meant", `a(${id}(n)) = n`, `${id}(a(n)) = n`);
}

/** In an entry for a constant, the offset is the number of digits before the point. */
function constant(text: string): Phrase | undefined {
  const [, lead = "", body] = /^(decimal expansion of|equals) (.+)$/i.exec(text) ?? [];
  const expr = body === undefined || hasProse(body) ? undefined : attempt(() => parseExpr(body));
  if (!expr || unknownsOf(expr).includes("n")) return undefined;
  return ({ entry: { keywords, terms } }) => {
    const digit = `a(n) = floor(abs(${body})*10^(n + ${1n - 2n * terms.offset})) mod 10 for n >= ${terms.offset}`;
    const isSure = unknownsOf(expr).length === 0;
    const reason = "convention: it does not give these terms";
    if (keywords.includes("cons") || /^d/i.test(lead))
      return { formulas: [{ text: digit }], ...(!isSure && { reason }) };
    return { formulas: [{ text: `a(n) = ${body}` }], reason };
  };
}

const MEMBERS =
  /^(?:(?:A\d{6}|a) = )?\{ ?([kmn]) ?[:|] (.+?) ?\}$|^(?:numbers |integers )?([kmn]) (?:such that|is (?:in the sequence|a term) iff) (.+)$/i;
/** No number up to this one may be missing from the terms. */
const LAST_CANDIDATE = 150n;

/** The terms meet the condition, and no small number between them does. */
function members(text: string): Phrase | undefined {
  const [letter, words] = MEMBERS.exec(text)?.slice(1).filter(Boolean) ?? [];
  const condition = words === undefined || hasProse(words) ? undefined : attempt(() => parseCondition(words));
  if (!letter || !condition || unknownsOf(condition).join() !== letter) return undefined;
  return ({ entry: { terms } }) => {
    const first = max(-LAST_CANDIDATE, terms.values[0] ?? 0n);
    const last = min(LAST_CANDIDATE, terms.values.at(-1) ?? 0n);
    const values = Array.from({ length: Math.max(0, Number(last - first) + 1) }, (_, i) =>
      BigInt(terms.values.includes(first + BigInt(i))),
    );
    const b = {
      ...termsBinding("b", { offset: first, values }),
      about: "1 at the terms of a, and 0 between them",
    };
    const ofTerms = toText(substitute(condition, new Map([[letter, build.call("a", build.variable("n"))]])));
    const between =
      last > first + 2n ? `. [${words}] = b(${letter}) for ${first} <= ${letter} <= ${last}` : "";
    return {
      formulas: [{ text: ofTerms + between, bindings: [b] }],
      reason: "convention: it does not give these terms",
    };
  };
}

export const SEQUENCE_PHRASES: readonly PhraseKind[] = [
  { name: "a period", cue: /periodic/i, read: periodic, example: ["A000035", "Periodic with period 2"] },
  {
    name: "a repeated list",
    cue: /: repeat/i,
    read: repeated,
    example: ["A000035", "Period 2: repeat [0, 1]"],
  },
  {
    name: "the numbers that meet a condition",
    cue: /^(?:\w+ = )?\{|^(?:\w+ )?[kmn] (?:such that|is (?:in|a term))/i,
    read: members,
    example: ["A000290", "Numbers n such that floor(sqrt(n))^2 = n"],
  },
  {
    name: "an inverse",
    cue: /^inverse/i,
    read: inverse,
    example: ["A000027", "Inverse permutation of A000027"],
  },
  {
    name: "a constant, or a formula in whole sequences",
    cue: /^(?:decimal expansion|equals)/i,
    read: constant,
    example: ["A002193", "Decimal expansion of sqrt(2)"],
  },
];
