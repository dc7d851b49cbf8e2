/** Entries and b-files from a server, through a cache that holds only what was read as good data. */

import { statSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { type Entry, InputError, readBfile, readEntries, type Terms } from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";
import { fileError, readText, writeAtomically } from "../files.ts";
import { type DownloadOptions, NO_SERVER } from "./download-options.ts";
import { bfileName } from "./layout.ts";
import { Server } from "./server.ts";

/** Entries get corrected, so a copy is trusted for a day. */
const FRESH_MILLISECONDS = 24 * 60 * 60 * 1000;

function defaultCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "seqcheck");
}

type Reader<T> = (text: string, file: string) => T | undefined;

const bfilePath = (id: string) => `${id}/${bfileName(id)}`;

/** Nothing, if the user has turned the server off. */
export const remoteFor = (options: DownloadOptions, warn: (message: string) => void): Remote | undefined =>
  options.oeisUrl === NO_SERVER ? undefined : new Remote(options, warn);

export class Remote {
  private readonly server: Server;
  private readonly folder: string;

  constructor(
    private readonly options: DownloadOptions,
    private readonly warn: (message: string) => void,
  ) {
    this.server = new Server({ ...options, url: options.oeisUrl });
    const server = options.oeisUrl.replace(/^https?:\/\/|\/+$/g, "").replace(/[^\w.-]/g, "_");
    this.folder = join(options.cache ?? defaultCache(), server);
  }

  /** An entry, and its text in the internal format. */
  record(id: string): Promise<{ entry: Entry; text: string } | undefined> {
    return this.load(`${id}.txt`, `search?q=id:${id}&fmt=text`, (text, file) => {
      const entry = readEntries(text, { file }).find((entry) => entry.id === id);
      return entry && { entry, text };
    });
  }

  async entry(id: string): Promise<Entry | undefined> {
    const entry = (await this.record(id))?.entry;
    if (entry === undefined) return undefined;
    // Its place in the cache is nothing that a report should point at.
    const formulas = entry.formulas.map(({ text }) => ({ text }));
    return { ...entry, file: undefined, nameLine: undefined, formulas };
  }

  bfile(id: string): Promise<Terms | undefined> {
    return this.load(bfileName(id), bfilePath(id), (text, file) => readBfile(text, { file }));
  }

  bfileUrl(id: string): string {
    return this.server.urlOf(bfilePath(id));
  }

  private async load<T>(name: string, path: string, read: Reader<T>): Promise<T | undefined> {
    const file = join(this.folder, name);
    // A copy that is missing or damaged is simply downloaded again.
    const cached = attempt(
      () => read(readText(file), file),
      () => {},
    );
    const { offline, refresh } = this.options;
    if (offline) return cached;
    if (cached && !refresh && Date.now() - statSync(file).mtimeMs < FRESH_MILLISECONDS) return cached;
    try {
      const text = await this.server.get(path);
      if (text === undefined) return undefined;
      const value = read(text, this.server.urlOf(path));
      if (value) await this.save(file, text);
      return value;
    } catch (error) {
      if (!(cached && error instanceof InputError)) throw error;
      this.warn(`${error.describe()}; using the copy in the cache`);
      return cached;
    }
  }

  private async save(file: string, text: string): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true });
      await writeAtomically(file, text);
    } catch (error) {
      const fault = fileError(error, "write", this.folder);
      if (!(fault instanceof InputError)) throw fault;
      this.warn(`${fault.describe()}; the download is not cached`);
    }
  }
}
