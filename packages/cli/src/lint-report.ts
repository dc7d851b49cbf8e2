/** What `lint` prints. Both formats are written as problems are found, since there may be millions. */
import type { LintProblem } from "@seqcheck/core";

export interface FileSummary {
  readonly terms: number;
  /** Problems that need a person. */
  readonly errors: number;
  readonly fixable: number;
  /** Whether the fixable ones were mended. */
  readonly fixed: boolean;
  readonly passed: boolean;
}

export interface LintReport {
  readonly start: string;
  startFile(file: string): string;
  problem(file: string, problem: LintProblem): string;
  /** With the reason instead of a summary, if the file could not be read or written. */
  endFile(file: string, outcome: FileSummary | string): string;
  readonly end: string;
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

function verdict({ terms, errors, fixable, fixed, passed }: FileSummary): string {
  const parts = [count(terms, "term")];
  if (fixable > 0)
    parts.push(
      fixed ? `${count(fixable, "problem")} fixed` : `${count(fixable, "problem")} that --fix can mend`,
    );
  if (errors > 0) parts.push(count(errors, "error"));
  return `${passed ? "strict" : "not strict"}: ${parts.join(", ")}`;
}

export const textReport = (): LintReport => ({
  start: "",
  startFile: () => "",
  problem(file, { line, lastLine, severity, message }) {
    const through = lastLine === undefined ? "" : ` (through line ${lastLine})`;
    return `${file}${line === undefined ? "" : `:${line}`}: ${severity}: ${message}${through}\n`;
  },
  endFile: (file, outcome) => (typeof outcome === "string" ? "" : `${file}: ${verdict(outcome)}\n`),
  end: "",
});

export function jsonReport(): LintReport {
  let files = 0;
  let problems = 0;
  return {
    start: '{"version":1,"files":[',
    startFile(file) {
      problems = 0;
      return `${files++ === 0 ? "" : ","}\n{"file":${JSON.stringify(file)},"problems":[`;
    },
    problem: (_, problem) => `${problems++ === 0 ? "" : ","}\n${JSON.stringify(problem)}`,
    endFile: (_, outcome) =>
      `],${JSON.stringify(typeof outcome === "string" ? { passed: false, error: outcome } : outcome).slice(1)}`,
    end: "\n]}\n",
  };
}
