// Times seqcheck against its peers. docs/benchmarks.md says how to run it, and holds what it last printed.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { JOBS } from "./jobs.mjs";
import { measure } from "./measure.mjs";
import { buildSeqcheck } from "./programs.mjs";
import { commands, comparisons, growth, machine } from "./tables.mjs";

const PAGE = new URL("../../docs/benchmarks.md", import.meta.url);
const FIGURES = /(?<=<!-- figures -->\n).*?(?=<!-- end of figures -->)/s;
const RUNS = 3;

function perform(job, options, context) {
  console.error(`${job.title} ...`);
  const runs = options.runs ?? job.runs ?? RUNS;
  const [ours, peer] = measure(job.prepare(job.size, context), runs, context.folder);
  const alone = (size) => measure(job.prepare(size, context).slice(0, 1), 1, context.folder)[0];
  const scaled = options.scaling && job.scaling?.map((size) => (size === job.size ? ours : alone(size)));
  return { job, runs, ours, peer, scaled };
}

function bench(options, program) {
  const { entries, only, runs = RUNS, write } = options;
  if (!(Number.isInteger(runs) && runs > 0)) program.error("error: --runs takes a positive integer");
  if (!entries && (write || only?.includes("entries"))) program.error("error: this needs --entries");
  if (!entries && !only) console.error("Without --entries, the folder of OEIS entries is left out.");
  const jobs = JOBS.filter(
    ({ id, needsEntries }) => (only?.includes(id) ?? true) && (entries || !needsEntries),
  );
  buildSeqcheck();
  const context = { entries, folder: mkdtempSync(join(tmpdir(), "seqcheck-bench-")) };
  try {
    const results = jobs.map((job) => perform(job, options, context));
    const scaled = results.filter((result) => result.scaled);
    const parts = [
      machine(),
      comparisons(results),
      commands(jobs),
      ...(scaled.length > 0 ? [growth(scaled)] : []),
    ];
    const figures = parts.join("\n");
    console.log(figures);
    if (write)
      writeFileSync(
        PAGE,
        readFileSync(PAGE, "utf8").replace(FIGURES, () => figures),
      );
  } catch (error) {
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  } finally {
    rmSync(context.folder, { recursive: true });
  }
}

new Command("npm run bench --")
  .option("--entries <folder>", "OEIS entries, as JSON arrays of records")
  .addOption(new Option("--only <jobs...>", "run only these").choices(JOBS.map(({ id }) => id)))
  .option("--runs <count>", `runs of each process (default: ${RUNS} for most jobs)`, Number)
  .option("--no-scaling", "leave out the runs at ten times the size")
  .addOption(new Option("--write", "put the figures in docs/benchmarks.md").conflicts(["only", "scaling"]))
  .action(bench)
  .parse();
