export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const HASH = 35;
export const COMMA = 44;
export const MINUS = 45;
export const ZERO = 48;

/** Up to this length, a loop copies text sooner than the encoder does. */
const SHORT_TEXT = 64;
const ENCODER = /* @__PURE__ */ new TextEncoder();

/** A growing run of bytes that is handed over a piece at a time. */
export class ByteBuffer {
  bytes = new Uint8Array(1024);
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** Makes room for this many more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  push(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  /** A loop, because most runs are too short to repay a view. */
  copy(source: Uint8Array, from = 0, to = source.length): void {
    this.reserve(to - from);
    for (let at = from; at < to; at++) this.bytes[this.length++] = source[at] as number;
  }

  ascii(text: string): void {
    this.reserve(text.length);
    if (text.length > SHORT_TEXT)
      this.length += ENCODER.encodeInto(text, this.bytes.subarray(this.length)).written;
    else for (let at = 0; at < text.length; at++) this.bytes[this.length++] = text.charCodeAt(at);
  }

  take(): Uint8Array {
    const piece = this.bytes.slice(0, this.length);
    this.length = 0;
    return piece;
  }
}
