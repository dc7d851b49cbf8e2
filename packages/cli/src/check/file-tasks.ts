import { resolve } from "node:path";
import { type Entry, InputError, standingOf } from "@seqcheck/core";
import type { Faults } from "../data/faults.ts";
import type { Input } from "../data/input.ts";
import { statOf } from "../data/layout.ts";
import type { Resolver } from "../data/resolver.ts";
import type { Source } from "../data/source.ts";
import type { Task } from "./messages.ts";

/** The work of checking a file, roughly. */
export const weightOf = (file: string): number => statOf(file)?.size ?? 0;

/** A collection is shared among threads in parts of about this much text; each thread must first read all of it. */
const PART_CHARACTERS = 3000;

export function warnOfStanding(entry: Entry, faults: Faults): void {
  const standing = standingOf(entry);
  if (standing) faults.warn(standing);
}

function* tasksOf(input: Input, file: string, resolver: Resolver, faults: Faults): Iterable<Task> {
  if (input.kind === "collection") {
    const parts = Math.ceil((input.text.length + 1) / PART_CHARACTERS);
    const share = weightOf(file) / parts;
    for (let part = 0; part < parts; part++) yield { job: { ...input, file, part, parts }, share };
  } else if (input.kind === "document") {
    yield { job: { kind: "document", text: input.text, file }, share: weightOf(file) };
  } else if (input.kind === "entries") {
    const share = weightOf(file) / input.entries.length;
    if (input.warning) faults.warn(`${file}: ${input.warning}`);
    for (const entry of input.entries) {
      if (entry.formulas.length > 0 || input.entries.length === 1) warnOfStanding(entry, faults);
      yield { job: { kind: "entry", entry: resolver.extended(entry, faults.error) }, share };
    }
  }
}

/** A path with nothing to check in it is a mistake: to pass it would hide that. */
function complaint(
  { isFolder }: Source,
  kinds: ReadonlySet<Input["kind"]>,
  alone: boolean,
): string | undefined {
  if (kinds.has("collection") || kinds.has("document") || kinds.has("entries") || kinds.has("unreadable"))
    return undefined;
  // B-files may be named beside their entries.
  if (kinds.has("bfile") && !alone) return undefined;
  if (isFolder) return "no collection or OEIS entry is in this folder";
  if (kinds.has("stripped") || kinds.has("names"))
    return "a bulk file has no formula lines; give it as --data";
  const what = kinds.has("bfile") ? "a b-file has no formulas" : "this is no collection and no OEIS entry";
  return `${what}; to check a formula against a b-file, use --formula and --against`;
}

/** A task for each collection and each entry under the paths, once even if paths overlap. */
export function* fileTasks(sources: readonly Source[], resolver: Resolver, faults: Faults): Iterable<Task> {
  const seen = new Set<string>();
  const surveyed = new Map<Source, Set<Input["kind"]>>();
  for (const source of sources) {
    const kinds = new Set<Input["kind"]>();
    surveyed.set(source, kinds);
    for (const file of source.files) {
      const input = source.read(file);
      kinds.add(input.kind === "entries" && input.entries.length === 0 ? "other" : input.kind);
      if (!seen.has(resolve(file))) yield* tasksOf(input, file, resolver, faults);
      seen.add(resolve(file));
    }
  }
  const alone = ![...surveyed.values()].some((kinds) => kinds.has("entries") || kinds.has("collection"));
  for (const [source, kinds] of surveyed) {
    const message = complaint(source, kinds, alone);
    if (message) faults.error(new InputError(message, { file: source.path }));
  }
}
