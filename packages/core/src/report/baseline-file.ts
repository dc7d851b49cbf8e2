import { InputError } from "@seqcheck/exact";
import { VERDICTS } from "../check/result.ts";
import { isObject, parseJson } from "../text/json.ts";
import type { Baseline, ClaimRecord, TermsRecord } from "./baseline.ts";

const FORMAT = "seqcheck-baseline";
const VERSION = 1;

/** JSON with one record on each line, so that a diff shows just what changed. */
export function writeBaseline({ claims, sequences }: Baseline): string {
  const list = (records: readonly object[]) =>
    records.length === 0
      ? "[]"
      : `[\n${records.map((record) => `    ${JSON.stringify(record)}`).join(",\n")}\n  ]`;
  return `{
  "format": "${FORMAT}",
  "version": ${VERSION},
  "claims": ${list(claims)},
  "sequences": ${list(sequences)}
}
`;
}

/** Whether the text was written as a baseline, even if it has been damaged since, as by a merge. */
export const isBaseline = (text: string): boolean => text.includes(`"${FORMAT}"`);

type Test = (value: unknown) => boolean;
type Shape<T> = Readonly<Record<keyof T, Test>>;

const matches = (pattern: RegExp) => (value: unknown) => typeof value === "string" && pattern.test(value);
const oneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const optional = (test: Test) => (value: unknown) => value === undefined || test(value);
const string = matches(/^/);

const CLAIM: Shape<ClaimRecord> = {
  id: string,
  file: optional(string),
  verdict: oneOf(VERDICTS),
  from: optional(string),
  expected: optional(oneOf(VERDICTS)),
  origin: oneOf(["collection", "entry", "formula", "document"]),
  formula: string,
};

const TERMS: Shape<TermsRecord> = {
  id: string,
  file: optional(string),
  offset: matches(/^-?\d+$/),
  count: (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  terms: matches(/^(?:-?\d+(?:,-?\d+)*)?$/),
  rest: optional(string),
};

export function readBaseline(text: string, file?: string): Baseline {
  const fault = (message: string) => new InputError(message, { file });
  if (!isBaseline(text)) throw fault(`not a baseline: it lacks "format": "${FORMAT}"`);
  const json = parseJson(text, file);
  const fields = isObject(json) ? json : {};
  if (fields.version !== VERSION) {
    throw fault(
      `the baseline has version ${JSON.stringify(fields.version)}; this seqcheck reads version ${VERSION}`,
    );
  }
  const list = <T>(name: string, shape: Shape<T>): T[] => {
    const records = fields[name];
    if (!Array.isArray(records)) throw fault(`the baseline has no list of "${name}"`);
    for (const [index, record] of records.entries()) {
      const wrong = Object.entries<Test>(shape).find(
        ([key, test]) => !(isObject(record) && test(record[key])),
      );
      if (wrong) throw fault(`record ${index + 1} of the baseline's "${name}" has no valid "${wrong[0]}"`);
    }
    return records;
  };
  return { claims: list("claims", CLAIM), sequences: list("sequences", TERMS) };
}
