import { lstatSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "@seqcheck/exact";
import { reading } from "../data/mistakes.ts";
import { fileError } from "../files.ts";

export type NewFile = readonly [path: string, content: string | Uint8Array];

/** Writes all of the files or none, and replaces nothing. */
export async function create(files: readonly NewFile[]): Promise<void> {
  const taken = files.find(([path]) => reading(path, () => lstatSync(path, { throwIfNoEntry: false })));
  if (taken) throw new InputError("already exists, so nothing was written", { file: taken[0] });
  const written: string[] = [];
  for (const [path, content] of files) {
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content, { flag: "wx" });
      written.push(path);
    } catch (error) {
      await Promise.all(written.map((file) => rm(file)));
      throw fileError(error, "write", path);
    }
  }
}
