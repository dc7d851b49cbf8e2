// Runs whole processes under GNU time.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";

const median = (values) => values.toSorted((x, y) => x - y)[values.length >> 1];

/** Settings such as NODE_OPTIONS and NODE_EXTRA_CA_CERTS can triple the time that Node takes to start. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

/** Of a file that may be too large to hold. */
export function digest(path) {
  const [hash, file, buffer] = [createHash("sha256"), openSync(path), Buffer.alloc(2 ** 20)];
  for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) {
    hash.update(buffer.subarray(0, length));
  }
  closeSync(file);
  return hash.digest("hex");
}

/** One run, with its standard output left in `output`. */
export function runOnce({ argv, input = "", statuses = [0] }, output) {
  const usage = `${output}.usage`;
  const file = openSync(output, "w");
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["-q", "-f", "%M %U %S", "-o", usage, ...argv], {
    env,
    input,
    stdio: ["pipe", file, "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (error) throw new Error(`cannot run GNU time: ${error.message}`);
  if (!statuses.includes(status)) throw new Error(`${argv.join(" ")} exited with ${status}\n${stderr}`);
  const [kilobytes, user, system] = readFileSync(usage, "utf8").split(" ").map(Number);
  return { seconds, cpu: user + system, megabytes: (kilobytes * 1024) / 1e6 };
}

/**
 * Runs the programs in turn, so that a change in the machine's load falls on all of them. Each gives its
 * median times and its peak memory. Every run of every program must give the same `answer` to the job.
 */
export function measure(programs, runs, folder) {
  const output = join(folder, "output");
  const samples = programs.map(() => []);
  let expected;
  for (let run = 0; run < runs; run++) {
    for (const [i, program] of programs.entries()) {
      samples[i].push(runOnce(program, output));
      const answer = (program.answer ?? digest)(output);
      expected ??= answer;
      if (answer !== expected) throw new Error(`${program.argv.join(" ")} gave ${answer}, not ${expected}`);
    }
  }
  return samples.map((each) => ({
    seconds: median(each.map(({ seconds }) => seconds)),
    cpu: median(each.map(({ cpu }) => cpu)),
    megabytes: Math.max(...each.map(({ megabytes }) => megabytes)),
    answer: expected,
  }));
}
