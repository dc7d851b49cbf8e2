import { statSync } from "node:fs";
import { basename } from "node:path";
import { type LintProblem, lintBfile } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import { writeAtomically } from "../files.ts";
import { gzipped, openPieces, type Pieces } from "../streams.ts";
import type { FileSummary, Tell } from "./report.ts";

const MISNAMED: LintProblem = {
  rule: "name",
  severity: "warning",
  message: "the OEIS names a b-file b, six digits and .txt, as in b000045.txt",
};

async function mend(file: string): Promise<void> {
  if (file === "-" || !statSync(file).isFile())
    throw new InputError("--fix can only mend a regular file", { file });
  const { pieces, gzip } = await openPieces(file);
  async function* mended(): AsyncGenerator<Uint8Array> {
    for await (const { fixed } of lintBfile(pieces, { file, fix: true })) if (fixed) yield fixed;
  }
  await writeAtomically(file, gzip ? gzipped(mended()) : mended());
}

export async function lintBfileAt(
  file: string,
  pieces: Pieces,
  fix: boolean,
  tell: Tell,
): Promise<FileSummary> {
  const found = { error: 0, fixable: 0, warning: 0 };
  let terms = 0;
  for await (const progress of lintBfile(pieces, { file })) {
    terms = progress.terms;
    for (const { severity } of progress.problems) found[severity]++;
    if (progress.problems.length === 0) continue;
    if (!fix && found.error + found.fixable > 0) process.exitCode ||= 1;
    await tell(progress.problems, true);
  }
  if (file !== "-" && !/^b\d{6}\.txt(?:\.gz)?$/.test(basename(file))) await tell([MISNAMED]);
  // A file without terms is no b-file, and turning its lines into comments would only damage it.
  const fixable = terms > 0 ? found.fixable : 0;
  const fixed = fix && fixable > 0;
  if (fixed) await mend(file);
  return {
    terms,
    errors: found.error,
    fixable,
    fixed,
    passed: found.error === 0 && (fixed || fixable === 0),
  };
}
