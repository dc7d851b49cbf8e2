// Times seqcheck against its peers. docs/benchmarks.md says how to run it, and holds what it last printed.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { node } from "../tools.mjs";
import { JOBS } from "./jobs.mjs";
import { measure } from "./measure.mjs";
import { buildSeqcheck } from "./programs.mjs";
import { bfiles, commands, comparisons, growth, machine } from "./tables.mjs";

const PAGE = new URL("../../docs/benchmarks.md", import.meta.url);
const GROUPS = ["ordinary", "further", "general"];
const RUNS = 3;

function perform(job, options, context) {
  console.error(`${job.title} ...`);
  const runs = options.runs ?? job.runs ?? RUNS;
  const [ours, peer] = measure(job.prepare(job.size, context), runs, context.folder);
  const alone = (size) => measure(job.prepare(size, context).slice(0, 1), 1, context.folder)[0];
  const scaled = options.scaling && job.scaling?.map((size) => (size === job.size ? ours : alone(size)));
  return { job, runs, ours, peer, scaled };
}

/** The Markdown for one group of jobs. */
function figures(group, results) {
  if (group !== "general") return [machine(), bfiles(results)].join("\n");
  const scaled = results.filter((result) => result.scaled);
  return [
    machine(),
    comparisons(results),
    commands(results),
    ...(scaled.length > 0 ? [growth(scaled)] : []),
  ].join("\n");
}

function writeFigures(group, text) {
  const place = new RegExp(`(?<=<!-- ${group} figures -->\n).*?(?=<!-- end of figures -->)`, "s");
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(place, () => text),
  );
  node(["node_modules/@biomejs/biome/bin/biome", "format", "--write", fileURLToPath(PAGE)]);
}

function bench(options, program) {
  const { entries, only = GROUPS, runs = RUNS, write } = options;
  if (!(Number.isInteger(runs) && runs > 0)) program.error("error: --runs takes a positive integer");
  if (write && !only.every((name) => GROUPS.includes(name)))
    program.error("error: --write takes whole groups");
  if (!entries && only.includes(write ? "general" : "entries")) program.error("error: this needs --entries");
  if (!entries && only.includes("general"))
    console.error("Without --entries, the folder of OEIS entries is left out.");
  const jobs = JOBS.filter(
    ({ id, group, needsEntries }) =>
      (only.includes(id) || only.includes(group)) && (entries || !needsEntries),
  );
  buildSeqcheck();
  const context = { entries, folder: mkdtempSync(join(tmpdir(), "seqcheck-bench-")) };
  try {
    for (const group of new Set(jobs.map((job) => job.group))) {
      const results = jobs.filter((job) => job.group === group).map((job) => perform(job, options, context));
      const text = figures(group, results);
      console.log(text);
      if (write) writeFigures(group, text);
    }
  } catch (error) {
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  } finally {
    rmSync(context.folder, { recursive: true });
  }
}

new Command("npm run bench --")
  .option("--entries <folder>", "OEIS entries, as JSON arrays of records")
  .addOption(
    new Option("--only <jobs...>", "run only these groups or jobs").choices([
      ...GROUPS,
      ...JOBS.map(({ id }) => id),
    ]),
  )
  .option("--runs <count>", `runs of each process (default: ${RUNS} for most jobs)`, Number)
  .option("--no-scaling", "leave out the runs at ten times the size")
  .addOption(new Option("--write", "put the figures in docs/benchmarks.md").conflicts("scaling"))
  .action(bench)
  .parse();
