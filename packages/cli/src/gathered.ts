import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";

const MOST_BYTES = 2 ** 26;

function isWritable(path: string): boolean {
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The same pieces, with the first 64 MB computed now. While a draft of `path` is open, Ctrl-C waits for the next piece
 * so that the draft can be removed, and a term may take minutes. A path that cannot be written is left to fail at once.
 */
export function gathered(pieces: Generator<Uint8Array>, path: string): Iterable<Uint8Array> {
  if (!isWritable(path)) return pieces;
  const first: Uint8Array[] = [];
  for (let bytes = 0; bytes < MOST_BYTES; ) {
    const { done, value } = pieces.next();
    if (done) break;
    first.push(value);
    bytes += value.length;
  }
  return (function* () {
    yield* first;
    yield* pieces;
  })();
}
