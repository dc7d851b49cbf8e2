import type { InputError } from "@seqcheck/exact";
import type { z } from "zod";
import { collectionSchema, type RawCollection, VERSION } from "./schema.ts";
import type { Path, YamlFile } from "./yaml.ts";

const SHAPES: Readonly<Record<string, string>> = {
  string: "text",
  array: "a list",
  object: "a mapping of keys to values",
  record: "a mapping of keys to values",
};

/** The file's data, or an error at the first place where it departs from the format. */
export function validate(yaml: YamlFile): RawCollection {
  checkVersion(yaml);
  const { data, error } = collectionSchema.safeParse(yaml.data, { reportInput: true });
  if (data !== undefined) return data;
  // A misspelt key also leaves the right one missing; the misspelling is the cause.
  const unknownKey = error.issues.find(({ code }) => code === "unrecognized_keys");
  const [issue] = unknownKey ? [unknownKey] : error.issues;
  throw issue ? explain(yaml, issue) : error;
}

/** Comes first, because a newer file may break every other rule. */
function checkVersion(yaml: YamlFile): void {
  const { data } = yaml;
  if (typeof data !== "object" || data === null || !("version" in data)) {
    throw yaml.error([], `not a collection: it needs the line "version: ${VERSION}"`);
  }
  if (Number(data.version) === VERSION) return;
  const message =
    Number(data.version) > VERSION
      ? `this collection has version ${data.version}, and this seqcheck reads version ${VERSION}; update seqcheck`
      : `"version" must be ${VERSION}`;
  throw yaml.error(["version"], message);
}

function explain(yaml: YamlFile, issue: z.core.$ZodIssue): InputError {
  const { path } = issue;
  const subject = subjectOf(path);
  switch (issue.code) {
    case "unrecognized_keys": {
      const [key = ""] = issue.keys;
      const advice = /^[\w-]+$/.test(key)
        ? issue.message
        : "text with a colon, or with a comma inside braces, needs single quotes";
      return yaml.keyError([...path, key], `unknown key "${key}"; ${advice}`);
    }
    case "invalid_key":
      return yaml.keyError(path, `the name ${subject} ${issue.issues[0]?.message}`);
    case "invalid_value":
      return yaml.error(path, `${subject} must be one of: ${issue.values.join(", ")}`);
    case "invalid_type": {
      if (issue.input === undefined) return yaml.error(path, `${subject} is missing`);
      if (issue.input === null || issue.input === "") return yaml.error(path, `${subject} is empty`);
      const advice = issue.expected === "string" ? "; if it is, put it in single quotes" : "";
      return yaml.error(path, `${subject} must be ${SHAPES[issue.expected] ?? issue.expected}${advice}`);
    }
    default:
      return yaml.error(path, `${subject} ${issue.message}`);
  }
}

function subjectOf(path: Path): string {
  const key = `"${String(path.findLast((step) => typeof step === "string"))}"`;
  return typeof path.at(-1) === "number" ? `an item of ${key}` : key;
}
