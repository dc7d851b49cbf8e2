import { permanentId } from "./baseline.ts";
import { evidenceOf } from "./evidence.ts";
import { groupBy } from "./group-by.ts";
import type { Problem, Report, ReportedResult } from "./report.ts";
import { oneLine, placeOf } from "./wording.ts";

interface TestCase {
  readonly suite: string;
  readonly name: string;
  readonly file?: string;
  readonly line?: number;
  readonly status: "passed" | "failure" | "error" | "skipped";
  readonly type: string;
  readonly message: string;
  readonly lines: readonly string[];
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const xml = (text: string) => oneLine(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");

const attributes = (values: Readonly<Record<string, string | number | undefined>>) =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${xml(String(value))}"`))
    .join("");

function resultCase(result: ReportedResult): TestCase {
  const { id, origin, file, line, verdict, passed, change, formula } = result;
  const details = evidenceOf(result).flatMap(({ kind, text }) =>
    kind === "proof" ? text.split("\n") : text,
  );
  const unsettled = verdict === "undecided" || change === "known";
  return {
    suite: origin === "entry" ? permanentId(result) : (file ?? origin),
    name: id,
    file,
    line,
    status: passed ? (unsettled ? "skipped" : "passed") : "failure",
    type: verdict,
    message: [verdict, ...details.slice(0, 1)].join(": "),
    lines: [`${verdict}: ${formula}`, ...details],
  };
}

function problemCase({ kind, id, file, line, message }: Problem): TestCase {
  const status = kind === "unreadable" ? "error" : "failure";
  return { suite: kind, name: id ?? file ?? kind, file, line, status, type: kind, message, lines: [message] };
}

function counts(cases: readonly TestCase[]) {
  const having = (status: TestCase["status"]) => cases.filter((test) => test.status === status).length;
  return {
    tests: cases.length,
    failures: having("failure"),
    errors: having("error"),
    skipped: having("skipped"),
  };
}

function caseElement({ suite, name, file, line, status, type, message, lines }: TestCase): string {
  const tag = status === "passed" ? "system-out" : status;
  const about =
    status === "passed" ? "" : attributes({ message, type: status === "skipped" ? undefined : type });
  return `    <testcase${attributes({ classname: suite, name, file, line })}>
      <${tag}${about}>${lines.map(xml).join("\n")}</${tag}>
    </testcase>`;
}

/** Viewers merge cases of the same name, so the statements of one line are numbered. */
const distinct = (cases: readonly TestCase[]) =>
  [...groupBy(cases, ({ name }) => name).values()].flatMap((group) =>
    group.length === 1
      ? group
      : group.map((test, index) => ({ ...test, name: `${test.name} (${index + 1})` })),
  );

function withPlaceInText({ file, line, ...test }: TestCase): TestCase {
  return file === undefined ? test : { ...test, lines: [...test.lines, `at ${placeOf({ file, line })}`] };
}

/**
 * GitLab and others use a case's `file` and `line`. The schema that Jenkins's xUnit plugin enforces (junit-10.xsd)
 * allows neither, nor a total of `skipped` cases, so the `strict` form goes without them.
 */
export function formatJUnit({ results, problems, warnings = [] }: Report, strict: boolean): string {
  const unused = warnings.map((warning): TestCase => ({ ...problemCase(warning), status: "skipped" }));
  const cases = [...results.map(resultCase), ...problems.map(problemCase), ...unused].map((test) =>
    strict ? withPlaceInText(test) : test,
  );
  const suites = [...groupBy(cases, ({ suite }) => suite)].flatMap(([name, group]) => [
    `  <testsuite${attributes({ name, ...counts(group) })}>`,
    ...distinct(group).map(caseElement),
    "  </testsuite>",
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: "seqcheck", ...counts(cases), ...(strict && { skipped: undefined }) })}>`,
    ...suites,
    "</testsuites>\n",
  ].join("\n");
}
