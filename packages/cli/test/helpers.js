import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { run } from "../src/program.ts";

function capture(stream) {
  const chunks = [];
  const spy = vi.spyOn(stream, "write").mockImplementation((chunk, done) => {
    chunks.push(Buffer.from(chunk));
    if (typeof done === "function") done();
    return true;
  });
  return () => {
    spy.mockRestore();
    return Buffer.concat(chunks).toString();
  };
}

/** Runs a command line in this process. */
export async function seqcheck(...args) {
  const [stdout, stderr] = [capture(process.stdout), capture(process.stderr)];
  const result = {};
  try {
    await run(args);
  } finally {
    Object.assign(result, { status: process.exitCode ?? 0, stdout: stdout(), stderr: stderr() });
    process.exitCode = undefined;
  }
  return result;
}

/** Makes a new folder with these files the working directory until the test ends. */
export function scratch(files = {}) {
  const before = process.cwd();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "seqcheck-")));
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  return folder;
}
