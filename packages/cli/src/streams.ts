/** Files that are read a piece at a time, because they may be too large to hold. */
import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip, createGzip } from "node:zlib";
import { decodeText, isGzip, MAX_TEXT_BYTES } from "@seqcheck/core";
import { fileError } from "./files.ts";

const CHUNK_BYTES = 2 ** 18;

export type Pieces = AsyncIterable<Uint8Array>;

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

/** At least the first `size` bytes, if there are so many, and the pieces as if those had not been taken. */
export async function peek(source: Pieces, size: number): Promise<{ head: Uint8Array; pieces: Pieces }> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array();
  while (head.length < size) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): Pieces {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, pieces: all() };
}

/** The bytes of a file, unpacked if it is gzipped. `-` is standard input. */
export async function openPieces(path: string): Promise<{ pieces: Pieces; gzip: boolean }> {
  const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const { head, pieces } = await peek(naming(path, stream), 2);
  const gzip = isGzip(head);
  return {
    gzip,
    pieces: gzip ? naming(path, through(pieces, createGunzip({ chunkSize: CHUNK_BYTES }))) : pieces,
  };
}

export async function wholeText(pieces: Pieces, file: string): Promise<string> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    all.push(piece);
    size += piece.length;
    if (size > MAX_TEXT_BYTES) break;
  }
  return decodeText(Buffer.concat(all), file);
}
