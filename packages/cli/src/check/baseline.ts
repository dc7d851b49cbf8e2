import {
  type Baseline,
  createBaseline,
  InputError,
  isBaseline,
  readBaseline,
  writeBaseline,
} from "@seqcheck/core";
import { exists } from "../data/layout.ts";
import { readText, writeAtomically } from "../files.ts";
import { warn } from "../output.ts";
import type { Findings } from "./messages.ts";
import type { Options } from "./options.ts";

/** What a run is held to. It is `complete` if all of its input could be read. */
type BaselineFor = (findings: Findings, complete: boolean) => Promise<Baseline | undefined>;

function updating(file: string): BaselineFor {
  // A slip of the hand, as in `--baseline formulas.yaml`, must not cost the user a file.
  const text = exists(file) ? readText(file) : "";
  if (text.trim() !== "" && !isBaseline(text))
    throw new InputError("not a baseline, so it is not overwritten", { file });
  return async ({ results, sequences }, complete) => {
    if (!complete) {
      warn(`${file} is left as it was, since some input could not be read`);
      return undefined;
    }
    const baseline = createBaseline(results, sequences);
    await writeAtomically(file, writeBaseline(baseline));
    process.stderr.write(`Wrote ${file}.\n`);
    return baseline;
  };
}

/** Looks at the file at once, so that a fault in it is known before a long run. */
export function openBaseline({ baseline: file, updateBaseline }: Options): BaselineFor {
  if (file === undefined) return async () => undefined;
  if (updateBaseline) return updating(file);
  if (!exists(file)) throw new InputError("no such baseline; --update-baseline writes it", { file });
  const baseline = readBaseline(readText(file), file);
  return async () => baseline;
}
