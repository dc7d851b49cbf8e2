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

const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;

/** A row for each b-file, and one for them all. */
export function bfiles(results) {
  const times = (ours, peer) => [time(ours), time(peer), (peer.seconds / ours.seconds).toPrecision(2)];
  const total = (side) => ({ seconds: results.reduce((sum, result) => sum + result[side].seconds, 0) });
  return table(
    ["Job", "`--only`", "Formula", "To", "seqcheck", "gp", "gp / seqcheck"],
    [
      ...results.map(({ job, ours, peer }) => [
        job.title,
        code(job.id),
        code(job.formula),
        count(job.to),
        ...times(ours, peer),
      ]),
      [`All ${results.length}`, "", "", "", ...times(total("ours"), total("peer"))],
    ],
  );
}

export const comparisons = (results) =>
  table(
    ["Job", "Runs", "seqcheck", "Peer", "Result"],
    results.map(({ job, runs, ours, peer }) => [
      job.size && !job.needsEntries ? `${job.title}, ${count(job.size)} ${job.unit}` : job.title,
      runs,
      `${time(ours)} (CPU ${time({ seconds: ours.cpu })}), ${memory(ours)}`,
      peer ? `${job.peer}: ${time(peer)}, ${memory(peer)}` : "none",
      job.figure(ours, peer),
    ]),
  );

export const commands = (results) =>
  table(
    ["Job", "`--only`", "Command"],
    results.map(({ job }) => [job.title, code(job.id), code(`seqcheck ${job.command}`)]),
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
