/** Caveats about what the parts of a statement mean: its names, its variables, its series and its table. */
import {
  build,
  calls,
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
import { laidOut, ownTerms, type Subject, tableDomain, tableTerms, withTerms } from "../subject.ts";
import type { Test } from "../test.ts";

const { binary, integer, plus, proposition, relate, variable } = build;

/** Under these keywords, `a(n)` in a formula is often the number that the terms spell, or a whole row. */
const KEYWORDS = new Map([
  ["cons", "the digits of a constant"],
  ["frac", "numerators or denominators"],
  ["cofr", "a continued fraction"],
  ["tabl", "a table"],
  ["tabf", "a table"],
]);

export function caveatAboutName(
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
export function caveatAboutLayout({ passage, statement, reading }: Test): string | undefined {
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

export function caveatAboutVariables(statement: Statement, subject: Subject): string | undefined {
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
export function caveatAboutSeries({ statement, scope, reading: { subject } }: Test): string | undefined {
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
