import { resolve } from "node:path";
import { expect, test } from "vitest";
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
