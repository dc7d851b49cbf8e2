/** A thread that checks whatever it is sent. It has a memory limit of its own, and its crash ends only its job. */
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { checkCollection, checkEntry, checkFormula, type Entry, InputError } from "@seqcheck/core";
import type { CollectionJob, Findings, Job, Reply, WorkerData, WorkerMessage } from "./messages.ts";

/** Some thousands of entries, or some dozens with long b-files. */
const KEPT_TERMS = 500_000;
const PROGRESS_MILLISECONDS = 100;

const { settings, answers, signal }: WorkerData = workerData;
const send = (message: WorkerMessage) => parentPort?.postMessage(message);

function ask<Answer>(kind: "lookup" | "probe", id: string): Answer {
  Atomics.store(signal, 0, 0);
  send({ kind, id });
  // The notification for the last answer may come late, and wake this wait before its own answer is there.
  while (Atomics.load(signal, 0) === 0) Atomics.wait(signal, 0, 0);
  return receiveMessageOnPort(answers)?.message;
}

/** The entries used last, oldest first. */
const recent = new Map<string, Entry | undefined>();
const weightOf = (entry: Entry | undefined) => 1 + (entry?.terms.values.length ?? 0);
let keptTerms = 0;

function library(id: string): Entry | undefined {
  const isKept = recent.has(id);
  const entry = isKept ? recent.get(id) : ask<Entry | undefined>("lookup", id);
  recent.delete(id);
  recent.set(id, entry);
  if (!isKept) keptTerms += weightOf(entry);
  for (const [oldest, other] of keptTerms > KEPT_TERMS ? recent : []) {
    if (oldest === id || keptTerms <= KEPT_TERMS) break;
    keptTerms -= weightOf(other);
    recent.delete(oldest);
  }
  return entry;
}

const probed = new Map<string, boolean>();

function isAtHand(id: string): boolean {
  if (!probed.has(id)) probed.set(id, ask<boolean>("probe", id));
  return probed.get(id) === true;
}

let quietUntil = 0;

function onProgress(tested: number): void {
  if (Date.now() < quietUntil) return;
  quietUntil = Date.now() + PROGRESS_MILLISECONDS;
  send({ kind: "progress", tested });
}

const options = { ...settings, library, isAtHand, onProgress };

async function checkPart({ text, file, part, parts }: CollectionJob): Promise<Findings> {
  const { openCollection, termsOf } = await import("../data/collection.ts");
  const collection = openCollection(text, file);
  const startOf = (index: number) => Math.floor((index * collection.claims.length) / parts);
  const claims = collection.claims.slice(startOf(part), startOf(part + 1));
  return {
    results: checkCollection({ ...collection, claims }, options),
    sequences: settings.withTerms && part === 0 ? termsOf(collection) : [],
  };
}

async function checkDocument(text: string, file: string): Promise<Findings> {
  const { openDocument } = await import("../data/document.ts");
  return { results: checkCollection(openDocument(text, file, options), options), sequences: [] };
}

async function perform(job: Job): Promise<Findings> {
  if (job.kind === "document") return checkDocument(job.text, job.file);
  if (job.kind === "collection") return checkPart(job);
  if (job.kind === "entry") return { results: checkEntry(job.entry, options), sequences: [] };
  const { text, subject } = job;
  return {
    results: checkFormula(text, { ...options, subject }),
    sequences: settings.withTerms && subject ? [{ id: "a", terms: subject }] : [],
  };
}

function failure(error: unknown): Reply {
  if (error instanceof InputError) return { kind: "refused", message: error.message, place: error.place };
  return { kind: "crashed", message: String(Object(error).message ?? error) };
}

parentPort?.on("message", (job: Job) =>
  perform(job).then(
    (findings) => send({ kind: "done", ...findings }),
    (error) => send(failure(error)),
  ),
);
