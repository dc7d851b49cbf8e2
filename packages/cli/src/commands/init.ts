import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, isAbsolute, join, relative, sep } from "node:path";
import {
  createBaseline,
  createReport,
  formatReport,
  InputError,
  isDocumentFile,
  writeBaseline,
} from "@seqcheck/core";
import type { Command } from "commander";
import { reading } from "../data/mistakes.ts";
import { readText } from "../files.ts";
import { create, type NewFile } from "../init/create.ts";
import { originOfPackage } from "../init/origin.ts";
import { print } from "../output.ts";
import { packageFile } from "../package-file.ts";
import { shellWord } from "../shell-word.ts";

const COLLECTION = "collection.yaml";
// The starter's workflows name this one.
const BASELINE = "baseline.json";
const CHECK_WORKFLOW = ".github/workflows/seqcheck.yml";
const PAGES_WORKFLOW = ".github/workflows/pages.yml";

interface Options {
  readonly pages?: boolean;
  readonly package?: string;
}

const starter = (name: string) => readText(packageFile(`packages/cli/starter/${name}`));

/** A path as the workflows write it, if it is below the repository's folder. */
function pathFrom(folder: string, file: string): string | undefined {
  const path = relative(folder, file).replaceAll(sep, "/");
  return path.startsWith("../") || isAbsolute(path) ? undefined : path.replace(/^-/, "./-");
}

/** How the workflows name seqcheck's package. A tarball from elsewhere is copied in, for they see only the repository. */
function packageFor(folder: string, origin = originOfPackage()): { name?: string; files: NewFile[] } {
  if (origin === undefined || /^(?:git\+\w+|github|https):/.test(origin)) return { name: origin, files: [] };
  if (!origin.endsWith(".tgz"))
    throw new InputError(`--package takes a git URL or a .tgz file, not ${origin}`);
  const tarball = reading(origin, () => readFileSync(origin));
  const path = pathFrom(folder, origin);
  if (path !== undefined) return { name: `./${path}`, files: [] };
  const copy = join(folder, basename(origin));
  const isThere = existsSync(copy) && tarball.equals(readFileSync(copy));
  return { name: `./${basename(origin)}`, files: isThere ? [] : [[copy, tarball]] };
}

function workflow(name: string, source: string, packageName?: string): string {
  const unfit = [source, packageName].find((text) => /\$\{\{|\p{Cc}/u.test(text ?? ""));
  if (unfit) throw new InputError("a workflow cannot hold this name", { file: unfit });
  return starter(name)
    .replace("__PACKAGE__", () =>
      packageName ? JSON.stringify(packageName) : `\${{ vars.SEQCHECK_PACKAGE }}`,
    )
    .replace("__SOURCE__", () => shellWord(source));
}

/** The baseline of a source, and a report of what it records as failing, if anything. */
async function baselineOf(text: string, file: string): Promise<{ baseline: string; failures: string }> {
  const { checkCollection, openSource, termsOf } = await import("../data/collection.ts");
  const collection = await openSource(text, file);
  const results = checkCollection(collection);
  const report = createReport(results);
  const failures = report.passed
    ? ""
    : `${formatReport(report, "text", { quiet: true })}The baseline records that, so CI fails only on what gets worse.\n\n`;
  return { baseline: writeBaseline(createBaseline(results, termsOf(collection))), failures };
}

/** What to start from: a file of the user's, in the repository of the working folder, or else the starter in a folder. */
function startOf(path: string): { folder: string; source: string; isNew: boolean } {
  const isFile =
    reading(path, () => statSync(path, { throwIfNoEntry: false })?.isFile()) ??
    (isDocumentFile(path) || /\.ya?ml$/i.test(path));
  if (!isFile) return { folder: path, source: COLLECTION, isNew: true };
  const source = pathFrom(".", path);
  if (source === undefined)
    throw new InputError("not below this folder; run init at the top of its repository", { file: path });
  return { folder: ".", source, isNew: false };
}

async function init(path: string, options: Options): Promise<void> {
  const { folder, source, isNew } = startOf(path);
  const at = (name: string) => join(folder, name);
  const seqcheck = packageFor(folder, options.package);
  const files: NewFile[] = [];
  let failures = "";
  // A repository that is checked already needs only the site's workflow.
  const isChecked = options.pages && [source, BASELINE, CHECK_WORKFLOW].every((name) => existsSync(at(name)));
  if (!isChecked) {
    const text = isNew ? starter(COLLECTION) : readText(source);
    const checked = await baselineOf(text, source);
    failures = checked.failures;
    if (isNew) files.push([at(source), text]);
    files.push(
      [at(BASELINE), checked.baseline],
      [at(CHECK_WORKFLOW), workflow("workflow.yml", source, seqcheck.name)],
    );
  }
  if (options.pages) files.push([at(PAGES_WORKFLOW), workflow("pages.yml", source, seqcheck.name)]);
  files.push(...seqcheck.files);
  await create(files);

  const [sourceWord, baselineWord] = [source, BASELINE].map((name) =>
    shellWord(at(name).replace(/^-/, "./-")),
  );
  await print(`${failures}${files.map(([file]) => `Wrote ${file}\n`).join("")}
${isNew && !isChecked ? "Put your own sequences and claims in the collection, then" : "After a change"}:
  seqcheck check ${sourceWord}
  seqcheck check ${sourceWord} --baseline ${baselineWord} --update-baseline
  seqcheck site ${sourceWord} --baseline ${baselineWord} --serve

${adviceOn(seqcheck.name)}
`);
}

function adviceOn(packageName?: string): string {
  if (packageName === undefined || packageName.startsWith("git+file:"))
    return "Before you push, set SEQCHECK_PACKAGE in each workflow to a place from which GitHub can get seqcheck.";
  return `CI installs seqcheck from ${packageName}${packageName.startsWith("./") ? ", so commit that too" : ""}.`;
}

export function define(command: Command): void {
  command
    .description("start a collection, or start from a document, with a baseline and a CI workflow")
    .argument("[path]", "a document or a collection of yours, or a folder for a new collection", ".")
    .option("--pages", "add a workflow that publishes the site on GitHub Pages")
    .option(
      "--package <source>",
      "where workflows get seqcheck: a git URL or a tarball (default: where this copy came from)",
    )
    .action(init);
}
