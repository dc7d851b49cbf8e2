/** The collection or the document on disk, with the files that it names. */
import { readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { gunzipSync } from "node:zlib";
import {
  type Collection,
  decodeText,
  InputError,
  isDocumentFile,
  isGzip,
  readCollection,
  readDocument,
} from "@seqcheck/core";

export function readSource(path: string): Collection {
  const folder = dirname(path);
  // The site is published, so it names the file without the folders of the machine that built it.
  const file = basename(path);
  const isDocument = isDocumentFile(file);

  function readFile(name: string): string {
    let bytes: Uint8Array;
    try {
      const real = realpathSync(resolve(folder, name));
      // What a document includes is published, so no link may lead it to another folder's files.
      if (isDocument && name !== file && !real.startsWith(join(realpathSync(folder), sep)))
        throw new Error("it is outside the document's folder");
      bytes = readFileSync(real);
      if (isGzip(bytes)) bytes = gunzipSync(bytes);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new InputError(`cannot be read (${code ?? message})`, { file: name });
    }
    return decodeText(bytes, name);
  }

  return (isDocument ? readDocument : readCollection)(readFile(file), { file, readFile });
}
