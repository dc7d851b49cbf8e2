import { parseFormula } from "@seqcheck/formula";
import { readClaim } from "./claim.ts";
import { type Context, refine } from "./context.ts";
import { readDerivation } from "./derivation.ts";
import { equationsOf, withNotation } from "./notation.ts";
import type { RawBlock, RawSection } from "./schema.ts";
import { readTable } from "./table.ts";
import type { Block, Claim, Section } from "./types.ts";
import type { Path } from "./yaml.ts";

/** `path` leads to the section, and `key` from there to its blocks. A `define` holds to the section's end. */
export function readSection(
  raw: RawSection,
  outer: Context,
  path: Path,
  key = "content",
): [Section, Claim[]] {
  const { id, title, summary } = raw;
  let context = refine({ ...outer, section: id }, raw, path);
  const read = raw.content.map((block, i): [Block, Claim[]] => {
    const at = [...path, key, i];
    if (block.kind !== "define") return readBlock(block, context, at);
    return context.yaml.read([...at, "define"], block.define, (text) => {
      const formula = withNotation(parseFormula(text, { scope: context.names.scope }), context.where);
      context = { ...context, names: context.names.define(equationsOf(formula)) };
      return [{ kind: "definition", formula, source: block.source }, []];
    });
  });
  const blocks = read.map(([block]) => block);
  return [{ id, title, summary, blocks }, read.flatMap(([, claims]) => claims)];
}

function readBlock(
  raw: Exclude<RawBlock, { kind: "define" }>,
  context: Context,
  path: Path,
): [Block, Claim[]] {
  switch (raw.kind) {
    case "prose":
      return [{ kind: "prose", text: raw.prose }, []];
    case "figure":
      return [{ kind: "figure", name: raw.figure, caption: raw.caption }, []];
    case "derive":
      return readDerivation(raw, context, path);
    case "table": {
      const table = readTable(raw, context, path);
      return [table, [table]];
    }
    case "claim": {
      const claims = readClaim(raw, context, path);
      return [claims[0], claims];
    }
  }
}
