import type { Looseness } from "./line.ts";
import { ADVISED_DIGITS } from "./write.ts";

/** An `error` needs a person; a `fixable` one is mended without touching a term; a `warning` is only advice. */
type Severity = "error" | "fixable" | "warning";

export interface LintProblem {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** Absent where it concerns the whole file. */
  readonly line?: number;
  /** The last of several lines in a row with this problem. */
  readonly lastLine?: number;
}

type Habit = Looseness | "line-end" | "last-line" | "title" | "non-ascii" | "long-term";

/** The problems that are the same wherever they occur, so that a run of lines can share one report. */
const HABITS: Readonly<Record<Habit, readonly [Severity, string]>> = {
  spacing: ["fixable", "white space other than one space between index and term"],
  separator: ["fixable", "a comma or semicolon instead of one space"],
  quotes: ["fixable", "a number in quotes"],
  number: ["fixable", "a plus sign, a leading zero, -0, or a dash other than -"],
  comment: ["fixable", "a comment after the term instead of on its own line"],
  "line-end": ["fixable", "a line ends with CR or CRLF instead of LF"],
  "last-line": ["fixable", "the last line is not ended"],
  title: ["fixable", "a title or header that is not marked as a comment with #"],
  "non-ascii": ["error", "a comment has characters other than printable ASCII"],
  "long-term": ["warning", `a term has more than ${ADVISED_DIGITS} digits, the most that the OEIS advises`],
};

/** Problems are put in order of their lines in batches of about this many, which bounds the memory. */
const BATCH = 10_000;

export class ProblemList {
  private finished: LintProblem[] = [];
  private readonly runs = new Map<Habit, { first: number; last: number }>();

  add(problem: LintProblem): void {
    this.finished.push(problem);
  }

  /** Lines come in ascending order. */
  addHabit(habit: Habit, line: number): void {
    const run = this.runs.get(habit);
    if (run && line <= run.last + 1) {
      run.last = line;
      return;
    }
    this.endRun(habit);
    this.runs.set(habit, { first: line, last: line });
  }

  private endRun(rule: Habit): void {
    const run = this.runs.get(rule);
    if (!run) return;
    const [severity, message] = HABITS[rule];
    this.add({
      rule,
      severity,
      message,
      line: run.first,
      lastLine: run.last > run.first ? run.last : undefined,
    });
  }

  /** What is ready to be shown; at the end, all the rest. */
  take(atEnd: boolean): LintProblem[] {
    if (atEnd) for (const habit of this.runs.keys()) this.endRun(habit);
    else if (this.finished.length < BATCH) return [];
    return this.finished.splice(0).sort((x, y) => (x.line ?? 0) - (y.line ?? 0));
  }
}
