// Runs whole processes under GNU time.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

const median = (values) => values.toSorted((x, y) => x - y)[values.length >> 1];

export const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** One run, with its standard output left in `output`. */
export function runOnce({ argv, input = "", statuses = [0] }, output) {
  const usage = `${output}.usage`;
  const file = openSync(output, "w");
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["-q", "-f", "%M %U %S", "-o", usage, ...argv], {
    input,
    stdio: ["pipe", file, "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (error) throw new Error(`cannot run GNU time: ${error.message}`);
  if (!statuses.includes(status)) throw new Error(`${argv.join(" ")} exited with ${status}\n${stderr}`);
  const [kilobytes, user, system] = readFileSync(usage, "utf8").split(" ").map(Number);
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 };
}

/**
 * Runs the programs in turn, so that a change in the machine's load falls on all of them. Each gives its
 * median times, its peak memory, and its `answer` to the job, which must be the same at every run.
 */
export function measure(programs, runs, folder) {
  const output = join(folder, "output");
  const samples = programs.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [i, program] of programs.entries()) {
      const { answer = digest } = program;
      samples[i].push({ ...runOnce(program, output), answer: answer(readFileSync(output)) });
    }
  }
  return samples.map((each, i) => {
    if (each.some(({ answer }) => answer !== each[0].answer)) {
      throw new Error(`${programs[i].argv.join(" ")} did not give the same answer at every run`);
    }
    return {
      seconds: median(each.map(({ seconds }) => seconds)),
      cpu: median(each.map(({ cpu }) => cpu)),
      megabytes: Math.max(...each.map(({ megabytes }) => megabytes)),
      answer: each[0].answer,
    };
  });
}
