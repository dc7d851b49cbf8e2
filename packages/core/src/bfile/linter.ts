import { decodeBytes } from "../text/decode.ts";
import { ByteBuffer, COMMA, CR, HASH, LF, MINUS, SPACE, TAB } from "./bytes.ts";
import { isTitle, parseLine } from "./line.ts";
import { IndexOrder } from "./order.ts";
import { ProblemList } from "./problems.ts";
import { MAX_DIGITS } from "./read.ts";
import { integerAt, skipBlanks, skipStrictInteger } from "./tokens.ts";
import { ADVISED_DIGITS, digitsOf } from "./write.ts";

/** An index of this many digits is a safe integer. */
const SAFE_DIGITS = 15;

const isPrintable = (byte: number): boolean => byte >= SPACE && byte < 127;

/** Works on bytes, for speed and so that a comment is kept exactly whatever its code page. */
export class Linter {
  readonly problems = new ProblemList();
  readonly order = new IndexOrder();
  /** The mended text, if that is wanted. */
  readonly output: ByteBuffer | undefined;
  line = 0;
  terms = 0;

  constructor(fix: boolean) {
    this.output = fix ? new ByteBuffer() : undefined;
  }

  /** For whole lines, of which only the file's last may lack its end. */
  scan(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      this.line++;
      const next = this.plainLine(bytes, at);
      at = next < 0 ? this.anyLine(bytes, at) : next;
    }
  }

  /**
   * The lines of which large files are made: two strict numbers with blanks or one comma between them,
   * perhaps blanks around them, and LF or CRLF. Returns where the next line starts, or -1 to leave this
   * one to `anyLine`.
   */
  private plainLine(bytes: Uint8Array, start: number): number {
    const indexStart = skipBlanks(bytes, start);
    const indexEnd = skipStrictInteger(bytes, indexStart);
    if (indexEnd < 0 || indexEnd - indexStart > SAFE_DIGITS) return -1;
    const hasComma = bytes[indexEnd] === COMMA;
    const termStart = hasComma ? indexEnd + 1 : skipBlanks(bytes, indexEnd);
    const termEnd = skipStrictInteger(bytes, termStart);
    if (termStart === indexEnd || termEnd < 0) return -1;
    const end = skipBlanks(bytes, termEnd);
    const last = bytes[end] === CR ? end + 1 : end;
    if (bytes[last] !== LF) return -1;

    const blanks = indexStart - start + (termStart - indexEnd) + (end - termEnd);
    if (hasComma) this.problems.addHabit("separator", this.line);
    else if (blanks > 1 || bytes[indexEnd] === TAB) this.problems.addHabit("spacing", this.line);
    this.countTerm(
      integerAt(bytes, indexStart, indexEnd),
      termEnd - termStart - (bytes[termStart] === MINUS ? 1 : 0),
    );
    if (last > end) this.problems.addHabit("line-end", this.line);
    if (this.output) {
      this.output.copy(bytes, indexStart, indexEnd);
      this.output.push(SPACE);
      this.output.copy(bytes, termStart, termEnd);
      this.output.push(LF);
    }
    return last + 1;
  }

  private anyLine(bytes: Uint8Array, start: number): number {
    let end = start;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    this.content(bytes.subarray(start, end));
    this.output?.push(LF);
    if (end === bytes.length) this.problems.addHabit("last-line", this.line);
    if (bytes[end] !== CR) return end + 1;
    this.problems.addHabit("line-end", this.line);
    return bytes[end + 1] === LF ? end + 2 : end + 1;
  }

  private content(bytes: Uint8Array): void {
    const text = decodeBytes(bytes);
    const line = parseLine(text);
    if (line.kind !== "unreadable") {
      for (const habit of line.loose) this.problems.addHabit(habit, this.line);
      if (bytes.includes(HASH)) this.comment(bytes.subarray(bytes.indexOf(HASH)));
      if (line.kind !== "term") return;
      this.countTerm(line.index, digitsOf(line.term));
      this.output?.ascii(`${bytes.includes(HASH) ? "\n" : ""}${line.index} ${line.term}`);
    } else if (!this.order.started && isTitle(text)) {
      this.problems.addHabit("title", this.line);
      this.output?.ascii("# ");
      this.comment(bytes.map((byte) => (byte === TAB ? SPACE : byte)));
    } else {
      this.problems.add({ rule: "unreadable", severity: "error", message: line.message, line: this.line });
      if (line.index !== undefined) this.follow(line.index);
      this.output?.copy(bytes);
    }
  }

  private comment(bytes: Uint8Array): void {
    if (!bytes.every(isPrintable)) this.problems.addHabit("non-ascii", this.line);
    this.output?.copy(bytes);
  }

  private countTerm(index: number | string, digits: number): void {
    this.terms++;
    this.follow(index);
    if (digits > ADVISED_DIGITS) this.problems.addHabit("long-term", this.line);
  }

  private follow(index: number | string): void {
    const message =
      typeof index === "number"
        ? this.order.follow(index)
        : index.length > MAX_DIGITS
          ? `an index has over ${MAX_DIGITS} digits`
          : this.order.follow(index.length > SAFE_DIGITS ? BigInt(index) : Number(index));
    if (message) this.problems.add({ rule: "index", severity: "error", message, line: this.line });
  }
}
