/** From the command line to the jobs that it asks for. */

import { isAbsolute, relative } from "node:path";
import { type Entry, InputError, readTerms, standingOf, type Terms } from "@seqcheck/core";
import { attempt, onMistake } from "@seqcheck/exact";
import { termsAgainst } from "../data/against.ts";
import { NO_SERVER, whyMissing } from "../data/download-options.ts";
import type { Faults } from "../data/faults.ts";
import { numberOf } from "../data/layout.ts";
import { remoteFor } from "../data/remote.ts";
import { Resolver } from "../data/resolver.ts";
import { Source } from "../data/source.ts";
import { integerArgument } from "../integers.ts";
import { packageFile } from "../package-file.ts";
import { fileTasks, warnOfStanding, weightOf } from "./file-tasks.ts";
import type { Task } from "./messages.ts";
import type { Options } from "./options.ts";

export interface Plan {
  readonly tasks: AsyncIterable<Task>;
  /** The sum of the tasks' shares: about the bytes of input. */
  readonly size: number;
  readonly lookUp: (id: string) => Promise<Entry | undefined>;
  /** Whether looking an entry up would need no download, and give no warning. */
  readonly isAtHand: (id: string) => boolean;
  /** The entries looked up so far that only `--download` could have found. */
  readonly lacking: ReadonlySet<string>;
}

/** In a checkout its path is relative, which is what annotations need. */
function builtInCollection(): string {
  const path = packageFile("packages/core/collections/red-black.yaml");
  const short = relative(".", path);
  return short.startsWith("..") || isAbsolute(short) ? path : short;
}

async function subjectOf(options: Options, resolver: Resolver): Promise<Terms | undefined> {
  const { against, terms, column } = options;
  const offset = options.offset === undefined ? undefined : await integerArgument(options.offset, "--offset");
  if (against !== undefined) return termsAgainst(against, resolver, { offset, column, downloads: options });
  return terms === undefined ? undefined : readTerms(terms, offset);
}

export function plan(targets: readonly string[], options: Options, faults: Faults): Plan {
  const { formula, oeisUrl } = options;
  const ids = [...new Set(targets.flatMap((target) => numberOf(target) ?? []))];
  const paths = targets.filter((target) => numberOf(target) === undefined);
  if (targets.length === 0 && formula === undefined) paths.push(builtInCollection());
  const checked = paths.flatMap((path) => attempt(() => new Source(path, faults.error), faults.error) ?? []);
  const data = (options.data ?? []).map((path) => new Source(path, faults.warn));
  // A run over files should give the same report on every machine, and a folder may refer to thousands of entries.
  const mayDownload = ids.length > 0 || formula !== undefined || options.download;
  const remote = mayDownload ? remoteFor(options, faults.warn) : undefined;
  const resolver = new Resolver([...checked, ...data], faults.warn, remote, faults.error);
  const lacking = new Set<string>();

  async function entryTask(id: string): Promise<Task> {
    const entry = await resolver.subject(id, faults.error);
    if (entry === undefined) {
      const isListed = resolver.atHand(id) !== undefined;
      throw new InputError(
        whyMissing(id, options) + (isListed ? "; a b-file or a bulk file has no formulas" : ""),
      );
    }
    warnOfStanding(entry, faults);
    return { job: { kind: "entry", entry }, share: 1 };
  }

  async function lookUp(id: string): Promise<Entry | undefined> {
    // A typed formula is about the sequences that it names, so it gets their b-files too.
    const entry = await resolver.reference(id, formula !== undefined);
    if (entry === undefined && !remote && oeisUrl !== NO_SERVER) lacking.add(id);
    if (entry) warnOfStanding(entry, faults);
    // Its own formulas would only be copied to the worker, and never read.
    return entry && { ...entry, formulas: [] };
  }

  function isAtHand(id: string): boolean {
    const entry = resolver.atHand(id);
    return entry !== undefined && !standingOf(entry);
  }

  async function* tasks(): AsyncIterable<Task> {
    if (formula !== undefined) {
      yield {
        job: { kind: "formula", text: formula, subject: await subjectOf(options, resolver) },
        share: 1,
      };
    }
    yield* fileTasks(checked, resolver, faults);
    for (const id of ids) {
      const task = await entryTask(id).catch(onMistake(faults.error));
      if (task) yield task;
    }
  }

  const size = checked.flatMap(({ files }) => files).reduce((sum, file) => sum + weightOf(file), ids.length);
  return { tasks: tasks(), size: size || 1, lookUp, isAtHand, lacking };
}
