import { type Entry, InputError } from "@seqcheck/core";
import { type Input, readInput } from "./input.ts";
import {
  bfileNamedBy,
  entryNamedBy,
  exists,
  exportedBfiles,
  exportedEntry,
  isExport,
  isNamedAsBulk,
  statOf,
} from "./layout.ts";
import type { OnError } from "./mistakes.ts";
import { walk } from "./walk.ts";

/** What the names of files tell. */
interface Catalogue {
  readonly entries: Map<string, string>;
  readonly bfiles: Map<string, string>;
  /** The files that may hold any entry and have not been searched yet, last first. */
  readonly unsearched: string[];
}

/** A path that the user gave: a file, or a folder of them. A file is opened only when something needs it. */
export class Source {
  readonly isFolder: boolean;
  /** An export has hundreds of thousands of files, so it is not listed just to find one. */
  private readonly isExport: boolean;
  private listed?: readonly string[];
  private catalogued?: Catalogue;
  /** The files whose names do not tell their entries. They are read once. */
  private readonly inputs = new Map<string, Input>();
  private readonly found = new Map<string, Entry>();

  constructor(
    readonly path: string,
    private readonly onError: OnError,
  ) {
    if (path !== "-" && !exists(path)) throw new InputError("no such file or folder", { file: path });
    this.isFolder = statOf(path)?.isDirectory() ?? false;
    this.isExport = this.isFolder && isExport(path);
  }

  get files(): readonly string[] {
    this.listed ??= this.isFolder ? [...walk(this.path, this.onError)] : [this.path];
    return this.listed;
  }

  /** Those that may be the OEIS's bulk files. */
  get bulkFiles(): readonly string[] {
    if (this.isExport) return [];
    return this.isFolder ? this.files.filter(isNamedAsBulk) : this.files;
  }

  read(file: string): Input {
    const input = this.inputs.get(file) ?? readInput(file, !this.isFolder, this.onError);
    if (!this.soleEntryOf(file)) this.inputs.set(file, input);
    return input;
  }

  entry(id: string): Entry | undefined {
    const named = (file?: string) => this.entriesOf(file).find((entry) => entry.id === id);
    if (this.isExport) return named([exportedEntry(this.path, id)].find(exists));
    return named(this.catalogue.entries.get(id)) ?? this.search(id);
  }

  /** The path of an entry's b-file. */
  bfile(id: string): string | undefined {
    return this.isExport ? exportedBfiles(this.path, id).find(exists) : this.catalogue.bfiles.get(id);
  }

  private soleEntryOf(file: string): string | undefined {
    return this.isFolder ? entryNamedBy(file) : undefined;
  }

  private entriesOf(file: string | undefined): readonly Entry[] {
    const input = file === undefined ? undefined : this.read(file);
    return input?.kind === "entries" ? input.entries : [];
  }

  private search(id: string): Entry | undefined {
    const { unsearched } = this.catalogue;
    while (!this.found.has(id) && unsearched.length > 0) {
      for (const entry of this.entriesOf(unsearched.pop())) {
        if (!this.found.has(entry.id)) this.found.set(entry.id, entry);
      }
    }
    return this.found.get(id);
  }

  private get catalogue(): Catalogue {
    if (this.catalogued) return this.catalogued;
    const catalogue: Catalogue = { entries: new Map(), bfiles: new Map(), unsearched: [] };
    // Backwards, so that of two files for one entry the first stays.
    for (const file of this.files.toReversed()) {
      const [entry, bfile] = [this.soleEntryOf(file), bfileNamedBy(file)];
      if (entry) catalogue.entries.set(entry, file);
      else if (bfile) catalogue.bfiles.set(bfile, file);
      else if (!isNamedAsBulk(file)) catalogue.unsearched.push(file);
    }
    this.catalogued = catalogue;
    return catalogue;
  }
}
