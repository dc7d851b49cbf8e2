// What the scripts share. It uses only Node, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a program in the checkout, and ends this script if it fails. */
export function run(program, args, options = {}) {
  const env = { ...process.env, ...options.env };
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options, env });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export const node = (args, options) => run(process.execPath, args, options);

/** On Windows npm is a batch file, which needs a shell. */
export const npm = (args, options) => run("npm", args, { shell: process.platform === "win32", ...options });

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

function isInstalled() {
  const record = "node_modules/.package-lock.json";
  if (!existsSync(join(root, record))) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, { version, optional, devOptional }]) =>
      path === "" || optional || (path in installed ? installed[path].version === version : devOptional),
  );
}

/** Installs the dependencies and builds the command, unless both are as they should be. */
export function setUp() {
  if (!isInstalled()) npm(["ci", "--include=dev", "--loglevel=error"]);
  node(["scripts/build-lib.mjs"]);
}
