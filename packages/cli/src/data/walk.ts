import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "@seqcheck/exact";
import { isExport, isNamedAsBulk, statOf } from "./layout.ts";
import { type OnError, reading } from "./mistakes.ts";

const CANDIDATE = /\.(?:seq|txt|jsonl?|ndjson|ya?ml)(?:\.gz)?$/i;

/** Symbolic links may lead in a circle, so a folder that was `seen` has no children. */
function childrenOf(folder: string, seen: Set<string>): Dirent[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The files below a folder that may be collections, entries or b-files, in the order of their names. */
export function* walk(folder: string, onError: OnError, seen = new Set<string>()): Generator<string> {
  const children = attempt(() => reading(folder, () => childrenOf(folder, seen)), onError) ?? [];
  // An export's files/ holds whatever authors uploaded; its b-files are found from their entries.
  const skipped = ["node_modules", ...(isExport(folder) ? ["files"] : [])];
  for (const child of children) {
    if (child.name.startsWith(".") || skipped.includes(child.name)) continue;
    const path = join(folder, child.name);
    const kind = child.isSymbolicLink() ? statOf(path) : child;
    if (kind?.isDirectory()) yield* walk(path, onError, seen);
    // A link that leads nowhere is listed, so that it is reported.
    else if ((kind?.isFile() ?? true) && (CANDIDATE.test(child.name) || isNamedAsBulk(path))) yield path;
  }
}
