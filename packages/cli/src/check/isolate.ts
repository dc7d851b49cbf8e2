import type { Entry, Result } from "@seqcheck/core";
import type { Reply } from "./messages.ts";

const idOf = (entry: Entry, index: number) => `${entry.id}:${index + 1}`;

/** The other lines are blanked, not removed, so that each keeps its position. */
const keeping = (entry: Entry, keep: (index: number) => boolean): Entry => ({
  ...entry,
  formulas: entry.formulas.map((formula, index) => (keep(index) ? formula : { ...formula, text: "" })),
});

/** Checks an entry. If that crashes, the lines that crash alone are `undecided`, and the rest are checked without them. */
export async function checkIsolated(
  entry: Entry,
  check: (entry: Entry) => Promise<Reply>,
): Promise<readonly Result[]> {
  if (entry.formulas.length === 0) return [];
  const whole = await check(entry);
  if (whole.kind === "done") return whole.results;
  const crashes = new Map<number, string>();
  for (const index of entry.formulas.keys()) {
    const alone =
      entry.formulas.length === 1 ? whole : await check(keeping(entry, (other) => other === index));
    if (alone.kind !== "done") crashes.set(index, alone.message);
  }
  const rest = await check(keeping(entry, (index) => !crashes.has(index)));
  return entry.formulas.flatMap(({ text, line }, index): readonly Result[] => {
    const id = idOf(entry, index);
    if (rest.kind === "done" && !crashes.has(index)) return rest.results.filter((result) => result.id === id);
    const reason = `internal error: ${crashes.get(index) ?? whole.message}`;
    return [
      { id, formula: text, origin: "entry", verdict: "undecided", tested: 0, reason, file: entry.file, line },
    ];
  });
}
