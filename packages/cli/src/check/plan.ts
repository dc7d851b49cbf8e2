/** From the command line to the jobs that it asks for. */

import { isAbsolute, relative } from "node:path";
import { type Entry, InputError, readBfile, readTerms, type Terms, toANumber } from "@seqcheck/core";
import { attempt, onMistake } from "@seqcheck/exact";
import type { Faults } from "../data/faults.ts";
import { exists } from "../data/layout.ts";
import { Remote } from "../data/remote.ts";
import { Resolver } from "../data/resolver.ts";
import { Source } from "../data/source.ts";
import { readText } from "../files.ts";
import { integerArgument } from "../integers.ts";
import { packageFile } from "../package-file.ts";
import { fileTasks, weightOf } from "./file-tasks.ts";
import type { Task } from "./messages.ts";
import { NO_SERVER, type Options } from "./options.ts";

export interface Plan {
  readonly tasks: AsyncIterable<Task>;
  /** The sum of the tasks' shares: about the bytes of input. */
  readonly size: number;
  readonly lookUp: (id: string) => Promise<Entry | undefined>;
  /** The entries looked up so far that only `--download` could have found. */
  readonly lacking: ReadonlySet<string>;
}

/** In a checkout its path is relative, which is what annotations need. */
function builtInCollection(): string {
  const path = packageFile("packages/core/collections/red-black.yaml");
  const short = relative(".", path);
  return short.startsWith("..") || isAbsolute(short) ? path : short;
}

/** A file that is named like an A-number is a file. */
function sortTargets(targets: readonly string[]): { ids: string[]; paths: string[] } {
  const numberOf = (target: string) => (exists(target) ? undefined : toANumber(target));
  return {
    ids: [...new Set(targets.flatMap((target) => numberOf(target) ?? []))],
    paths: targets.filter((target) => numberOf(target) === undefined),
  };
}

async function subjectOf({ against, terms, offset = "0" }: Options): Promise<Terms | undefined> {
  if (against !== undefined) return readBfile(readText(against), { file: against });
  return terms === undefined ? undefined : readTerms(terms, await integerArgument(offset, "--offset"));
}

function whyMissing({ oeisUrl, offline }: Options): string {
  if (oeisUrl === NO_SERVER) return "is not in --data, and downloads are off";
  if (offline) return "is not in --data or the cache, and --offline is set";
  return `is not in --data, and ${oeisUrl} has no such entry`;
}

function remoteFor(ids: readonly string[], options: Options, faults: Faults): Remote | undefined {
  const { formula, download, oeisUrl: url } = options;
  // A run over files should give the same report on every machine, and a folder may refer to thousands of entries.
  const wanted = ids.length > 0 || formula !== undefined || download;
  return wanted && url !== NO_SERVER ? new Remote({ ...options, url }, faults.warn) : undefined;
}

export function plan(targets: readonly string[], options: Options, faults: Faults): Plan {
  const { formula, oeisUrl } = options;
  const { ids, paths } = sortTargets(targets);
  if (targets.length === 0 && formula === undefined) paths.push(builtInCollection());
  const checked = paths.flatMap((path) => attempt(() => new Source(path, faults.error), faults.error) ?? []);
  const data = (options.data ?? []).map((path) => new Source(path, faults.warn));
  const remote = remoteFor(ids, options, faults);
  const resolver = new Resolver([...checked, ...data], faults.warn, remote);
  const lacking = new Set<string>();

  async function entryTask(id: string): Promise<Task> {
    const entry = await resolver.subject(id, faults.error);
    if (entry === undefined) throw new InputError(`${id} ${whyMissing(options)}`);
    return { job: { kind: "entry", entry }, share: 1 };
  }

  async function lookUp(id: string): Promise<Entry | undefined> {
    // A typed formula is about the sequences that it names, so it gets their b-files too.
    const entry = await resolver.reference(id, formula !== undefined);
    if (entry === undefined && !remote && oeisUrl !== NO_SERVER) lacking.add(id);
    return entry;
  }

  async function* tasks(): AsyncIterable<Task> {
    if (formula !== undefined) {
      yield { job: { kind: "formula", text: formula, subject: await subjectOf(options) }, share: 1 };
    }
    yield* fileTasks(checked, resolver, faults.error);
    for (const id of ids) {
      const task = await entryTask(id).catch(onMistake(faults.error));
      if (task) yield task;
    }
  }

  const size = checked.flatMap(({ files }) => files).reduce((sum, file) => sum + weightOf(file), ids.length);
  return { tasks: tasks(), size: size || 1, lookUp, lacking };
}
