/** Puts a built site in the user's folder. It replaces the files of an earlier build, and no others. */
import { cpSync, existsSync, lstatSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@seqcheck/exact";
import { fileError } from "../files.ts";

/** Each build lists its files here; see astro.config.mjs. */
const LIST = ".seqcheck-site.json";

function filesOf(folder: string): string[] {
  const file = join(folder, LIST);
  if (!existsSync(file)) return [];
  try {
    const { files }: { files: string[] } = JSON.parse(readFileSync(file, "utf8"));
    return files.filter((path) => !path.split(/[\\/]/).includes(".."));
  } catch {
    throw new InputError("damaged, so the files of the earlier site are not known; remove its folder", {
      file,
    });
  }
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  try {
    for (let parent = dirname(path); parent !== "."; parent = dirname(parent))
      rmdirSync(join(folder, parent));
  } catch {
    // It holds something else.
  }
}

export function publish(built: string, folder: string): void {
  try {
    const [files, earlier] = [new Set(filesOf(built)), new Set(filesOf(folder))];
    const isInTheWay = (path: string) => {
      const found = !earlier.has(path) && lstatSync(join(folder, path), { throwIfNoEntry: false });
      return found && found.size > 0;
    };
    const taken = [...files].find(isInTheWay);
    if (taken !== undefined) {
      const message = "is in the way, so nothing was written; remove it, or name another folder with -o";
      throw new InputError(message, { file: join(folder, taken) });
    }
    for (const path of earlier) if (!files.has(path)) removeWithEmptyFolders(folder, path);
    cpSync(built, folder, { recursive: true });
  } catch (error) {
    throw fileError(error, "write", folder);
  }
}
