/** The lines around a formula may qualify it: the opening of a block, or the rest of a sentence. */
import type { Entry } from "../../oeis/entry.ts";
import { withoutSignature } from "../../oeis/signature.ts";
import { isHarmless } from "../split/prose.ts";

const OPENS = /[:,=+*/([-]$|\b(?:where|with|and|then|if|by|have|that)$/;
const CONTINUES = /^(?:[-+*/=)]|(?:with|for|if|and|when|otherwise|else|except)\b)/;
const SETS_CONTEXT =
  /^(?:let|if|suppose|assum|define|put|set|with|write|given|when|in the)|\b(?:offset|below|following)\b/i;

/** The first line of the contribution that holds the line at `index`: a block, or a run of unsigned lines. */
function contributionStart(lines: readonly string[], index: number): number {
  const mark = lines.findLastIndex(
    (line, i) => (i <= index && /\(Start\)/i.test(line)) || (i < index && /\(End\)/i.test(line)),
  );
  if (mark === index || (mark >= 0 && !/\(End\)/i.test(lines[mark] as string))) return mark;
  return 1 + lines.findLastIndex((line, i) => i < index && withoutSignature(line) !== line.trimEnd());
}

export function caveatFromNeighbours({ formulas }: Entry, index: number): string | undefined {
  const lines = formulas.map(({ text }) => text);
  const text = (i: number) => withoutSignature(lines[i] ?? "").trim();
  const next = text(index + 1);
  if (
    /^where\b/i.test(next) ||
    (CONTINUES.test(next) && !text(index).endsWith(".")) ||
    /[,+*/=-]$/.test(text(index))
  )
    return "context: the next line continues this one";
  for (let i = contributionStart(lines, index); i < index; i++) {
    if ((OPENS.test(text(i)) && !isHarmless(text(i))) || SETS_CONTEXT.test(text(i)))
      return `context: line ${i + 1} may set a condition`;
  }
  return undefined;
}
