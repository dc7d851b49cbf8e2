// Times seqcheck against its peers. docs/benchmarks.md says how to run it, and holds what it last printed.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem, type } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { JOBS } from "./jobs.mjs";
import { measure } from "./measure.mjs";

const PAGE = new URL("../../docs/benchmarks.md", import.meta.url);
const FIGURES = /(?<=<!-- figures -->\n).*?(?=<!-- end of figures -->)/s;

const time = (seconds) => (seconds < 1 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toPrecision(3)} s`);
const memory = ({ megabytes }) => `${Math.round(megabytes)} MB`;
const row = (cells) => `| ${cells.join(" | ")} |\n`;
const table = (heads, rows) => [heads, heads.map(() => "---"), ...rows].map(row).join("");

function machine(runs) {
  const version = (program, flag) => String(execFileSync(program, [flag])).trim();
  return (
    `Measured on ${availableParallelism()} cores of an ${cpus()[0].model.trim()} with ${Math.round(totalmem() / 2 ** 30)} GB, ` +
    `under ${type()}: Node ${process.versions.node}, PARI/GP ${version("gp", "--version-short")}, ` +
    `g++ ${version("g++", "-dumpfullversion")}.\nTimes are medians of ${runs} or more runs; memory is the peak of all.\n`
  );
}

function compare(job, runs, context) {
  const [ours, peer] = measure(job.prepare(job.size, context), runs * (job.moreRuns ?? 1), context.folder);
  if (peer && ours.answer !== peer.answer)
    throw new Error(`${job.id}: ${ours.answer} is not the peer's ${peer.answer}`);
  const { figure, met } = job.judge(ours, peer);
  return [
    job.size ? `${job.title}, ${job.size.toLocaleString("en")} ${job.unit}` : job.title,
    `${time(ours.seconds)} (CPU ${time(ours.cpu)}), ${memory(ours)}`,
    peer ? `${job.peer}: ${time(peer.seconds)}, ${memory(peer)}` : "none",
    figure,
    `${job.target}: ${met ? "met" : "**missed**"}`,
  ];
}

function scale(job, runs, context) {
  const [small, large] = job.scaling.map(
    (size) => measure(job.prepare(size, context).slice(0, 1), runs, context.folder)[0],
  );
  return [
    job.title,
    `${job.scaling.map((size) => size.toLocaleString("en")).join(" → ")} ${job.unit}`,
    `${time(small.seconds)} → ${time(large.seconds)} (×${(large.seconds / small.seconds).toFixed(1)})`,
    `${memory(small)} → ${memory(large)}`,
  ];
}

function bench({ entries, only, runs, scaling, write }, program) {
  if (!(Number.isInteger(runs) && runs > 0)) program.error("error: --runs takes a positive integer");
  if (write && !entries) program.error("error: --write needs --entries, or the page would lose a row");
  if (!entries) console.error("Without --entries, the folder of OEIS entries is left out.");
  const jobs = JOBS.filter(
    ({ id, needsEntries }) => (only?.includes(id) ?? true) && (entries || !needsEntries),
  );
  const context = { entries, folder: mkdtempSync(join(tmpdir(), "seqcheck-bench-")) };
  const rows = (those, f) =>
    those.map((job) => {
      console.error(`${f.name} ${job.id}`);
      return f(job, runs, context);
    });
  try {
    const scaled = jobs.filter((job) => scaling && job.scaling);
    const figures = [
      machine(runs),
      table(["Job", "seqcheck", "Peer", "Result", "Target"], rows(jobs, compare)),
      table(
        ["Job", "Command"],
        jobs.map(({ title, command }) => [title, `\`seqcheck ${command}\``]),
      ),
      ...(scaling
        ? ["At ten times the size:\n", table(["Job", "Size", "Time", "Memory"], rows(scaled, scale))]
        : []),
    ].join("\n");
    console.log(figures);
    if (write)
      writeFileSync(
        PAGE,
        readFileSync(PAGE, "utf8").replace(FIGURES, () => figures),
      );
  } finally {
    rmSync(context.folder, { recursive: true });
  }
}

new Command("npm run bench --")
  .addOption(
    new Option("--entries <folder>", "OEIS entries, as JSON arrays of records").env("SEQCHECK_BENCH_ENTRIES"),
  )
  .addOption(new Option("--only <jobs...>", "run only these").choices(JOBS.map(({ id }) => id)))
  .option("--runs <count>", "runs of each process", Number, 3)
  .option("--no-scaling", "leave out the runs at ten times the size")
  .addOption(new Option("--write", "put the figures in docs/benchmarks.md").conflicts(["only", "scaling"]))
  .action(bench)
  .parse();
