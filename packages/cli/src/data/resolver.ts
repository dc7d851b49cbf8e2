/** What an A-number stands for: its entry, with the terms of its b-file. */

import { type Entry, extendEntry, InputError, noticeIn, readBfile, type Terms } from "@seqcheck/core";
import { attempt, onMistake } from "@seqcheck/exact";
import { readText } from "../files.ts";
import { bfilesBeside, exists } from "./layout.ts";
import type { OnError } from "./mistakes.ts";
import type { Remote } from "./remote.ts";
import type { Source } from "./source.ts";

const LFS_POINTERS = "some b-files are Git LFS pointers, and are not used; `git lfs pull` fetches them";

const extend = (entry: Entry, terms: Terms | undefined, onError: OnError, file?: string): Entry =>
  (terms && attempt(() => extendEntry(entry, terms, file), onError)) ?? entry;

/** Asks the sources in their order, then the server if there is one. */
export class Resolver {
  /** `warn` is told of each fault that only leaves a check with less data. */
  constructor(
    private readonly sources: readonly Source[],
    private readonly warn: OnError,
    private readonly remote?: Remote,
  ) {}

  /** An entry that was asked for by its number. Throws if its download fails. */
  async subject(id: string, onError: OnError): Promise<Entry | undefined> {
    const local = this.local(id);
    return local ? this.extended(local, onError) : this.download(id, true);
  }

  /** An entry that a formula refers to. A b-file alone will do. */
  async reference(id: string, downloadBfile: boolean): Promise<Entry | undefined> {
    const local = this.local(id);
    if (local) return this.extended(local);
    const file = this.bfilePath(id);
    const terms = file === undefined ? undefined : this.bfile(file);
    if (terms) return { id, name: "", terms, keywords: [], formulas: [] };
    return this.download(id, downloadBfile).catch(onMistake(this.warn));
  }

  /** The entry as the first source that has it gives it. */
  local(id: string): Entry | undefined {
    return this.sources.reduce<Entry | undefined>((entry, source) => entry ?? source.entry(id), undefined);
  }

  /** The entry with the terms of its b-file, if one is at hand and the two agree. */
  extended(entry: Entry, onError = this.warn): Entry {
    const beside = entry.file === undefined ? [] : bfilesBeside(entry.file, entry.id);
    const file = beside.find(exists) ?? this.bfilePath(entry.id);
    return file === undefined ? entry : extend(entry, this.bfile(file, onError), onError, file);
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

  private bfilePath(id: string): string | undefined {
    return this.sources.reduce<string | undefined>((path, source) => path ?? source.bfile(id), undefined);
  }

  private async download(id: string, withBfile: boolean): Promise<Entry | undefined> {
    const entry = await this.remote?.entry(id);
    if (entry === undefined || this.bfilePath(id)) return entry && this.extended(entry);
    if (!withBfile || entry.terms.values.length === 0) return entry;
    return extend(entry, await this.remote?.bfile(id).catch(onMistake(this.warn)), this.warn);
  }
}
