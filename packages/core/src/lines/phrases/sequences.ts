/** Sentences about the whole sequence. */
import { attempt } from "@seqcheck/exact";
import { parseExpr, unknownsOf } from "@seqcheck/formula";
import { hasProse } from "../split/prose.ts";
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
    const digit = `a(n) = floor(abs(${body})*10^(n + ${1n - 2n * terms.offset})) mod 10`;
    const isSure = unknownsOf(expr).length === 0;
    const reason = "convention: it does not give these terms";
    if (keywords.includes("cons") || /^d/i.test(lead))
      return { formulas: [{ text: digit }], ...(!isSure && { reason }) };
    return { formulas: [{ text: `a(n) = ${body}` }], reason };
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
