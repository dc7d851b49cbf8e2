import { formulaBfile, InputError } from "@seqcheck/core";
import { asSentence } from "../../../lib/wording.ts";
import type { Bfile, Question } from "../messages.ts";
import { loadScope } from "../scope.ts";
import { integerIn } from "./fields.ts";

/** The whole file is held in memory. */
const MOST_BYTES = 50_000_000;
const FIRST_LINES = 8;
const LONGEST_LINE = 60;

const shortened = (line: string) =>
  line.length > LONGEST_LINE ? `${line.slice(0, 40)}…${line.slice(-10)}` : line;

function excerptOf(lines: readonly string[]): string {
  const shown =
    lines.length > FIRST_LINES + 2 ? [...lines.slice(0, FIRST_LINES), "…", ...lines.slice(-1)] : lines;
  return shown.map(shortened).join("\n");
}

export async function answer(question: Question): Promise<Bfile> {
  const remarks: string[] = [];
  const pieces = formulaBfile(question.formula, {
    from: integerIn("b-file from", question.from),
    to: integerIn("Up to index", question.to),
    definitions: question.definitions,
    builtins: await loadScope(),
    onLongTerm: (index) =>
      remarks.push(`The term at ${index} has over 1,000 digits, which is more than the OEIS usually takes.`),
    onNote: (note) => remarks.push(asSentence(note)),
  });
  const decoder = new TextDecoder();
  let text = "";
  for (const piece of pieces) {
    text += decoder.decode(piece);
    if (text.length > MOST_BYTES) {
      throw new InputError(
        `This page makes b-files of up to ${MOST_BYTES / 1e6} MB. The command seqcheck bfile goes further.`,
      );
    }
  }
  const lines = text.trimEnd().split("\n");
  const content = new Blob([text], { type: "text/plain" });
  return { kind: "bfile", content, lines: lines.length, excerpt: excerptOf(lines), remarks };
}
