/** What the words say of a name that stands in no equation, and which sequences the text is about. */
import type { Call } from "@seqcheck/formula";
import { CUSTOMS } from "../../check/customary.ts";
import { firstLine, type Sentence } from "../prose/index.ts";
import type { Glossary } from "./glossary.ts";
import { termIn } from "./terms.ts";
import { REFERS_BACK } from "./wording.ts";

const MOST_SUBJECTS = 4;

/** "Let $a_n$ be", "we denote by $a_n$", "where $a_n$ is". */
const introduces = (before: string, after: string) =>
  /^\s*(?:be|denotes?|counts?)\b/.test(after) ||
  /\b(?:denote\w*(?: \w+)*? by|write)\s*$/.test(before) ||
  (/\bwhere\s*$/.test(before) && /^\s*(?:is|are)\b/.test(after));

export class Mentions {
  /** The sequences named of late, the latest first: a list of terms is about one of them. */
  subjects: readonly Call[] = [];

  constructor(private readonly glossary: Glossary) {}

  add(term: Call): void {
    if (term.args.some(({ kind }) => kind === "variable"))
      this.subjects = [term, ...this.subjects].slice(0, MOST_SUBJECTS);
  }

  hear({ clauses, words }: Sentence): void {
    const all = words.join(" ");
    for (const { head, keyword } of CUSTOMS) {
      const term = keyword.test(all) && termIn(head, this.glossary);
      if (term) this.add(term);
    }
    for (const [i, clause] of clauses.entries()) {
      const term = clause.relations.length === 0 && termIn(clause.text, this.glossary);
      if (!term) continue;
      this.add(term);
      if (introduces(words[i] ?? "", words[i + 1] ?? "") && !REFERS_BACK.test(all))
        this.glossary.introduce(term, firstLine(clause), all);
    }
  }
}
