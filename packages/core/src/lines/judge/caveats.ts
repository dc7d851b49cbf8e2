/** A formula that fails is refuted only if it was surely read as meant. A caveat is a reason to think otherwise. */
import { calls, descendants, freeVariables, unknownsOf } from "@seqcheck/formula";
import { type Line, remarksOn } from "../split/line.ts";
import { isAboutSubject, type Subject, tableTerms } from "../subject.ts";
import type { Test } from "../test.ts";
import { quoted } from "../words/prose.ts";
import { caveatAboutLayout, caveatAboutName, caveatAboutSeries, caveatAboutVariables } from "./meanings.ts";
import { caveatFromNeighbours } from "./neighbours.ts";

/** A name that is nothing but an expression, or the expansion of one, can only be about the terms. */
const isPlainName = ({ statement }: Test, { source, passages, remarks }: Line) =>
  source.isName &&
  passages.length === 1 &&
  remarks.length === 0 &&
  calls(statement).every(({ name }) =>
    statement.kind === "proposition" ? !/^A\d/.test(name) : /^(?:sqrt|exp|log)$/.test(name),
  ) &&
  (statement.kind === "proposition" ? !/[A-Za-z]{2} /.test(source.text) : unknownsOf(statement).length === 1);

/** A test that failed, and its surroundings. */
export interface Failure {
  readonly test: Test;
  /** The line's other tests. */
  readonly others: readonly Test[];
  readonly line: Line;
  readonly subject: Subject;
}

interface Caveat {
  readonly name: string;
  /** The reason for `undecided`, if the caveat applies. */
  readonly reason: (failure: Failure) => string | false | undefined;
}

const convention = (what: string | undefined) => what && `convention: ${what}`;

const CAVEATS: readonly Caveat[] = [
  {
    name: "an unread remark",
    reason({ test, line }) {
      const remark = remarksOn(test.passage, line).find(({ bearing }) => bearing !== "none");
      return remark && `unread remark: ${quoted(remark.text)}`;
    },
  },
  {
    name: "a gloss that was not applied",
    reason({ line }) {
      const nodes = line.passages.flatMap((one) =>
        one.kind === "formula" ? [...one.formula.statements, ...one.formula.where] : [],
      );
      const names = new Set(
        nodes.flatMap((node) => [...calls(node).map(({ name }) => name), ...freeVariables(node)]),
      );
      const idle = line.glosses.find(({ name }) => !names.has(name));
      return idle && `unread remark: what ${idle.name} means`;
    },
  },
  {
    name: "a paraphrase",
    reason: ({ test, line }) =>
      (line.isParaphrased || (test.passage.kind === "formula" && test.passage.isExpression)) &&
      !isPlainName(test, line) &&
      "convention: it fails as a formula for a(n), which it may not be",
  },
  {
    name: "a statement about other sequences",
    reason: ({ test, subject }) =>
      !isAboutSubject(test.statement, subject) &&
      "convention: it does not name this sequence, so n may stand for its terms",
  },
  {
    name: "a side statement",
    reason: ({ others, subject }) =>
      others.some((other) => !isAboutSubject(other.statement, subject)) &&
      "context: another statement of the line may be a definition or a condition",
  },
  {
    name: "a table's edge",
    reason: ({ test, others, subject }) =>
      tableTerms(test.statement, subject).length > 0 &&
      others.some((other) => freeVariables(other.statement).size > 0) &&
      "context: another statement of the line may take precedence",
  },
  {
    name: "initial values in a range",
    reason: ({ test: { statement }, others }) =>
      statement.kind === "proposition" &&
      !statement.domain &&
      others.some(
        (other) =>
          other.statement.kind === "proposition" && other.statement.domain && other.outcome.tested < 10,
      ) &&
      "context: another statement of the line may take precedence",
  },
  { name: "the meaning of a series", reason: ({ test }) => convention(caveatAboutSeries(test)) },
  {
    name: "the meaning of a name",
    reason({ test: { statement, passage }, subject }) {
      if (passage.kind === "phrase") return undefined;
      const names = [
        ...(statement.kind === "proposition" ? [] : [{ name: "a", args: [0] }]),
        ...calls(statement),
      ];
      return convention(
        names.map(({ name, args }) => caveatAboutName(name, args.length, subject)).find(Boolean),
      );
    },
  },
  {
    name: "a rounded decimal",
    reason: ({ test }) =>
      descendants(test.statement).some((node) => node.kind === "decimal" && node.digits.length > 4) &&
      "approximate: a decimal stands for a longer number",
  },
  {
    name: "a variable with no range",
    reason: ({ test, subject }) => caveatAboutVariables(test.statement, subject),
  },
  {
    name: "a recurrence for fractions",
    reason: ({ test, subject }) =>
      subject.entry.keywords.includes("frac") &&
      descendants(test.statement).some(
        (node) =>
          node.kind === "binary" && node.op === "/" && calls(node.right).some(({ name }) => name === "a"),
      ) &&
      "convention: it divides by a term, which may stand for the whole fraction",
  },
  {
    name: "dots that end at a local name",
    reason: ({ test: { passage } }) =>
      passage.kind === "formula" &&
      /\.\.\. ?[-+*]/.test(passage.text) &&
      passage.formula.where.length > 0 &&
      "ellipsis: its last term may be meant otherwise",
  },
  {
    name: "plus or minus",
    reason: ({ test }) => / \+- /.test(test.passage.text) && 'convention: "+-" may stand for both signs',
  },
  { name: "another layout", reason: ({ test }) => convention(caveatAboutLayout(test)) },
  {
    name: "the lines nearby",
    reason: ({ test, line, subject }) => caveatFromNeighbours(test, line, subject),
  },
];

/** The first reason why a failure may be no refutation. */
export function caveatAbout(failure: Failure): string | undefined {
  for (const { reason } of CAVEATS) {
    const applies = reason(failure);
    if (applies) return applies;
  }
  return undefined;
}
