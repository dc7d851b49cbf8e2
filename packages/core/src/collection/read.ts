import { type Binding, define, emptyScope, extendScope, parseFormula } from "@seqcheck/formula";
import { type Context, refine } from "./context.ts";
import { Ids } from "./ids.ts";
import { Names } from "./names.ts";
import { equationsOf } from "./notation.ts";
import type { ReadFile } from "./origin.ts";
import type { RawCollection } from "./schema.ts";
import { readSection } from "./section.ts";
import { readSequence } from "./sequence.ts";
import { placeholder, spellings } from "./spelling.ts";
import { collectionTerms } from "./terms.ts";
import type { Claim, Collection } from "./types.ts";
import { validate } from "./validate.ts";
import { YamlFile } from "./yaml.ts";

export interface ReadOptions {
  /** The name that errors and results give the file. */
  readonly file?: string;
  /** Needed only by a collection that takes terms from b-files. */
  readonly readFile?: ReadFile;
}

/** The section of the claims that stand outside any. */
const LOOSE_CLAIMS = { id: "claims", title: "Claims", where: [] };

/** Reads a collection from YAML. A mistake in it is an `InputError` with its line and column. */
export function readCollection(text: string, { file, readFile }: ReadOptions = {}): Collection {
  const yaml = new YamlFile(text, file);
  const raw = validate(yaml);
  const ids = new Ids(yaml);
  const { sequences, definitions, names } = readNames(raw, yaml, readFile);
  for (const { id } of sequences) ids.declare(id, "sequence", ["sequences", id]);

  const blank: Context = { yaml, ids, sequences, names, section: "", where: [], methods: [] };
  const context = refine(blank, { where: raw.where }, []);
  const loose = raw.claims.length > 0 ? [{ ...LOOSE_CLAIMS, content: raw.claims }] : [];
  const read = [
    ...loose.map((section) => {
      ids.declare(section.id, "section", ["claims"]);
      return readSection(section, context, [], "claims");
    }),
    ...raw.sections.map((section, i) => {
      ids.declare(section.id, "section", ["sections", i, "id"]);
      return readSection(section, context, ["sections", i]);
    }),
  ];
  const claims = read.flatMap(([, found]) => found);
  checkReferences(raw, ids);
  checkCorrections(claims, ids);

  const { title, description, source, headline } = raw;
  const about = (id: string) =>
    claims
      .filter(({ mentions, expected }) => mentions.includes(id) && expected !== "refuted")
      .map((claim) => claim.id);
  return {
    file,
    title,
    description,
    source,
    headline,
    sequences: sequences.map((sequence) => ({
      ...sequence,
      formulas: raw.sequences[sequence.id]?.formulas ?? about(sequence.id),
    })),
    definitions,
    sections: read.map(([section]) => section),
    claims,
    scope: names.scope,
  };
}

/** Sequences and definitions may use one another in any order, so each sequence's name is known from the start. */
function readNames(raw: RawCollection, yaml: YamlFile, readFile?: ReadFile) {
  const entries = Object.entries(raw.sequences);
  const bindings: Binding[] = spellings(Object.keys(raw.sequences), yaml).map(placeholder);
  const base = extendScope(emptyScope, bindings, raw.log);
  const read = raw.definitions.map((text, i) =>
    yaml.read(["definitions", i], text, () => {
      const formula = parseFormula(text, { scope: base });
      const equations = equationsOf(formula);
      // Alone first, so that an error points at the one definition that is wrong.
      define(equations, base);
      return { formula, equations };
    }),
  );
  const names = new Names(base).define(read.flatMap(({ equations }) => equations));
  const sequences = entries.map(([id, entry], i) => {
    const name = bindings[i]?.name ?? id;
    const sequence = readSequence(id, entry, { name, yaml, scope: names.scope, readFile });
    bindings[i] = sequence.binding;
    return sequence;
  });
  for (const sequence of sequences) {
    // A formula that cannot give even its first term is a mistake in the file.
    if (sequence.origin.kind !== "formula") continue;
    yaml.read(["sequences", sequence.id, "formula"], "", () => collectionTerms(sequence, 1));
  }
  return { sequences, definitions: read.map(({ formula }) => formula), names };
}

function checkReferences(raw: RawCollection, ids: Ids): void {
  if (raw.headline !== undefined) ids.refer(raw.headline, ["headline"], "claim");
  for (const [id, { formulas = [] }] of Object.entries(raw.sequences)) {
    for (const [i, claim] of formulas.entries()) ids.refer(claim, ["sequences", id, "formulas", i], "claim");
  }
  ids.referByLinks();
  ids.checkReferences();
}

function checkCorrections(claims: readonly Claim[], ids: Ids): void {
  const refuted = new Set(claims.filter(({ expected }) => expected === "refuted").map(({ id }) => id));
  const wrong = claims.find(({ erratum }) => erratum && refuted.has(erratum.correction));
  if (wrong) throw ids.error(wrong.id, `the correction of "${wrong.id}" is itself expected to be refuted`);
}
