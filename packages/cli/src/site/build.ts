/**
 * Runs Astro in a temporary copy of the site's source, laid out as a checkout is. So seqcheck's own folder may be
 * read-only, two builds can run at once, and Astro, which empties its output folder, never sees one of the user's.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { text } from "node:stream/consumers";
import type { Report } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import { packageFile } from "../package-file.ts";

export interface Build {
  /** The absolute path of a collection or a document; none for the built-in collection. */
  readonly source?: string;
  readonly report: Report;
  readonly url: URL;
  /** The `node_modules` with the site's packages. */
  readonly packages: string;
}

const COPIED = ["astro.config.mjs", "site", "packages"];
const LEFT_OUT = /^(?:site|packages\/\w+)\/(?:node_modules|test)$|^packages\/cli$/;

/** Astro would take these for settings of its own. */
const NOT_INHERITED = ["BASE_URL", "MODE", "DEV", "PROD", "SSR", "NODE_ENV"];

function stage({ report, packages }: Build): string {
  const root = dirname(packageFile("astro.config.mjs"));
  const copy = realpathSync(mkdtempSync(join(tmpdir(), "seqcheck-site-")));
  process.once("exit", () => rmSync(copy, { recursive: true, force: true }));
  const filter = (path: string) => !LEFT_OUT.test(relative(root, path).replaceAll(sep, "/"));
  for (const name of COPIED) cpSync(join(root, name), join(copy, name), { recursive: true, filter });
  symlinkSync(packages, join(copy, "node_modules"), "junction");
  writeFileSync(join(copy, "checked.json"), JSON.stringify(report));
  return copy;
}

/** The folder that holds the site, until this process ends. */
export async function buildSite(build: Build): Promise<string> {
  const cwd = stage(build);
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.includes(name))),
    ASTRO_TELEMETRY_DISABLED: "1",
    NO_COLOR: "1",
    SEQCHECK_COLLECTION: build.source ?? "",
    SEQCHECK_SITE_URL: build.url.href,
  };
  const astro = spawn(process.execPath, [join(build.packages, "astro/astro.js"), "build"], {
    cwd,
    env,
    stdio: ["ignore", "ignore", "pipe"],
  });
  process.prependOnceListener("exit", () => astro.kill("SIGKILL"));
  const [errors, [status]] = await Promise.all([text(astro.stderr), once(astro, "close")]);
  if (status !== 0) throw new InputError(`the site was not built.\n${errors.trim()}`);
  return join(cwd, "dist");
}
