// The figures as Markdown.
import { execFileSync } from "node:child_process";
import { availableParallelism, cpus, loadavg, totalmem, type } from "node:os";

const count = (n) => n.toLocaleString("en");
const time = ({ seconds }) =>
  seconds < 1 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toPrecision(3)} s`;
const memory = ({ megabytes }) => `${Math.round(megabytes)} MB`;
const row = (cells) => `| ${cells.join(" | ")} |\n`;
const table = (heads, rows) => [heads, heads.map(() => "---"), ...rows].map(row).join("");

function version(program, flag) {
  try {
    return String(execFileSync(program, [flag])).trim();
  } catch {
    return "(not installed)";
  }
}

export const machine = () =>
  `Measured on ${availableParallelism()} cores (${cpus()[0].model.trim()}) with ${Math.round(totalmem() / 2 ** 30)} GB, ` +
  `under ${type()}: Node ${process.versions.node}, PARI/GP ${version("gp", "--version-short")}, ` +
  `g++ ${version("g++", "-dumpfullversion")}. The load average was ${loadavg()[1].toFixed(1)}.\n`;

export const comparisons = (results) =>
  table(
    ["Job", "Runs", "seqcheck", "Peer", "Result", "Target"],
    results.map(({ job, runs, ours, peer }) => {
      const { figure, met } = job.judge(ours, peer);
      return [
        job.size && !job.needsEntries ? `${job.title}, ${count(job.size)} ${job.unit}` : job.title,
        runs,
        `${time(ours)} (CPU ${time({ seconds: ours.cpu })}), ${memory(ours)}`,
        peer ? `${job.peer}: ${time(peer)}, ${memory(peer)}` : "none",
        figure,
        `${job.target}: ${met ? "met" : "**missed**"}`,
      ];
    }),
  );

export const commands = (jobs) =>
  table(
    ["Job", "`--only`", "Command"],
    jobs.map(({ title, id, command }) => [title, `\`${id}\``, `\`seqcheck ${command}\``]),
  );

export const growth = (results) =>
  table(
    ["At ten times the size", "Size", "Time", "Memory"],
    results.map(({ job, scaled: [small, large] }) => [
      job.title,
      `${job.scaling.map(count).join(" → ")} ${job.unit}`,
      `${time(small)} → ${time(large)} (×${(large.seconds / small.seconds).toFixed(1)})`,
      `${memory(small)} → ${memory(large)}`,
    ]),
  );
