import type { Entry, Result } from "@seqcheck/core";
import type { Reply } from "./messages.ts";

/** The name and the formula lines, with the ids of their results. */
const partsOf = ({ id, name, nameLine, formulas }: Entry) => [
  { id: `${id}:name`, text: name, line: nameLine },
  ...formulas.map((formula, index) => ({ id: `${id}:${index + 1}`, ...formula })),
];

/** The other parts are blanked, not removed, so that each keeps its position. */
const keeping = (entry: Entry, keep: (part: number) => boolean): Entry => ({
  ...entry,
  name: keep(0) ? entry.name : "",
  formulas: entry.formulas.map((formula, index) => (keep(index + 1) ? formula : { ...formula, text: "" })),
});

/** Checks an entry. If that crashes, the parts that crash alone are `undecided`, and the rest are checked without them. */
export async function checkIsolated(
  entry: Entry,
  check: (entry: Entry) => Promise<Reply>,
): Promise<readonly Result[]> {
  const whole = await check(entry);
  if (whole.kind === "done") return whole.results;
  const parts = partsOf(entry);
  const crashes = new Map<number, string>();
  for (const index of parts.keys()) {
    const alone = await check(keeping(entry, (other) => other === index));
    if (alone.kind !== "done") crashes.set(index, alone.message);
  }
  const rest = await check(keeping(entry, (index) => !crashes.has(index)));
  return parts.flatMap(({ id, text, line }, index): readonly Result[] => {
    if (rest.kind === "done" && !crashes.has(index)) return rest.results.filter((result) => result.id === id);
    const reason = `internal error: ${crashes.get(index) ?? whole.message}`;
    return [
      { id, formula: text, origin: "entry", verdict: "undecided", tested: 0, reason, file: entry.file, line },
    ];
  });
}
