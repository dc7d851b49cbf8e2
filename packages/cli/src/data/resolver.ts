/** What an A-number stands for: its entry, with the terms of its b-file. */

import { basename, dirname } from "node:path";
import {
  type Bulk,
  type Entry,
  extendEntry,
  InputError,
  noticeIn,
  readBfile,
  type Terms,
} from "@seqcheck/core";
import { attempt, onMistake } from "@seqcheck/exact";
import { readText } from "../files.ts";
import { bulksIn } from "./bulk.ts";
import { bfileNamedBy, bfilesBeside, listing } from "./layout.ts";
import type { OnError } from "./mistakes.ts";
import type { Remote } from "./remote.ts";
import type { Source } from "./source.ts";

// The export's .lfsconfig excludes every file, so a plain `git lfs pull` fetches nothing.
const LFS_POINTERS =
  "some b-files are Git LFS pointers, and are not used; `git lfs pull -X ''` fetches them, or with `-I FOLDER` some of them";

/** Asks the sources in their order, then their bulk files, then the server if there is one. */
export class Resolver {
  /** The b-files in each folder that was looked at. */
  private readonly folders = new Map<string, ReadonlySet<string>>();
  private bulkFiles?: readonly Bulk[];

  /**
   * `warn` is told of each fault that only leaves a check with less data. `onContradiction` is told of a b-file that
   * disagrees with its entry, which leaves it unknown what the sequence is.
   */
  constructor(
    private readonly sources: readonly Source[],
    private readonly warn: OnError,
    private readonly remote?: Remote,
    private readonly onContradiction = warn,
  ) {}

  get bulks(): readonly Bulk[] {
    this.bulkFiles ??= bulksIn(this.sources, this.warn);
    return this.bulkFiles;
  }

  /** An entry that was asked for by its number. Throws if its download fails. */
  async subject(id: string, onError: OnError): Promise<Entry | undefined> {
    const local = this.local(id);
    return local ? this.extended(local, onError) : this.download(id, true);
  }

  /** An entry that a formula refers to. A b-file alone will do, and so will a line of a bulk file. */
  async reference(id: string, downloadBfile: boolean): Promise<Entry | undefined> {
    return this.atHand(id) ?? this.download(id, downloadBfile).catch(onMistake(this.warn));
  }

  /** As `reference`, with no download. */
  atHand(id: string): Entry | undefined {
    const local = this.local(id);
    if (local) return this.extended(local);
    const file = this.bfilePath(id);
    const terms = file === undefined ? undefined : this.bfile(file);
    if (terms) return { id, name: "", terms, keywords: [], formulas: [] };
    return this.bulks.reduce<Entry | undefined>(
      (entry, bulk) => entry ?? attempt(() => bulk.entry(id), this.warn),
      undefined,
    );
  }

  /** The entry as the first source that has it gives it. */
  local(id: string): Entry | undefined {
    return this.sources.reduce<Entry | undefined>((entry, source) => entry ?? source.entry(id), undefined);
  }

  /** The entry with the terms of its b-file, if one is at hand and the two agree. */
  extended(entry: Entry, onError = this.warn): Entry {
    const file = this.bfileOf(entry);
    return file === undefined ? entry : this.extend(entry, this.bfile(file, onError), file);
  }

  /** The path of the b-file that lies beside an entry, or else under a source. */
  bfileOf({ id, file }: Pick<Entry, "id" | "file">): string | undefined {
    const beside = file === undefined ? [] : bfilesBeside(file, id);
    return beside.find((path) => this.namesIn(dirname(path)).has(basename(path))) ?? this.bfilePath(id);
  }

  /** The terms of a b-file, or nothing if it cannot be read. */
  bfile(file: string, onError = this.warn): Terms | undefined {
    return attempt(() => {
      const text = readText(file);
      const notice = noticeIn(text);
      if (notice === undefined) return readBfile(text, { file });
      if (notice !== "a Git LFS pointer")
        throw new InputError(`expected a b-file, but this is ${notice}`, { file });
      this.warn(new InputError(LFS_POINTERS));
      return undefined;
    }, onError);
  }

  /** One look at a folder is quicker than a few at files for each of thousands of entries. */
  private namesIn(folder: string): ReadonlySet<string> {
    const names = this.folders.get(folder) ?? new Set(listing(folder).filter(bfileNamedBy));
    this.folders.set(folder, names);
    return names;
  }

  private extend(entry: Entry, terms: Terms | undefined, file?: string): Entry {
    return (terms && attempt(() => extendEntry(entry, terms, file), this.onContradiction)) ?? entry;
  }

  private bfilePath(id: string): string | undefined {
    return this.sources.reduce<string | undefined>((path, source) => path ?? source.bfile(id), undefined);
  }

  private async download(id: string, withBfile: boolean): Promise<Entry | undefined> {
    const { remote } = this;
    const entry = await remote?.entry(id);
    if (entry === undefined || this.bfilePath(id)) return entry && this.extended(entry);
    if (!withBfile || entry.terms.values.length === 0) return entry;
    return this.extend(entry, await remote?.bfile(id).catch(onMistake(this.warn)), remote?.bfileUrl(id));
  }
}
