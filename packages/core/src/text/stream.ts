/** Decoding for files that are too large to hold. */
import { InputError } from "@seqcheck/exact";
import { DAMAGED_UTF16, hasUtf8Mark, SNIFF_BYTES, sniffEncoding, type UnicodeEncoding } from "./decode.ts";

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The same bytes, with enough in the first chunk to tell the encoding. */
async function* withLongHead(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes: Uint8Array = head ? concat(head, chunk) : chunk;
    head = head && bytes.length < SNIFF_BYTES ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head) yield head;
}

/** Call it without bytes at the end. */
function transcoder(encoding: UnicodeEncoding, file?: string): (bytes?: Uint8Array) => Uint8Array {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes) => {
    try {
      return new TextEncoder().encode(decoder.decode(bytes, { stream: bytes !== undefined }));
    } catch {
      throw new InputError(DAMAGED_UTF16, { file });
    }
  };
}

/**
 * A text's bytes in a form in which ASCII is itself: UTF-16 becomes UTF-8, a byte-order mark is dropped,
 * and all else is left alone. `onChange` is told, in words, what had to be changed.
 */
export async function* asciiCompatible(
  chunks: Chunks,
  onChange: (found: string) => void,
  file?: string,
): AsyncGenerator<Uint8Array> {
  let encoding: UnicodeEncoding | undefined;
  let transcode: ReturnType<typeof transcoder> | undefined;
  for await (let bytes of withLongHead(chunks)) {
    if (!encoding) {
      encoding = sniffEncoding(bytes, file);
      if (encoding !== "utf-8") {
        onChange("is in UTF-16");
        transcode = transcoder(encoding, file);
      } else if (hasUtf8Mark(bytes)) {
        onChange("starts with a byte-order mark");
        bytes = bytes.subarray(3);
      }
    }
    yield transcode ? transcode(bytes) : bytes;
  }
  if (transcode) yield transcode();
}
