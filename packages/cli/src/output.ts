import type { InputError } from "@seqcheck/exact";
import { Option } from "commander";

/** Writes to standard output and waits until it is taken, so that a slow reader costs no memory. */
export const print = (chunk: string | Uint8Array): Promise<void> =>
  new Promise((resolve) => {
    // After an error nothing more should be computed: the stream's error handler ends the process.
    process.stdout.write(chunk, (error) => error || resolve());
  });

export const printJson = (value: unknown): Promise<void> => print(`${JSON.stringify(value, null, 2)}\n`);

/** Shows a user's mistake, and makes the exit status 2. */
export function reportMistake(error: InputError): void {
  process.stderr.write(`error: ${error.describe()}\n`);
  process.exitCode = 2;
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${message}\n`);
}

/** `--format`, of which the first choice is the default. */
export const formatOption = (...choices: string[]): Option =>
  new Option("--format <format>", "the form of the output").choices(choices).default(choices[0]);

export const outputOption = (): Option =>
  new Option("-o, --output <file>", "write this file, whole or not at all, instead of standard output");

/** Writes where `outputOption` says. */
export async function deliver(pieces: Iterable<string | Uint8Array>, file = "-"): Promise<void> {
  if (file !== "-") return (await import("./files.ts")).writeAtomically(file, pieces);
  for (const piece of pieces) await print(piece);
}
