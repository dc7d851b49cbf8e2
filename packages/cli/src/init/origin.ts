/** Where this copy of seqcheck came from, so that a workflow can install the same one. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { packageFile } from "../package-file.ts";

/** What npm recorded when it installed the package in `root`: a URL, or the path of a tarball. */
function installedFrom(root: string): string | undefined {
  const modules = dirname(root);
  const record = join(modules, ".package-lock.json");
  if (!existsSync(record)) return undefined;
  const resolved: string | undefined = JSON.parse(readFileSync(record, "utf8")).packages?.[
    `node_modules/${basename(root)}`
  ]?.resolved;
  if (!resolved?.startsWith("file:")) return resolved;
  return [resolve(dirname(modules), resolved.slice("file:".length))].find(existsSync);
}

/** The remote and the commit of a clone. */
function clonedFrom(root: string): string | undefined {
  if (!existsSync(join(root, ".git"))) return undefined;
  const git = (...args: string[]) =>
    spawnSync("git", args, { cwd: root, encoding: "utf8" }).stdout?.trim() ?? "";
  const remote = git("remote", "get-url", "origin").replace(/^(\w+@[^/:]+):/, "ssh://$1/");
  return /^(?:https?|ssh):/.test(remote) ? `git+${remote}#${git("rev-parse", "HEAD")}` : undefined;
}

/** A workflow is public and has no SSH key, so an address goes by HTTPS and loses its user and password. */
const anonymous = (source: string) =>
  source
    .replace(/^git\+ssh:\/\/(?:[^/]*@)?([^/:]+)(?::\d+\/|[:/])/, "git+https://$1/")
    .replace(/(?<=^[\w+]+:\/\/)[^/]*@/, "");

/** A git URL with its commit, the URL of a tarball, or a tarball's absolute path; nothing if it is not known. */
export function originOfPackage(root = dirname(packageFile("astro.config.mjs"))): string | undefined {
  const source = installedFrom(root) ?? clonedFrom(root);
  return source && anonymous(source);
}
