/** Files that are read a piece at a time, because they may be too large to hold. */
import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip, createGzip } from "node:zlib";
import { isGzip } from "@seqcheck/core";
import { fileError } from "./files.ts";

const CHUNK_BYTES = 2 ** 18;

type Pieces = AsyncIterable<Uint8Array>;

/** An error on either side comes out of the returned stream, so the callback has nothing to do. */
const through = (pieces: Pieces, transform: ReturnType<typeof createGzip>): Pieces =>
  pipeline(Readable.from(pieces, { objectMode: false }), transform, () => {});

export const gzipped = (pieces: Pieces): Pieces => through(pieces, createGzip());

async function* naming(path: string, pieces: Pieces): AsyncGenerator<Uint8Array> {
  try {
    yield* pieces;
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** The bytes of a file, unpacked if it is gzipped. `-` is standard input. */
export async function openPieces(path: string): Promise<{ pieces: Pieces; gzip: boolean }> {
  const raw = naming(
    path,
    path === "-" ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES }),
  );
  const first = await raw.next();
  async function* all(): Pieces {
    if (!first.done) yield first.value;
    yield* raw;
  }
  const gzip = !first.done && isGzip(first.value);
  return {
    gzip,
    pieces: gzip ? naming(path, through(all(), createGunzip({ chunkSize: CHUNK_BYTES }))) : all(),
  };
}
