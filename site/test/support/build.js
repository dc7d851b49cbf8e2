import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { parseHTML } from "linkedom";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Generous: the build checks every claim. */
export const BUILD_TIME = 600_000;

export const BASE = "/under/a-base/";
export const PUBLIC_ADDRESS = `https://example.org${BASE}`;

/** Vitest sets these, and Astro would take them for its own. */
const FROM_VITEST = /^(?:BASE_URL|MODE|DEV|PROD|SSR|NODE_ENV|TEST|VITEST.*)$/;

/** Runs the build as `npm run build` does, for a collection's file or, without one, for the built-in collection. */
export async function build(name, collection = "") {
  const folder = join(root, "test-results", name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !FROM_VITEST.test(key)));
  const child = spawn(process.execPath, ["scripts/astro.mjs", "build", "--outDir", folder], {
    cwd: root,
    env: { ...env, NO_COLOR: "1", SEQCHECK_COLLECTION: collection, SEQCHECK_SITE_URL: PUBLIC_ADDRESS },
  });
  const [out, errors, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { folder, status, output: out + errors };
}

/** A site that must build: its files, and its pages by their paths under the base. */
export async function buildSite(name, collection) {
  const { folder, status, output } = await build(name, collection);
  if (status !== 0) throw new Error(output);
  const files = new Map(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]),
  );
  const pages = new Map(
    [...files]
      .filter(([path]) => path.endsWith(".html"))
      .map(([path, bytes]) => [path.replace(/index\.html$/, ""), parseHTML(`${bytes}`).document]),
  );
  return { folder, files, pages };
}

/** The file that a static host sends for an address's path, if it has one. */
export function fileAt(pathname) {
  if (!pathname.startsWith(BASE)) return undefined;
  return decodeURIComponent(pathname.slice(BASE.length)).replace(/(?<=^|\/)$/, "index.html");
}
