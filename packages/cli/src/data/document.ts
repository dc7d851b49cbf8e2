/** Documents in files. This module loads the readers of LaTeX and Markdown, so import it only once a document is met. */
import { realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { type Collection, type DocumentOptions, InputError, readDocument } from "@seqcheck/core";
import { readText } from "../files.ts";
import { statOf } from "./layout.ts";

/** A symbolic link may lead out of the folder, so it is the real path that counts. */
function readBelow(folder: string, path: string): string {
  const file = resolve(folder, path);
  if (!statOf(file)?.isFile()) throw new InputError("no such file");
  const way = relative(realpathSync(folder), realpathSync(file));
  if (way.split(sep)[0] === ".." || isAbsolute(way))
    throw new InputError("it is outside the document's folder");
  return readText(file);
}

export const openDocument = (text: string, file: string, options: DocumentOptions = {}): Collection =>
  readDocument(text, { ...options, file, readFile: (path) => readBelow(dirname(file), path) });
