/** The worker's answers, as parts of the page: a file for each kind of answer. */
import type { Answer } from "../messages.ts";
import { bfileOf } from "./bfile.ts";
import { findingsOf } from "./findings.ts";
import { guessesOf } from "./guesses.ts";

export async function outcomeOf(answer: Answer): Promise<HTMLElement[]> {
  if (answer.kind === "findings") return findingsOf(answer);
  return answer.kind === "guesses" ? guessesOf(answer) : [bfileOf(answer)];
}
