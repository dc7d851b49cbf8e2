/** What `lint` prints. Both formats are written as problems are found, since there may be millions. */
import { type LintProblem, oneLine } from "@seqcheck/core";

/** Shows problems. Those of a b-file are grouped, since each of its lines may have the same. */
export type Tell = (problems: readonly LintProblem[], isGrouped?: boolean) => Promise<void>;

export interface FileSummary {
  /** How many entries the file holds, unless it is a b-file. */
  readonly entries?: number;
  /** The entries that they cite, and that were not at hand. */
  readonly unseen?: readonly string[];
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
  problem(file: string, problem: LintProblem, isGrouped: boolean): string;
  /** With the reason instead of a summary, if the file could not be read or written. */
  endFile(file: string, outcome: FileSummary | string): string;
  readonly end: string;
}

const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

function verdict({ entries, unseen = [], terms, errors, fixable, fixed, passed }: FileSummary): string {
  const parts = [entries === undefined ? count(terms, "term") : count(entries, "entry", "entries")];
  if (fixable > 0) parts.push(`${count(fixable, "problem")} ${fixed ? "fixed" : "that --fix can mend"}`);
  if (errors > 0) parts.push(count(errors, "error"));
  if (entries === undefined) return `${passed ? "strict" : "not strict"}: ${parts.join(", ")}`;
  const lacking = `; ${count(unseen.length, "cited entry", "cited entries")} not looked at (see --data and --download)`;
  return `${passed ? "passed" : "failed"}: ${parts.join(", ")}${unseen.length > 0 ? lacking : ""}`;
}

/** A fault that repeats is shown so many times, and then counted. */
const SHOWN = 3;

/** Two problems are the same fault if they differ only in the numbers and the text that they quote. */
const faultOf = ({ rule, message }: LintProblem) =>
  rule + message.replace(/"[^"]*"|-?\d+(?: to -?\d+)?/g, "");

export function textReport(verbose = false): LintReport {
  const faults = new Map<string, { readonly first: LintProblem; last: LintProblem; times: number }>();
  const show = (file: string, { line, severity }: LintProblem, words: string) =>
    `${file}${line === undefined ? "" : `:${line}`}: ${severity}: ${oneLine(words)}\n`;
  return {
    start: "",
    startFile() {
      faults.clear();
      return "";
    },
    problem(file, problem, isGrouped) {
      const { lastLine, message } = problem;
      if (!verbose && isGrouped) {
        const key = faultOf(problem);
        const fault = faults.get(key) ?? { first: problem, last: problem, times: 0 };
        faults.set(key, fault);
        fault.last = problem;
        if (++fault.times > SHOWN) return "";
      }
      return show(file, problem, lastLine === undefined ? message : `${message} (through line ${lastLine})`);
    },
    endFile(file, outcome) {
      const repeats = [...faults.values()]
        .filter(({ times }) => times > SHOWN)
        .map(({ first, last, times }) => {
          const more = `${count(times - SHOWN, "more time")}, through line ${last.lastLine ?? last.line}`;
          return show(file, first, `${first.message} (and the like ${more}; see --verbose)`);
        });
      return repeats.join("") + (typeof outcome === "string" ? "" : `${file}: ${verdict(outcome)}\n`);
    },
    end: "",
  };
}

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
