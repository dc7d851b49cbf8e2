/** A formula that fails is refuted only if it was surely read as meant. These are the grounds for doubt. */
import { calls, descendants, freeVariables, type Statement, standardFunction } from "@seqcheck/formula";
import type { Entry } from "../oeis/entry.ts";
import { isHarmless } from "./prose.ts";
import { withoutSignature } from "./signature.ts";
import type { Subject } from "./subject.ts";

/** Under these keywords, `a(n)` in a formula is often the number that the terms spell, or a whole row. */
const KEYWORDS = new Map([
  ["cons", "the digits of a constant"],
  ["frac", "numerators or denominators"],
  ["cofr", "a continued fraction"],
  ["tabl", "a table"],
  ["tabf", "a table"],
]);

/** Authors differ on the signs of these. */
const UNSETTLED = ["Stirling1", "Bernoulli"];

/** What in the statement itself may be meant otherwise. */
export function doubtAbout(statement: Statement, { entry, scope }: Subject): string | undefined {
  const used = calls(statement);
  const keyword = entry.keywords.find((word) => KEYWORDS.has(word));
  if (
    keyword &&
    (statement.kind !== "proposition" || used.some(({ name, args }) => name === "a" && args.length === 1))
  )
    return `convention: the terms are ${KEYWORDS.get(keyword)}, and a(n) may not mean one of them`;
  const table = used.find(({ name, args }) => args.length === 2 && /^A\d+$/.test(name) && name !== entry.id);
  if (table) return `convention: ${table.name} does not say how its columns are numbered`;
  const unsettled = used.find(
    ({ name, args }) =>
      !scope.lookup(name, args.length) && UNSETTLED.includes(standardFunction(name, args.length)?.name ?? ""),
  );
  if (unsettled) return `convention: authors differ on the signs of ${unsettled.name}`;
  if (descendants(statement).some((node) => node.kind === "decimal" && node.digits.length > 4))
    return "approximate: a decimal stands for a longer number";
  if (statement.kind === "proposition" && freeVariables(statement).size > 1 && !statement.domain)
    return "no range: it has several variables, and fails for some of their values";
  return undefined;
}

const OPENS = /[:,=+*/([-]$|\b(?:where|with|and|then|if|by|have|that)$/;
const CONTINUES = /^(?:[-+*/=)]|(?:where|with|for|if|and|when|otherwise|else|except)\b)/;
const SETS_CONTEXT =
  /^(?:let|if|for|suppose|assum|define|put|set|with|write|given|when|in the)|\b(?:offset|below|following)\b/i;

/** Whether the lines around may qualify this one: a block's opening, or the rest of a sentence. */
export function doubtFromNeighbours({ formulas }: Entry, index: number): string | undefined {
  const raw = (i: number) => formulas[i]?.text ?? "";
  const text = (i: number) => withoutSignature(raw(i)).trim();
  const isOpen = (i: number) => OPENS.test(text(i)) && !isHarmless(text(i)) && !/\(End\)/i.test(raw(i));
  if ((CONTINUES.test(text(index + 1)) && !/\.$/.test(text(index))) || /^where\b/.test(text(index + 1)))
    return "context: the next line continues this one";
  let start = index;
  while (start >= 0 && !/\(Start\)/i.test(raw(start)) && (start === index || !/\(End\)/i.test(raw(start))))
    start--;
  const isInBlock = /\(Start\)/i.test(raw(start)) && (start === index || !/\(End\)/i.test(raw(start)));
  let first = isInBlock ? start : index;
  // Outside a block, an unsigned run of lines may be one contribution.
  while (!isInBlock && first > 0 && text(first - 1) === raw(first - 1).trim()) first--;
  for (let i = first; i < index; i++) {
    if (
      (isOpen(i) && (isInBlock || i === index - 1 || text(i).endsWith(":"))) ||
      (isInBlock && SETS_CONTEXT.test(text(i)))
    )
      return `context: line ${i + 1} may set a condition`;
  }
  return undefined;
}
