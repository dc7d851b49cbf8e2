import { type Finding, judge } from "./judge/judge.ts";
import { read } from "./read/readings.ts";
import { split } from "./split/line.ts";
import type { Subject } from "./subject.ts";
import { test } from "./test.ts";

/** At least one finding for the formula line at `index`. */
export function checkLine(subject: Subject, index: number): Finding[] {
  const line = split(subject.entry.formulas[index]?.text ?? "", subject.scope);
  const readings = line.passages.map((passage) => read(passage, line, subject));
  const tested = readings.map((ofPassage) => test(ofPassage, subject));
  return judge(tested, line, index, subject);
}
