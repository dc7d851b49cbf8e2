import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { parseHTML } from "linkedom";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Generous: the build checks every claim. */
export const BUILD_TIME = 600_000;

export const BASE = "/under/a-base/";
export const PUBLIC_ADDRESS = `https://example.org${BASE}`;

/** Vitest sets these, and Astro would take them for its own. */
const FROM_VITEST = /^(?:BASE_URL|MODE|DEV|PROD|SSR|NODE_ENV|TEST|VITEST.*)$/;

async function run(args, settings = {}) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !FROM_VITEST.test(key)));
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...env, SEQCHECK_COLLECTION: "", ...settings },
  });
  const [out, errors, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  if (status !== 0) throw new Error(out + errors);
}

/** Builds with `seqcheck site`, which takes the `args`. */
export async function buildSite(name, ...args) {
  const folder = join(root, "test-results", name);
  rmSync(folder, { recursive: true, force: true });
  await run(["packages/cli/bin/seqcheck.js", "site", ...args, "-o", folder, "--url", PUBLIC_ADDRESS]);
  return readSite(folder);
}

/** Builds as `npm run build` does. */
export async function buildInCheckout(name, collection) {
  const folder = join(root, "test-results", name);
  const settings = { SEQCHECK_COLLECTION: collection, SEQCHECK_SITE_URL: PUBLIC_ADDRESS };
  await run(["scripts/astro.mjs", "build", "--outDir", folder], settings);
  return readSite(folder);
}

/** A site's files, and its pages by their paths under the base. */
function readSite(folder) {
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
