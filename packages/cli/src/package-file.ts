import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A file that comes with seqcheck, by its path from the package's root, which is above this module, bundled or not. */
export function packageFile(path: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, path))) {
    if (folder === dirname(folder)) throw new Error(`${path} is missing from this copy of seqcheck`);
    folder = dirname(folder);
  }
  return join(folder, path);
}
