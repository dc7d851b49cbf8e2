/** The file format. Every scalar arrives as text; see `YamlFile`. */
import { z } from "zod";
import { suggest } from "../text/suggest.ts";

export const VERSION = 1;

const text = z.string().regex(/\S/, "is empty");
const line = text.transform((value) => value.trim().replace(/\s+/g, " "));
const integer = z
  .string()
  .regex(/^[-+]?\d{1,1000}$/, "must be an integer, written in digits")
  .transform(BigInt);
const flag = z.enum(["true", "false"]).transform((value) => value === "true");
const id = z
  .string()
  .regex(
    /^[\p{L}\d][\p{L}\d._-]{0,99}$/u,
    "must be up to 100 letters, digits, dots, hyphens and underscores",
  );
const name = z
  .string()
  .regex(
    /^\p{L}[\p{L}\d_]{0,99}$/u,
    "must start with a letter and have only letters, digits and underscores",
  );

/** Refuses other keys, and its message says which were meant. */
const mapping = <T extends z.ZodRawShape>(shape: T) =>
  z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys") return undefined;
      const keys = Object.keys(shape).filter((key) => key !== "kind");
      return suggest(issue.keys[0] ?? "", keys);
    },
  });

/** A list, for which a single item may stand. */
const listOf = <T extends z.ZodType>(item: T) =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
const list = <T extends z.ZodType>(item: T) => listOf(item).default([]);

/** A list of words, which may also be written with commas between them. */
const words = z.preprocess(
  (value) => (typeof value === "string" ? value.trim().split(/\s*,\s*/) : value),
  z.array(line),
);

/** A mapping, for which the text of its main key may stand. */
const shortFor = <T extends z.ZodType>(key: string, schema: T) =>
  z.preprocess((value) => (typeof value === "string" ? { [key]: value } : value), schema);

/** `A`, `A and B`, `A, B and C`. */
const namesInProse = (names: string[]): string =>
  [names.slice(0, -1).join(", "), ...names.slice(-1)].filter(Boolean).join(" and ");

const sequence = mapping({
  name: line.optional(),
  builtin: text.optional(),
  method: text.optional(),
  formula: text.optional(),
  terms: listOf(text).optional(),
  bfile: text.optional(),
  offset: integer.optional(),
  page: flag.optional(),
  oeis: shortFor(
    "id",
    mapping({
      id: z.string().regex(/^A\d{6}$/, "must be an A-number, such as A000045"),
      shift: integer.default(0n),
    }),
  ).optional(),
  comments: list(text),
  formulas: words.optional(),
  examples: list(text),
  programs: list(mapping({ language: line, code: text })),
  crossrefs: list(text),
  keywords: words.default([]),
  plots: list(
    shortFor(
      "y",
      mapping({
        y: text.optional(),
        from: integer.optional(),
        to: integer.optional(),
        scale: z.enum(["linear", "log"]).default("linear"),
        caption: text.optional(),
      }),
    ),
  ),
  triangle: mapping({
    length: text,
    row: integer.default(0n),
    column: integer.default(0n),
    rows: integer.refine((rows) => rows >= 1n && rows <= 100n, "must be from 1 to 100").default(6n),
  }).optional(),
});

/** What a claim takes from its derivation or section, unless it has its own. */
const settings = {
  for: text.optional(),
  where: list(text),
  to: integer.optional(),
  large: flag.optional(),
  methods: z.record(name, words).optional(),
  expect: z.enum(["proved", "holds", "refuted"]).optional(),
};

const heading = { title: line.optional(), source: line.optional(), note: text.optional() };

/** The id of another claim, or what differs from the false one. */
const correction = shortFor(
  "claim",
  mapping({ claim: id.optional(), id: id.optional(), formula: text.optional(), ...heading, ...settings }),
);

const erratum = mapping({ explanation: text, correction, affects: words.default([]) }).optional();

const step = { id, formula: text, erratum, ...heading, ...settings };

const claim = mapping({ kind: z.literal("claim"), ...step, about: name.optional() });

const derivation = mapping({
  kind: z.literal("derive"),
  id,
  derive: text,
  steps: z.array(mapping(step)).min(1, "is empty"),
  title: heading.title,
  source: heading.source,
  ...settings,
});

const table = mapping({
  kind: z.literal("table"),
  id,
  table: text,
  from: z.record(name, integer),
  rows: listOf(listOf(text)).refine((rows) => rows.flat().length > 0, "is empty"),
  methods: settings.methods,
  expect: z.enum(["holds", "refuted"]).optional(),
  erratum: mapping({ explanation: text, correction: id, affects: words.default([]) }).optional(),
  ...heading,
});

const BLOCK_KEYS = ["derive", "table", "figure", "define", "prose"] as const;

/** Tells the kinds of block apart by their keys, so that an error speaks of the kind that was meant. */
function withKind(value: unknown): unknown {
  if (typeof value === "string") return { kind: "prose", prose: value };
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return { ...value, kind: BLOCK_KEYS.find((key) => key in value) ?? "claim" };
}

const block = z.preprocess(
  withKind,
  z.discriminatedUnion("kind", [
    claim,
    derivation,
    table,
    mapping({ kind: z.literal("figure"), figure: id, caption: text.optional() }),
    mapping({ kind: z.literal("define"), define: text, source: heading.source }),
    mapping({ kind: z.literal("prose"), prose: text }),
  ]),
);

const section = mapping({
  id,
  title: line,
  summary: text.optional(),
  content: list(block),
  ...settings,
});

export const collectionSchema = mapping({
  version: z.string(),
  title: line,
  description: text.optional(),
  source: shortFor(
    "title",
    mapping({
      title: line,
      authors: listOf(line).transform(namesInProse).optional(),
      url: z.url({ protocol: /^https?$/, error: "must be an http or https address" }).optional(),
      note: text.optional(),
    }),
  ).optional(),
  headline: id.optional(),
  log: integer.refine((base) => base >= 2n, "must be 2 or more").optional(),
  sequences: z.record(name, sequence).default({}),
  definitions: list(text),
  where: list(text),
  claims: list(block),
  sections: list(section),
});

export type RawCollection = z.output<typeof collectionSchema>;
export type RawSequence = z.output<typeof sequence>;
export type RawSection = z.output<typeof section>;
export type RawSettings = Pick<RawSection, keyof typeof settings>;
export type RawBlock = z.output<typeof block>;
export type RawClaim = Omit<z.output<typeof claim>, "kind">;
export type RawErratum = NonNullable<RawClaim["erratum"]>;
export type RawDerivation = z.output<typeof derivation>;
export type RawTable = z.output<typeof table>;
