import { InputError } from "@seqcheck/exact";
import { asciiCompatible, type Chunks, concat } from "../text/stream.ts";
import { CR, LF } from "./bytes.ts";
import { Linter } from "./linter.ts";
import type { LintProblem } from "./problems.ts";

const MAX_LINE_BYTES = 2 ** 24;

export interface LintOptions {
  /** For messages. */
  readonly file?: string;
  /** Also give the text with every fixable problem mended. */
  readonly fix?: boolean;
}

export interface LintProgress {
  /** Those not given before. */
  readonly problems: readonly LintProblem[];
  /** The terms read so far. */
  readonly terms: number;
  /** With `fix`, the next piece of the mended text. */
  readonly fixed?: Uint8Array;
}

/** Where the last whole line ends. A CR at the very end may yet be followed by its LF. */
const endOfLines = (bytes: Uint8Array): number =>
  1 + bytes.findLastIndex((byte, at) => byte === LF || (byte === CR && at + 1 < bytes.length));

/**
 * Holds a b-file of any length to the strict format, in memory that does not grow with it.
 * A line that cannot be read stays as it is in the mended text.
 */
export async function* lintBfile(
  chunks: Chunks,
  { file, fix = false }: LintOptions = {},
): AsyncGenerator<LintProgress> {
  const linter = new Linter(fix);
  const { problems, output } = linter;
  const progress = (atEnd: boolean) => ({
    problems: problems.take(atEnd),
    terms: linter.terms,
    fixed: output?.take(),
  });
  const onChange = (found: string) =>
    problems.add({ rule: "encoding", severity: "fixable", message: `the file ${found}` });

  let rest: Uint8Array = new Uint8Array();
  for await (const chunk of asciiCompatible(chunks, onChange, file)) {
    const bytes = concat(rest, chunk);
    const end = endOfLines(bytes);
    linter.scan(bytes.subarray(0, end));
    rest = bytes.subarray(end);
    if (rest.length > MAX_LINE_BYTES) {
      throw new InputError(`a line is longer than ${MAX_LINE_BYTES >> 20} MB`, {
        file,
        line: linter.line + 1,
      });
    }
    yield progress(false);
  }
  linter.scan(rest);
  if (linter.terms === 0)
    problems.add({ rule: "empty", severity: "error", message: "the file holds no terms" });
  yield progress(true);
}
