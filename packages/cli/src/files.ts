/** Reading and writing users' files. Whatever the system refuses becomes an `InputError` that names the file. */
import { randomUUID } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { open, realpath, rename, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { constants, gunzipSync } from "node:zlib";
import { decodeText, isGzip, MAX_TEXT_BYTES } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";

const TOO_LARGE = `larger than the limit of ${MAX_TEXT_BYTES >> 20} MB`;

const CAUSES: Readonly<Record<string, string>> = {
  EISDIR: "it is a folder",
  ERR_BUFFER_TOO_LARGE: TOO_LARGE,
  ERR_FS_FILE_TOO_LARGE: TOO_LARGE,
  Z_BUF_ERROR: "this gzip file is cut short",
  Z_DATA_ERROR: "this gzip file is damaged",
};

/** An error of the file system or of gzip as a user should see it; any other error as it is. */
export function fileError(error: unknown, verb: "read" | "write", file: string): unknown {
  const { code = "", errno = 0 } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1];
  return cause === undefined ? error : new InputError(`cannot ${verb}: ${cause}`, { file });
}

/** One piece of the size that the file's last bytes state is nearly twice as quick as many that must be joined. */
function gunzip(bytes: Buffer): Buffer {
  const stated = bytes.length < 4 ? 0 : bytes.readUInt32LE(bytes.length - 4);
  const chunkSize = Math.min(stated, MAX_TEXT_BYTES) + constants.Z_DEFAULT_CHUNK;
  return gunzipSync(bytes, { maxOutputLength: MAX_TEXT_BYTES, chunkSize });
}

/** The text of a file as people save it: in any common encoding, gzipped or not. `-` is standard input. */
export function readText(path: string): string {
  try {
    const bytes = readFileSync(path === "-" ? 0 : path);
    return decodeText(isGzip(bytes) ? gunzip(bytes) : bytes, path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

type Chunk = string | Uint8Array;
type Content = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function replace(target: string, content: Content, mode: number | undefined): Promise<void> {
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${randomUUID()}.tmp`);
  const discard = () => rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals) => {
    discard();
    process.kill(process.pid, signal);
  };
  const handle = await open(draft, "wx");
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    try {
      if (mode !== undefined) await handle.chmod(mode);
      await writeFile(handle, content);
      await handle.datasync();
    } finally {
      await handle.close();
    }
    await rename(draft, target);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    discard();
  }
}

/**
 * Writes a file whole or not at all: after an error or an interrupt, what was there is still there.
 * An existing file keeps its permissions, and a symbolic link stays one.
 */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) return await replace(path, content, undefined);
    // A device or a pipe cannot be replaced, only written to.
    if (!existing.isFile()) return await writeFile(path, content);
    // Renaming would succeed over a read-only file; opening it fails as writing should.
    await (await open(path, "r+")).close();
    await replace(await realpath(path), content, existing.mode);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
