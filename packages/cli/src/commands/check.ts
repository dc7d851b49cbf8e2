import { createReport, formatReport, InputError, type Report } from "@seqcheck/core";
import type { Command } from "commander";
import { openBaseline } from "../check/baseline.ts";
import type { Settings } from "../check/messages.ts";
import { addOptions, type Options } from "../check/options.ts";
import { plan } from "../check/plan.ts";
import { execute } from "../check/run.ts";
import { Faults } from "../data/faults.ts";
import { integerArgument } from "../integers.ts";
import { print, warn } from "../output.ts";
import { Progress } from "../progress.ts";

const EXAMPLES = `
Examples:
  seqcheck check                                the built-in red-black collection
  seqcheck check formulas.yaml entries/         collections and OEIS entries
  seqcheck check A000975                        an entry, downloaded and cached
  seqcheck check --formula 'a(n) = 2^n' --terms 1,2,4,8

Exit status: 0 all passed; 1 something failed; 2 wrong usage or unreadable input.`;

function misuse(targets: readonly string[], options: Options): string | undefined {
  const { formula, against, terms, offset, baseline, updateBaseline } = options;
  if (formula !== undefined && targets.length > 0) {
    return `--formula takes no other argument, but ${targets[0]} was given; quote the formula, and name its data with --against or --data`;
  }
  if (formula === undefined && (against ?? terms) !== undefined)
    return "--against and --terms need a --formula";
  if (offset !== undefined && (against ?? terms) === undefined) return "--offset needs --terms or --against";
  if (options.column !== undefined && against === undefined) return "--column needs --against";
  if (updateBaseline && baseline === undefined) return "--update-baseline needs --baseline, to name the file";
  return undefined;
}

async function show(report: Report, { format, verbose, quiet }: Options): Promise<void> {
  const { stdout } = process;
  const terminal = stdout.isTTY ? { color: stdout.hasColors(), width: stdout.columns } : {};
  await print(formatReport(report, format, { ...terminal, verbose, quiet }));
  if (format === "github") await (await import("../step-summary.ts")).writeStepSummary(report, verbose);
}

function warnOfLacking([first, ...others]: readonly string[]): void {
  if (first === undefined) return;
  const more = others.length > 0 ? ` and ${others.length.toLocaleString("en-US")} more` : "";
  warn(`formulas refer to ${first}${more}; --data or --download can supply the terms`);
}

async function settingsOf({ to, prove, define, baseline }: Options): Promise<Settings> {
  const last = to === undefined ? undefined : await integerArgument(to, "--to");
  if (define) (await import("../check/definitions.ts")).validateDefinitions(define);
  return { to: last, prove, definitions: define, withTerms: baseline !== undefined };
}

async function check(targets: readonly string[], options: Options): Promise<void> {
  const mistake = misuse(targets, options);
  if (mistake) throw new InputError(mistake);
  const { strict, format, jobs: threads } = options;
  const settings = await settingsOf(options);
  const baselineFor = openBaseline(options);

  const progress = new Progress();
  const faults = new Faults(progress);
  const work = plan(targets, options, faults);
  const findings = await execute(work, { settings, threads, faults, progress }).finally(() =>
    progress.clear(),
  );
  warnOfLacking([...work.lacking].sort());

  const { errors, warnings } = faults;
  const baseline = await baselineFor(findings, errors.length === 0);
  const report = createReport(findings.results, {
    strict,
    baseline,
    sequences: findings.sequences,
    errors,
    warnings,
  });
  if (errors.length > 0) process.exitCode = 2;
  else if (!report.passed) process.exitCode = 1;
  // With nothing but errors, a person has already read all there is.
  if (format === "text" && errors.length > 0 && report.results.length === 0) return;
  await show(report, options);
}

export function define(command: Command): void {
  addOptions(command)
    .description("test, refute and prove formulas")
    .argument("[targets...]", "collections, OEIS entries, folders of them, or A-numbers")
    .addHelpText("after", EXAMPLES)
    .action(check);
}
