import { MessageChannel, Worker } from "node:worker_threads";
import type { Entry } from "@seqcheck/core";
import type { Job, Reply, Settings, WorkerData, WorkerMessage } from "./messages.ts";

export interface ThreadOptions {
  readonly script: string;
  readonly settings: Settings;
  readonly lookUp: (id: string) => Promise<Entry | undefined>;
  readonly isAtHand: (id: string) => boolean;
  readonly onProgress: (tested: number) => void;
}

const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 2048, stackSizeMb: 8 };

/** A worker that takes one job at a time. It starts with its first job, and again after a crash. */
export class Thread {
  private worker?: Worker;
  private job?: { resolve(reply: Reply): void; reject(error: unknown): void };

  constructor(private readonly options: ThreadOptions) {}

  run(job: Job): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.job = { resolve, reject };
      this.worker ??= this.start();
      this.worker.postMessage(job);
    });
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    const { script, settings, lookUp, isAtHand, onProgress } = this.options;
    const { port1, port2: answers } = new MessageChannel();
    const signal = new Int32Array(new SharedArrayBuffer(4));
    const workerData: WorkerData = { settings, answers, signal };
    const worker = new Worker(script, {
      workerData,
      transferList: [answers],
      resourceLimits: RESOURCE_LIMITS,
    });
    const answer = (reply: Entry | boolean | undefined) => {
      port1.postMessage(reply);
      Atomics.store(signal, 0, 1);
      Atomics.notify(signal, 0);
    };
    let cause = "the worker stopped";
    return worker
      .on("message", (message: WorkerMessage) => {
        if (message.kind === "progress") onProgress(message.tested);
        else if (message.kind === "lookup") lookUp(message.id).then(answer, this.job?.reject);
        else if (message.kind === "probe") answer(isAtHand(message.id));
        else this.job?.resolve(message);
      })
      .on("error", (error) => {
        cause = error.message;
      })
      .on("exit", () => {
        this.worker = undefined;
        this.job?.resolve({ kind: "crashed", message: cause });
      });
  }
}

/** Gives each item to the next free thread. The outputs are in the order of the items, whoever was quicker. */
export async function mapOnThreads<Item, Output>(
  items: AsyncIterable<Item>,
  count: number,
  options: ThreadOptions,
  work: (item: Item, thread: Thread) => Promise<Output>,
): Promise<Output[]> {
  const threads = Array.from({ length: count }, () => new Thread(options));
  const iterator = items[Symbol.asyncIterator]();
  const outputs: Output[] = [];
  let taken = 0;
  const serve = async (thread: Thread) => {
    for (;;) {
      const position = taken++;
      const next = await iterator.next();
      if (next.done) return;
      outputs[position] = await work(next.value, thread);
    }
  };
  try {
    await Promise.all(threads.map(serve));
    return outputs;
  } finally {
    await iterator.return?.();
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
