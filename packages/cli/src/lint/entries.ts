/** This module loads the checker, so import it only once an entry is met. */
import {
  citationsIn,
  DRAFT_NUMBER,
  type Entry,
  emptyReplyIn,
  InputError,
  lintEntries,
  type Terms,
} from "@seqcheck/core";
import { onMistake } from "@seqcheck/exact";
import { type DownloadOptions, whyMissing } from "../data/download-options.ts";
import { Faults } from "../data/faults.ts";
import { bfileNamedBy, exists } from "../data/layout.ts";
import { type Remote, remoteFor } from "../data/remote.ts";
import { Resolver } from "../data/resolver.ts";
import { Source } from "../data/source.ts";
import { readText } from "../files.ts";
import { Progress } from "../progress.ts";
import type { FileSummary, Tell } from "./report.ts";

export interface EntryOptions extends DownloadOptions {
  readonly data?: readonly string[];
}

/** The entries of a text, or `only` one of them. */
interface Subject {
  readonly text: string;
  readonly file?: string;
  readonly only?: string;
  readonly bfile?: Terms;
}

export class EntryLinter {
  /** The b-files that were found for entries. Each is to be held to the strict format too. */
  readonly bfiles = new Set<string>();
  private readonly faults = new Faults(new Progress());
  private readonly remote?: Remote;
  private readonly resolver: Resolver;
  /** A draft with no number has the b-file that is named with it, if only one is. */
  private readonly draftBfile?: string;

  constructor(
    targets: readonly string[],
    private readonly options: EntryOptions,
  ) {
    const { warn } = this.faults;
    const files = targets.filter(exists);
    const sources = [
      // What is wrong with a target is told when its turn comes.
      ...files.map((path) => new Source(path, () => {})),
      ...(options.data ?? []).map((path) => new Source(path, warn)),
    ];
    this.remote = remoteFor(options, warn);
    this.resolver = new Resolver(sources, warn, options.download ? this.remote : undefined);
    const bfiles = files.filter(bfileNamedBy);
    if (bfiles.length === 1) [this.draftBfile] = bfiles;
  }

  lintText(text: string, file: string, tell: Tell): Promise<FileSummary> {
    return this.lint({ text, file }, tell);
  }

  async lintNumber(only: string, tell: Tell): Promise<FileSummary> {
    const file = this.resolver.local(only)?.file;
    if (file !== undefined) return this.lint({ text: readText(file), file, only }, tell);
    const record = await this.remote?.record(only);
    if (record === undefined) throw new InputError(whyMissing(only, this.options));
    const hasTerms = record.entry.terms.values.length > 0;
    const bfile = hasTerms ? await this.remote?.bfile(only).catch(onMistake(this.faults.warn)) : undefined;
    return this.lint({ text: record.text, only, bfile }, tell);
  }

  private bfileOf(entry: Entry): Terms | undefined {
    const file = this.resolver.bfileOf(entry) ?? (entry.id === DRAFT_NUMBER ? this.draftBfile : undefined);
    if (file === undefined) return undefined;
    this.bfiles.add(file);
    return this.resolver.bfile(file, () => {});
  }

  private async lint({ text, file, only, bfile }: Subject, tell: Tell): Promise<FileSummary> {
    const cited = new Map<string, Entry | undefined>();
    for (const id of citationsIn(text, { file, only }))
      cited.set(id, await this.resolver.reference(id, false));
    const library = (id: string) => cited.get(id) ?? this.resolver.atHand(id);
    const bfileOf = (entry: Entry) => this.bfileOf(entry) ?? bfile;
    let [entries, terms, errors] = [0, 0, 0];
    for (const { entry, problems } of lintEntries(text, { file, only, library, bfileOf })) {
      entries++;
      terms += entry?.terms.values.length ?? 0;
      errors += problems.filter(({ severity }) => severity === "error").length;
      await tell(problems);
    }
    if (entries === 0)
      throw new InputError(`no entry is here: this is ${emptyReplyIn(text) ?? "empty"}`, { file });
    const unseen = [...cited].flatMap(([id, entry]) => (entry ? [] : id));
    return { entries, terms, errors, fixable: 0, fixed: false, passed: errors === 0, unseen };
  }
}
