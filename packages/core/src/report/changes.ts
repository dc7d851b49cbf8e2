import { difference } from "@seqcheck/guess";
import type { ReportedResult } from "./report.ts";

/** So many characters before a change tell where in the formula it is. */
const CONTEXT = 12;

/** Each change that a repair makes, in words, for where there is no colour. */
export function changesOf({ formula, repairOf = formula, repair = repairOf }: ReportedResult): string[] {
  const changes = [{ after: "", removed: "", added: "" }];
  let read = "";
  for (const { kind, text } of difference(repairOf, repair)) {
    if (kind !== "added") read += text;
    const latest = changes.at(-1);
    if (kind === "same") changes.push({ after: read, removed: "", added: "" });
    else if (latest) latest[kind] += text;
  }
  return changes
    .filter(({ removed, added }) => (removed + added).trim())
    .map(({ after, removed, added }) => {
      const [old, fresh] = [removed, added].map((text) => text.trim() && `"${text.trim()}"`);
      const edit = old && fresh ? `replace ${old} by ${fresh}` : old ? `remove ${old}` : `add ${fresh}`;
      const context = `${after.length > CONTEXT ? "..." : ""}${after.slice(-CONTEXT).trim()}`;
      const isAtEnd = !old && after === repairOf;
      return `${edit} ${isAtEnd ? "at the end" : after ? `after "${context}"` : "at the start"}`;
    });
}
