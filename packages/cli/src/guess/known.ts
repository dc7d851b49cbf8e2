import { Bulk, type Known, MatchScreen, type Terms } from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";
import { storedCandidates } from "../data/candidates.ts";
import type { Faults } from "../data/faults.ts";
import type { Progress } from "../progress.ts";

/** How many terms of a collection's sequence are computed. */
const DEPTH = 1000;
/** Terms that so many sequences may match say little, and could only be evidence for one of the earliest. */
const MAX_KNOWN = 1000;

/** The sequences of `--data` that may match some terms, and how many were looked at. */
export async function knownSequences(
  terms: Terms,
  paths: readonly string[],
  faults: Faults,
  progress: Progress,
): Promise<{ known: Known[]; searched: number }> {
  const screen = new MatchScreen(terms);
  const seen = new Set<string>();
  const known: Known[] = [];
  let searched = 0;
  for await (const candidates of storedCandidates(paths, DEPTH, faults, progress)) {
    if (candidates instanceof Bulk) {
      for (const { id, list } of candidates.lists()) {
        if (known.length >= MAX_KNOWN) break;
        if (seen.has(id)) continue;
        searched++;
        const entry = screen.admitsList(list) && attempt(() => candidates.entry(id), faults.warn);
        if (entry && !entry.keywords.includes("dead")) known.push(entry);
      }
      continue;
    }
    for (const { id, name, file, terms } of candidates) {
      if (known.length >= MAX_KNOWN) break;
      seen.add(id);
      searched++;
      // In a guess, `a` is the sequence that is guessed.
      if (screen.admits(terms)) known.push({ id: id === "a" ? "b" : id, name: name || file, terms });
    }
  }
  progress.clear();
  return { known, searched };
}
