import { type Finding, judge } from "./judge/judge.ts";
import { read } from "./read/readings.ts";
import { type Line, split } from "./split/line.ts";
import type { Source } from "./split/sources.ts";
import type { Subject } from "./subject.ts";
import { test } from "./test.ts";

export interface CheckedLine {
  readonly line: Line;
  /** At least one, but for a name that holds no formula. */
  readonly findings: readonly Finding[];
}

/** To check other text in the place of a line, pass `reworded(source, text)`. */
export function checkLine(source: Source, subject: Subject): CheckedLine {
  const line = split(source, subject);
  const readings = line.passages.map((passage) => read(passage, line, subject));
  const tested = readings.map(test);
  return { line, findings: judge(tested, line, subject) };
}
