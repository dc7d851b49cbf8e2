import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { InputError } from "@seqcheck/core";
import type { Faults } from "../data/faults.ts";
import { packageFile } from "../package-file.ts";
import type { Progress } from "../progress.ts";
import { checkIsolated } from "./isolate.ts";
import type { Findings, Job, Settings } from "./messages.ts";
import type { Plan } from "./plan.ts";
import { mapOnThreads, type Thread, type ThreadOptions } from "./thread.ts";

export interface RunOptions {
  readonly settings: Settings;
  readonly threads?: number;
  readonly faults: Faults;
  readonly progress: Progress;
}

const NOTHING: Findings = { results: [], sequences: [] };

/** Input of fewer bytes is checked in seconds. */
const SHORT_RUN_BYTES = 200_000;

/**
 * In its first seconds a worker keeps a second core busy compiling it, so two workers on two cores check the
 * built-in collection more slowly than one.
 */
function threadsFor(size: number, { to }: Settings): number {
  const isShort = size < SHORT_RUN_BYTES && to === undefined;
  return Math.ceil(availableParallelism() / (isShort ? 2 : 1));
}

/** Without --to the work is spread over much code, and optimising it all costs the compiler more than it saves. */
function spareCompiler(): void {
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--no-flush-bytecode");
  // Later versions have a middle tier for code that is only warm, and no such flag.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=500000");
}

async function perform(job: Job, thread: Thread, { settings, faults }: RunOptions): Promise<Findings> {
  if (job.kind === "entry") {
    const { entry } = job;
    const results = await checkIsolated(entry, (entry) => thread.run({ kind: "entry", entry }));
    return { results, sequences: settings.withTerms ? [entry] : [] };
  }
  const reply = await thread.run(job);
  if (reply.kind === "done") return reply;
  const file = "file" in job ? job.file : undefined;
  if (reply.kind === "refused") faults.error(new InputError(reply.message, { file, ...reply.place }));
  else faults.error(new InputError(`internal error: ${reply.message}`, { file }));
  return NOTHING;
}

/** Carries out a plan on all cores. The findings are in the order of its tasks. */
export async function execute(
  { tasks, size, lookUp, isAtHand }: Plan,
  options: RunOptions,
): Promise<Findings> {
  const { settings, threads = threadsFor(size, settings), progress } = options;
  if (settings.to === undefined) spareCompiler();
  let done = 0;
  let statements = 0;
  const number = (n: number) => n.toLocaleString("en-US");
  const status = () => `${Math.floor((100 * done) / size)}%, ${number(statements)} statements checked`;
  const threadOptions: ThreadOptions = {
    script: packageFile("lib/worker.js"),
    settings,
    lookUp: (id) => {
      progress.update(() => (done > 0 ? status() : `fetching ${id}`));
      return lookUp(id);
    },
    isAtHand,
    onProgress: (tested) => progress.update(() => (done > 0 ? status() : `${number(tested)} indices tested`)),
  };
  const all = await mapOnThreads(tasks, threads, threadOptions, async ({ job, share }, thread) => {
    const findings = await perform(job, thread, options);
    done += share;
    statements += findings.results.length;
    progress.update(status);
    return findings;
  });
  return {
    results: all.flatMap(({ results }) => results),
    sequences: all.flatMap(({ sequences }) => sequences),
  };
}
