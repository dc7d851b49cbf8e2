import { dirname, join } from "node:path";
import { Bulk } from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";
import { readText } from "../files.ts";
import { exists } from "./layout.ts";
import type { OnError } from "./mistakes.ts";
import type { Source } from "./source.ts";

/** The bulk files of terms among the sources. Their names are in another of the sources, or else lie beside them. */
export function bulksIn(sources: readonly Source[], onError: OnError): Bulk[] {
  const inputs = sources.flatMap((source) =>
    source.bulkFiles.map((file) => ({ file, ...source.read(file) })),
  );
  const [given] = inputs.flatMap((input) => (input.kind === "names" ? input.text : []));
  const beside = (file: string) => {
    const names = ["names.gz", "names"].map((name) => join(dirname(file), name)).find(exists);
    return names && attempt(() => readText(names), onError);
  };
  return inputs.flatMap((input) =>
    input.kind === "stripped" ? new Bulk(input.text, () => given ?? beside(input.file), input.file) : [],
  );
}
