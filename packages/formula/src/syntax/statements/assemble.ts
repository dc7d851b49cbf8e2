import type { Formula, Proposition, Statement } from "../../tree/ast.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { finish } from "./drafts.ts";
import type { Phrase } from "./phrases.ts";
import { Sentence } from "./sentence.ts";

/**
 * Decides what each condition governs. One that follows a statement governs it, and the statements before it
 * in the sentence that have none; one that comes first governs the rest of the sentence.
 */
export function assemble(cursor: Cursor, phrases: readonly Phrase[]): Formula {
  const statements: Statement[] = [];
  const where: Proposition[] = [];
  for (const sentence of sentences(phrases)) {
    const drafts = new Sentence(cursor, sentence).drafts;
    const main = finish(
      cursor,
      drafts.filter((draft) => !draft.local),
    );
    where.push(
      ...propositions(
        finish(
          cursor,
          drafts.filter((draft) => draft.local),
        ),
      ),
    );
    const heading = sentence.find((phrase) => phrase.kind === "rules");
    if (!heading) statements.push(...main);
    else {
      const { combine, completely } = heading;
      const before = drafts.filter((draft) => !draft.local && draft.offset < heading.offset).length;
      const rules = propositions(main.slice(before));
      statements.push(...main.slice(0, before), { kind: "multiplicative", combine, completely, rules });
    }
  }
  if (statements.length === 0) cursor.abort("expected a statement, such as an equation", 0);
  return { statements, where };

  function propositions(found: readonly Statement[]): Proposition[] {
    return found.map((statement) =>
      statement.kind === "proposition" ? statement : cursor.abort("expected an equation", 0),
    );
  }
}

/** A full stop ends a sentence only if a new statement follows it. */
function sentences(phrases: readonly Phrase[]): Phrase[][] {
  const found: Phrase[][] = [];
  phrases.forEach((phrase, i) => {
    const next = phrases.slice(i).find(({ kind }) => kind !== "guard");
    const starts = phrase.separator === "." && (next?.kind === "statement" || next?.kind === "rules");
    if (starts || i === 0) found.push([]);
    found.at(-1)?.push(phrase);
  });
  return found;
}
