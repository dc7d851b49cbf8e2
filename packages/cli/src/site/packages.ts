/** The packages that only a site needs. site/package.json lists them, and a plain install goes without. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { InputError } from "@seqcheck/exact";
import { packageFile } from "../package-file.ts";
import { shellWord } from "../shell-word.ts";

/** The `node_modules` that has them all: the site's own, or that of a checkout. */
export function findPackages(manifest = packageFile("site/package.json")): string {
  const names = Object.keys(JSON.parse(readFileSync(manifest, "utf8")).dependencies);
  const site = dirname(manifest);
  const folder = [site, dirname(site)]
    .map((parent) => join(parent, "node_modules"))
    .find((modules) => names.every((name) => existsSync(join(modules, name, "package.json"))));
  if (folder) return folder;
  const near = relative(".", site);
  const prefix = near.startsWith("..") || isAbsolute(near) ? site : near;
  throw new InputError(
    `a site needs packages that checking does not. Add them, and then run this again:\n  npm install --prefix ${shellWord(prefix)}`,
  );
}
