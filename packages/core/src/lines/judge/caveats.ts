/** A formula that fails is refuted only if it was surely read as meant. A caveat is a reason to think otherwise. */
import {
  build,
  calls,
  descendants,
  type Expr,
  freeVariables,
  type Scope,
  type Statement,
  unknownsOf,
} from "@seqcheck/formula";
import { ENTRY_EFFORT } from "../../check/effort.ts";
import { comparisons } from "../../check/inequalities.ts";
import { testStatement } from "../../check/statement.ts";
import { describeLayout, layoutsOf } from "../../oeis/bindings.ts";
import { aerated } from "../split/conventions.ts";
import { type Line, remarksOn } from "../split/line.ts";
import { quoted } from "../split/prose.ts";
import {
  isAboutSubject,
  laidOut,
  ownTerms,
  type Subject,
  tableDomain,
  tableTerms,
  withTerms,
} from "../subject.ts";
import type { Test } from "../test.ts";
import { caveatFromNeighbours } from "./neighbours.ts";

const { binary, integer, plus, proposition, relate, variable } = build;

/** Under these keywords, `a(n)` in a formula is often the number that the terms spell, or a whole row. */
const KEYWORDS = new Map([
  ["cons", "the digits of a constant"],
  ["frac", "numerators or denominators"],
  ["cofr", "a continued fraction"],
  ["tabl", "a table"],
  ["tabf", "a table"],
]);

function caveatAboutName(
  name: string,
  arity: number,
  { entry, options, settled }: Subject,
): string | undefined {
  const isOwn = name === "a" || name === entry.id;
  const named = isOwn ? entry : /^A\d+$/.test(name) ? options.library?.(name) : undefined;
  // Another entry's A-number is its listed term, but tables are flattened from various offsets.
  const keyword = named?.keywords.find(
    (word) => KEYWORDS.has(word) && (isOwn ? !settled.isListed : word.startsWith("tab")),
  );
  if (keyword && arity === 1)
    return `the terms of ${named?.id} are ${KEYWORDS.get(keyword)}, and ${name}(n) may not mean one of them`;
  return named && !isOwn && arity === 2 ? `${name} does not say how its columns are numbered` : undefined;
}

/** A formula for a table that states no range, or another first column, may be for the table as another author indexed it. */
function caveatAboutLayout({ passage, statement, reading }: Test): string | undefined {
  const { subject } = reading;
  if (passage.kind !== "formula" || tableTerms(statement, subject).length === 0) return undefined;
  if (unknownsOf(statement).length < 2) return undefined;
  const bounds = passage.formula.statements.flatMap((one) =>
    one.kind === "proposition" ? comparisons(one.domain) : [],
  );
  const isStated = (column: bigint) =>
    bounds.some(({ left }) => left.kind === "integer" && left.value === column);
  const layouts = ["", "antidiagonals"]
    .flatMap((name) => layoutsOf({ ...subject.entry, name }))
    .filter(
      ({ firstColumn }) =>
        bounds.length === 0 || (isStated(firstColumn) && firstColumn !== subject.layout?.firstColumn),
    );
  const fitting = layouts.find((layout) => {
    const other = laidOut(subject, layout);
    const trial = { effort: ENTRY_EFFORT, implied: tableDomain(statement, other), isTrying: true };
    return testStatement(statement, other.scope, trial).verdict === "holds";
  });
  return fitting && `it holds if ${describeLayout(fitting)}`;
}

function caveatAboutVariables(statement: Statement, subject: Subject): string | undefined {
  const names = unknownsOf(statement);
  if (statement.kind === "generating-function")
    return names.every((name) => /^[xzqst]$/.test(name)) ? undefined : `unknown symbol: ${names.join(", ")}`;
  if (statement.kind !== "proposition" || names.length < 2) return undefined;
  const indices = ownTerms(statement, subject).flatMap((term) => [...freeVariables(term)]);
  const isRanged = (name: string) => statement.domain && freeVariables(statement.domain).has(name);
  const vague = names.find((name) => !indices.includes(name) || !isRanged(name) || name === "p");
  return vague && `no range: it fails for some values of ${vague}, which may not be meant`;
}

/** The e.g.f. of the tangent numbers is said to be tan(x), though every other coefficient of that is 0. */
function caveatAboutSeries({ statement, scope, reading: { subject } }: Test): string | undefined {
  if (statement.kind !== "generating-function") return undefined;
  const { type, name, equation, sides } = statement;
  if (!equation && calls(statement).some((term) => term.name === name))
    return `${name} may not be the generating function`;
  if (!equation && calls(statement).some((term) => term.name === "a"))
    return "it may be an identity between series";
  if (type !== "exponential") return undefined;
  const [x = "x"] = unknownsOf(statement);
  const body = sides[0] as Expr;
  const at = (index: Expr): Expr => ({ kind: "coefficient", variable: x, index, body });
  const skips = proposition(
    relate(binary("*", at(variable("n")), at(plus(variable("n"), 1n))), "=", integer(0n)),
    relate(variable("n"), ">=", integer(3n)),
  );
  const isRefuted = (claim: Statement, within: Scope) =>
    testStatement(claim, within, { effort: ENTRY_EFFORT, to: 9n, isTrying: true }).verdict === "refuted";
  const maySkip = equation
    ? aerated(subject.entry.terms).some((terms) => !isRefuted(statement, withTerms(subject, terms).scope))
    : !isRefuted(skips, scope);
  return maySkip ? "the entry may leave out every other coefficient of the e.g.f." : undefined;
}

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
