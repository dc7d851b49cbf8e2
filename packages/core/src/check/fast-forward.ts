/** Long runs in one variable: compiled code passes the indices at which the claim is true. */
import { least } from "@seqcheck/exact";
import { build, compileScan, type Scope } from "@seqcheck/formula";
import type { Scan } from "./scan.ts";

/** Compiled code runs this far between reports of progress. */
const STRETCH = 8192n;

/** A function from a level to the last of those after it in which the claim is true. It keeps the record. */
export function fastForward(
  { task, region, record, extent }: Scan,
  scope: Scope,
  last: bigint,
  onProgress?: (tested: number) => void,
): (level: bigint) => bigint {
  const { axes, domain, start } = region;
  const name = axes[0]?.name ?? "";
  const proposition = build.proposition(task.proposition.claim, domain);
  const compiled = compileScan(proposition, name, scope, extent.effort.stepsPerIndex);
  return (level) => {
    for (let from = start + level + 1n; ; from += STRETCH) {
      const run = compiled(from, least([from + STRETCH - 1n, start + last]));
      record.assume(run.assumptions);
      record.beginLevel();
      if (run.last !== undefined) record.count(new Map([[name, run.last]]), run.tested);
      record.endLevel(run.tested);
      if (run.next < from + STRETCH) return run.next - 1n - start;
      onProgress?.(record.tested);
    }
  };
}
