/**
 * The OEIS's bulk files: `stripped` has the terms of every sequence and `names` its name, one to a line, with no
 * offsets. They are searched as text, since parsing 400,000 lines would take far longer than any one question.
 */
import { InputError } from "@seqcheck/exact";
import type { Entry } from "./entry.ts";

const HEAD_CHARACTERS = 4096;

export function bulkKindOf(text: string): "stripped" | "names" | undefined {
  const head = text.slice(0, HEAD_CHARACTERS);
  const lines = head.split(/[\r\n]+/).filter((line) => line.trim() && !line.startsWith("#"));
  if (/^A\d{6,7}[ \t]+,/.test(lines[0] ?? "")) return "stripped";
  const isList =
    lines.length > 1 &&
    lines.slice(0, -1).every((line) => /^A\d{6,7}\s/.test(line)) &&
    /^A/.test(lines.at(-1) ?? "");
  return isList || /^# OEIS Sequence Names/.test(head) ? "names" : undefined;
}

/** A text whose lines start with A-numbers. */
class Lines {
  readonly text: string;
  private starts?: Map<number, number>;

  constructor(text: string) {
    this.text = text.slice(0, HEAD_CHARACTERS).includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }

  /** Where each line starts, by its number. */
  get index(): ReadonlyMap<number, number> {
    if (this.starts) return this.starts;
    const { text } = this;
    this.starts = new Map();
    for (let at = 0; at < text.length; at = this.endOf(at) + 1) {
      if (text[at] === "A") this.starts.set(Number.parseInt(text.slice(at + 1, at + 8), 10), at);
    }
    return this.starts;
  }

  endOf(at: number): number {
    const end = this.text.indexOf("\n", at);
    return end < 0 ? this.text.length : end;
  }

  lineAt(start: number): string {
    return this.text.slice(start, this.endOf(start));
  }

  find(id: string): string | undefined {
    const start = this.index.get(Number(id.slice(1)));
    return start === undefined ? undefined : this.lineAt(start);
  }
}

const idOf = (line: string) => line.slice(0, line.search(/\s/));

/** All that a name says of an entry's keywords. */
function keywordsFrom(name: string): string[] {
  if (/^allocated for /i.test(name)) return ["allocated"];
  return /^(?:Duplicate|Erroneous (?:version|duplicate)|Incorrect (?:version|duplicate)) of A\d/i.test(name)
    ? ["dead"]
    : [];
}

export class Bulk {
  private readonly terms: Lines;
  private names?: Lines;

  /** The names are read only when one is wanted. */
  constructor(
    stripped: string,
    private readonly readNames: () => string | undefined = () => undefined,
    readonly file?: string,
  ) {
    this.terms = new Lines(stripped);
  }

  /** Throws if its line is damaged. */
  entry(id: string): Entry | undefined {
    const line = this.terms.find(id);
    if (line === undefined) return undefined;
    const { file } = this;
    const list = line.slice(id.length).trim();
    if (!/^,[-\d,]*$/.test(list) || /\d-|-\D|-$|\d,,\d/.test(list))
      throw new InputError(`the terms of ${id} are not integers with commas between`, { file });
    // A last term with no comma after it may have been cut short.
    const values = list.split(",").slice(1, -1).filter(Boolean).map(BigInt);
    const name = this.nameOf(id);
    return {
      id,
      name,
      terms: { offset: 0n, values },
      keywords: keywordsFrom(name),
      formulas: [],
      file,
      isOffsetGuessed: true,
    };
  }

  /** Each sequence's number, and its terms as the file has them: `,0,1,1,2,`. */
  *lists(): Iterable<{ readonly id: string; readonly list: string }> {
    for (const start of this.terms.index.values()) {
      const line = this.terms.lineAt(start);
      yield { id: idOf(line), list: line.slice(line.indexOf(",")) };
    }
  }

  /** The sequences that have `wanted` as consecutive terms, and at which positions from 0, in the order of the file. */
  *search(
    wanted: readonly bigint[],
  ): Iterable<{ readonly id: string; readonly positions: readonly number[] }> {
    const { text } = this.terms;
    const run = `,${wanted.join(",")},`;
    for (let at = text.indexOf(run); at >= 0; at = text.indexOf(run, this.terms.endOf(at))) {
      const line = this.terms.lineAt(text.lastIndexOf("\n", at) + 1);
      if (!line.startsWith("A")) continue;
      const positions: number[] = [];
      for (let comma = line.indexOf(","), n = 0; comma >= 0; comma = line.indexOf(",", comma + 1), n++) {
        if (line.startsWith(run, comma)) positions.push(n);
      }
      yield { id: idOf(line), positions };
    }
  }

  nameOf(id: string): string {
    this.names ??= new Lines(this.readNames() ?? "");
    return this.names.find(id)?.slice(id.length).trim() ?? "";
  }
}
