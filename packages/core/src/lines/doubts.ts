/** A formula that fails is refuted only if it was surely read as meant. These are the grounds for doubt. */
import {
  build,
  calls,
  descendants,
  type Expr,
  freeVariables,
  type Statement,
  standardFunction,
  unknownsOf,
} from "@seqcheck/formula";
import { ENTRY_EFFORT } from "../check/effort.ts";
import { testStatement } from "../check/statement.ts";
import type { Checked } from "./found.ts";
import { isAboutSubject, ownTerms, type Subject, tableTerms } from "./subject.ts";

const { binary, integer, plus, proposition, relate, variable } = build;

/** Under these keywords, `a(n)` in a formula is often the number that the terms spell, or a whole row. */
const KEYWORDS = new Map([
  ["cons", "the digits of a constant"],
  ["frac", "numerators or denominators"],
  ["cofr", "a continued fraction"],
  ["tabl", "a table"],
  ["tabf", "a table"],
]);

/** Authors differ on the signs of these. */
const UNSETTLED = ["Stirling1", "Bernoulli"];

function doubtAboutName(name: string, arity: number, { entry, scope, options }: Subject): string | undefined {
  const isOwn = name === "a" || name === entry.id;
  const named = isOwn ? entry : /^A\d+$/.test(name) ? options.library?.(name) : undefined;
  const keyword = named?.keywords.find((word) => KEYWORDS.has(word));
  if (keyword && arity === 1)
    return `the terms of ${named?.id} are ${KEYWORDS.get(keyword)}, and ${name}(n) may not mean one of them`;
  if (named && !isOwn && arity === 2) return `${name} does not say how its columns are numbered`;
  const standard = scope.lookup(name, arity) ? undefined : standardFunction(name, arity);
  return standard && UNSETTLED.includes(standard.name) ? `authors differ on the signs of ${name}` : undefined;
}

function doubtAboutVariables(statement: Statement, subject: Subject): string | undefined {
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
function doubtAboutSeries({ statement, scope }: Checked): string | undefined {
  if (statement.kind !== "generating-function") return undefined;
  const { type, name, equation, sides } = statement;
  if (!equation && calls(statement).some((term) => term.name === name))
    return `${name} may not be the generating function`;
  if (type !== "exponential") return undefined;
  const [x = "x"] = unknownsOf(statement);
  const body = sides[0] as Expr;
  const at = (index: Expr): Expr => ({ kind: "coefficient", variable: x, index, body });
  const skips = proposition(
    relate(binary("*", at(variable("n")), at(plus(variable("n"), 1n))), "=", integer(0n)),
    relate(variable("n"), ">=", integer(3n)),
  );
  const maySkip =
    equation || testStatement(skips, scope, { effort: ENTRY_EFFORT, to: 9n }).verdict === "holds";
  return maySkip ? "the entry may leave out every other coefficient of the e.g.f." : undefined;
}

/** What in a statement, or in those beside it on the line, may be meant otherwise. */
export function doubtAbout(checked: Checked, line: readonly Checked[], subject: Subject): string | undefined {
  const { statement } = checked;
  if (!isAboutSubject(statement, subject))
    return "convention: it does not name this sequence, so n may stand for its terms";
  const others = line.filter((other) => other !== checked);
  if (others.some((other) => !isAboutSubject(other.statement, subject)))
    return "context: another statement of the line may be a definition or a condition";
  if (
    tableTerms(statement, subject).length > 0 &&
    others.some((other) => freeVariables(other.statement).size > 0)
  )
    return "context: another statement of the line may take precedence";
  const names = [
    ...(statement.kind === "proposition" ? [] : [{ name: "a", args: [0] }]),
    ...calls(statement),
  ];
  const convention =
    doubtAboutSeries(checked) ??
    names.map(({ name, args }) => doubtAboutName(name, args.length, subject)).find(Boolean);
  if (convention) return `convention: ${convention}`;
  if (descendants(statement).some((node) => node.kind === "decimal" && node.digits.length > 4))
    return "approximate: a decimal stands for a longer number";
  return doubtAboutVariables(statement, subject);
}
