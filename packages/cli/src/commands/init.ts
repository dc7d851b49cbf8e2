import { lstatSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { createBaseline, InputError, writeBaseline } from "@seqcheck/core";
import type { Command } from "commander";
import { reading } from "../data/mistakes.ts";
import { fileError, readText } from "../files.ts";
import { print } from "../output.ts";
import { packageFile } from "../package-file.ts";

// The starter's workflow names these two.
const COLLECTION = "collection.yaml";
const BASELINE = "baseline.json";
const WORKFLOW = ".github/workflows/seqcheck.yml";

type NewFile = readonly [path: string, content: string];

const starter = (name: string) => readText(packageFile(`packages/cli/starter/${name}`));

async function starterFiles(folder: string): Promise<NewFile[]> {
  const { checkCollection, openCollection, termsOf } = await import("../data/collection.ts");
  const text = starter(COLLECTION);
  const collection = openCollection(text, COLLECTION);
  return [
    [join(folder, COLLECTION), text],
    [join(folder, BASELINE), writeBaseline(createBaseline(checkCollection(collection), termsOf(collection)))],
    [join(folder, WORKFLOW), starter("workflow.yml")],
  ];
}

/** Writes all of the files or none, and replaces nothing. */
async function create(files: readonly NewFile[]): Promise<void> {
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

async function init(folder: string): Promise<void> {
  const files = await starterFiles(folder);
  await create(files);
  const word = (name: string) => join(folder, name).replace(/^.*[^\w./\\:-].*$/s, '"$&"');
  await print(`${files.map(([path]) => `Wrote ${path}\n`).join("")}
Put your own sequences and claims in the collection, then:
  seqcheck check ${word(COLLECTION)}
  seqcheck check ${word(COLLECTION)} --baseline ${word(BASELINE)} --update-baseline

Before you push, tell the workflow where to get seqcheck: its first lines say how.
`);
}

export function define(command: Command): void {
  command
    .description("start a collection, with its baseline and a CI workflow")
    .argument("[folder]", "where to write them", ".")
    .action(init);
}
