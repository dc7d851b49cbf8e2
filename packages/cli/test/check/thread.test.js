import { on } from "node:events";
import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { MessageChannel, Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { checkIsolated } from "../../src/check/isolate.ts";
import { mapOnThreads } from "../../src/check/thread.ts";
import { scratch } from "../helpers.js";

/** Passes every line, but dies of one that says so. */
const WORKER = `
import { parentPort } from "node:worker_threads";
parentPort.on("message", ({ entry: { id, formulas } }) => {
  if (formulas.some(({ text }) => text === "die")) throw new Error("out of memory");
  const results = formulas.map(({ text }, i) => ({ id: id + ":" + (i + 1), formula: text, verdict: "holds" }));
  parentPort.postMessage({ kind: "done", results });
});`;

test("a worker's crash costs only the line that caused it, and the order is kept", async () => {
  scratch({ "worker.mjs": WORKER });
  async function* entries() {
    for (const [i, texts] of [["x", "die", "y"], ["z"], ["die"]].entries()) {
      yield { id: `A${i}`, formulas: texts.map((text) => ({ text })) };
    }
  }
  const results = await mapOnThreads(entries(), 2, { script: resolve("worker.mjs") }, (entry, thread) =>
    checkIsolated(entry, (entry) => thread.run({ kind: "entry", entry })),
  );
  expect(results.flat().map(({ id, verdict, reason }) => [id, reason ?? verdict])).toEqual([
    ["A0:1", "holds"],
    ["A0:2", "internal error: out of memory"],
    ["A0:3", "holds"],
    ["A1:1", "holds"],
    ["A2:1", "internal error: out of memory"],
  ]);
});

test("a worker that is woken before its answer is there goes on waiting", async () => {
  const { port1, port2: answers } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("../../../../lib/worker.js", import.meta.url), {
    workerData: { settings: {}, answers, signal },
    transferList: [answers],
  });
  onTestFinished(() => worker.terminate());
  const values = [1n, 2n, 5n, 10n, 17n, 26n, 37n, 50n];
  const cited = { id: "A002522", keywords: [], formulas: [], terms: { offset: 0n, values } };

  worker.postMessage({ kind: "formula", text: "A002522(n) = n^2 + 1" });
  for await (const [message] of on(worker, "message")) {
    if (message.kind === "progress") continue;
    if (message.kind !== "lookup") {
      expect(message).toMatchObject({ kind: "done", results: [{ verdict: "holds", tested: 8 }] });
      return;
    }
    // Twice, so that it has been seen to go back to sleep.
    for (let woken = 0; woken < 2; woken += Atomics.notify(signal, 0)) await setImmediate();
    port1.postMessage(cited);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  }
});
