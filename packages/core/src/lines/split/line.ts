/** The first stage: a line as it stands in the entry, to passages. */
import type { Scope } from "@seqcheck/formula";
import { withoutSignature } from "../../oeis/signature.ts";
import { type Passage, passagesOf } from "./passages.ts";
import { EXCERPT } from "./prose.ts";
import { PARAPHRASES, respell, SPELLINGS } from "./spellings/index.ts";

export interface Line {
  /** Respelled, and without its signature. */
  readonly text: string;
  readonly passages: readonly Passage[];
  /** All that is in no formula. */
  readonly remarks: readonly string[];
  /** It does not itself say what it claims of a(n): that was taken from words, or from an expression alone. */
  readonly isParaphrased: boolean;
}

/** Finding formulas in prose takes more than linear time. Real lines are well under half as long. */
const LONGEST_LINE = 5_000;

const unreadable = (text: string, reason: string): Line => ({
  text,
  passages: [{ kind: "words", text: "", reason }],
  remarks: [],
  isParaphrased: false,
});

export function split(written: string, scope: Scope): Line {
  if (written.length > LONGEST_LINE)
    return unreadable(
      `${written.slice(0, EXCERPT)}...`,
      `limit: a line of more than ${LONGEST_LINE} characters`,
    );
  const exact = respell(withoutSignature(written).replace(/\s+/g, " "), SPELLINGS);
  const text = respell(exact, PARAPHRASES);
  if (!/\w/.test(text)) return unreadable(written, "no formula: a signature or a block's mark");
  const passages = passagesOf(text, scope);
  return {
    text,
    passages,
    remarks: passages.flatMap((passage) =>
      passage.kind === "formula" ? [passage.before, passage.after] : passage.text,
    ),
    isParaphrased:
      text !== exact || passages.some((passage) => passage.kind === "formula" && passage.isExpression),
  };
}
