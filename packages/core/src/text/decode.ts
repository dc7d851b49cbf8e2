/** The one place where users' bytes become text. */
import { InputError } from "@seqcheck/exact";

export type UnicodeEncoding = "utf-8" | "utf-16le" | "utf-16be";

/** How many bytes `sniffEncoding` looks at. */
export const SNIFF_BYTES = 4096;

/** The most that a file may hold, unpacked, if it is to be read whole. Strings end not far above. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;

const LF = 10;

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, i) => bytes[i] === byte);

export const DAMAGED_UTF16 = "this UTF-16 text is damaged or cut short";

export const hasUtf8Mark = (bytes: Uint8Array): boolean => startsWith(bytes, 0xef, 0xbb, 0xbf);
export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x1f, 0x8b);

/** Tells UTF-16 by its mark, or by the zero that stands beside each ASCII character. Refuses what is not text. */
export function sniffEncoding(bytes: Uint8Array, file?: string): UnicodeEncoding {
  const refuse = (what: string) =>
    new InputError(`this is ${what}; save it as plain text in UTF-8`, { file });
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) throw refuse("UTF-32");
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) throw refuse("a zip archive or a spreadsheet");
  if (isGzip(bytes)) throw refuse("compressed");
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, SNIFF_BYTES);
  const zerosAt = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (!head.includes(0)) return "utf-8";
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > head.length / 4 && even < odd / 8) return "utf-16le";
  if (even > head.length / 4 && odd < even / 8) return "utf-16be";
  throw refuse("a binary file");
}

const strictUtf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** UTF-8 if it is valid as that, else Windows-1252, which also covers Latin-1. */
export function decodeBytes(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    // Without `stream`, some versions of Node decode Latin-1 instead, and lose the quotes and dashes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** If it is not all UTF-8, each line is judged alone, so that a stray byte spoils no other. */
function decodeLines(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    const lines: string[] = [];
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = bytes.indexOf(LF, start) + 1 || bytes.length;
      lines.push(decodeBytes(bytes.subarray(start, end)));
    }
    return lines.join("");
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. Line ends are kept. */
export function decodeText(bytes: Uint8Array, file?: string): string {
  if (bytes.length > MAX_TEXT_BYTES) throw tooLarge(file);
  const encoding = sniffEncoding(bytes, file);
  if (encoding === "utf-8") return decodeLines(hasUtf8Mark(bytes) ? bytes.subarray(3) : bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(DAMAGED_UTF16, { file });
  }
}

/** Enough of the text to tell what a file is. Its start may end within a character. */
export const decodeStart = (bytes: Uint8Array, file?: string): string =>
  new TextDecoder(sniffEncoding(bytes, file)).decode(bytes);

const tooLarge = (file?: string) =>
  new InputError(`larger than the limit of ${MAX_TEXT_BYTES >> 20} MB`, { file });

/** As `decodeText`, and gzip is unpacked first. For browsers, which can only do that asynchronously. */
export async function decodeFile(bytes: Uint8Array, file?: string): Promise<string> {
  if (!isGzip(bytes)) return decodeText(bytes, file);
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MAX_TEXT_BYTES) throw tooLarge(file);
      output.enqueue(chunk);
    },
  });
  try {
    const unpacked = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream("gzip"));
    return decodeText(new Uint8Array(await new Response(unpacked.pipeThrough(limit)).arrayBuffer()), file);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError("this gzip file is damaged or cut short", { file });
  }
}
