/** The equations that could define a name. */
import {
  build,
  type Call,
  calls,
  type Expr,
  fingerprint,
  patternOf,
  SERIES_LETTERS,
  unknownsOf,
} from "@seqcheck/formula";
import { solved } from "../../check/index.ts";
import type { Equation } from "./finding.ts";
import { type Glossary, isStandard, keyOf } from "./glossary.ts";
import type { Chain } from "./sides.ts";

const { equationSides, proposition, relate } = build;

export type { Equation };

/** Equations for one name. */
export type Group = readonly [Equation, ...Equation[]];
type Heading = Pick<Equation, "head" | "body">;

const isHead = (expr?: Expr): expr is Call =>
  expr?.kind === "call" && !isStandard(expr) && expr.args.every((arg) => patternOf(arg));
const isConstant = (expr: Expr) => unknownsOf(expr).length === 0;

export const isInitial = ({ head }: Heading): boolean => isConstant(head);
export const isBoundary = ({ head }: Heading): boolean => head.args.some(isConstant);
/** It is like `F(x)`, and unlike `F_n` or `F(n)`. */
export const isOfSeries = (head: Call): boolean =>
  !head.subscript && unknownsOf(head).some((name) => SERIES_LETTERS.has(name));
export const recurs = ({ head, body }: Heading): boolean =>
  calls(body).some((other) => keyOf(other) === keyOf(head));

/** The same for two equations for the same terms, such as `a_n = ...` and `a_{k+1} = ...`. */
export const termsOf = ({ head, given }: Equation): string =>
  fingerprint([head.args.map((arg) => (patternOf(arg)?.scale === 1n ? "n" : arg)), given.ranges]);

/** `a_{n+2} - a_{n+1} - a_n = 0` for a name that has no meaning yet, solved for its furthest term. */
function recurrenceIn(left: Expr, right: Expr, glossary: Glossary): Heading[] {
  const equation = relate(left, "=", right);
  const name = glossary.unknownIn(equation)?.name;
  const terms = new Set(calls(equation).flatMap((term) => (term.name === name ? fingerprint(term) : [])));
  const [head, body] =
    (name && terms.size > 1 && equationSides(solved(proposition(equation), name).claim)) || [];
  return isHead(head) && body ? [{ head, body }] : [];
}

/** The terms that a chain of equations starts with, each with the first side after them that could give its value. */
export function headsOf({ sides, modulus }: Chain, glossary: Glossary): Heading[] {
  const exprs = sides.map(({ expr }) => expr);
  const [first, second] = exprs;
  if (modulus || !first) return [];
  if (!isHead(first)) return second && exprs.length === 2 ? recurrenceIn(first, second, glossary) : [];
  const count = exprs.findIndex((expr) => !isHead(expr) || !expr.args.some(isConstant));
  const heads = (count > 1 ? exprs.slice(0, count) : [first]) as Call[];
  const bodies = exprs
    .slice(heads.length)
    .flatMap((expr) => (expr && !calls(expr).some(({ name }) => name === "O") ? expr : []));
  // `a_2 = a_1 + a_0 = 3` works an example, and gives no initial value by its first step.
  const usable = bodies.filter((body) => !(isConstant(first) && recurs({ head: first, body })));
  const body = usable.find((expr) => !glossary.unknownIn(expr)) ?? usable[0];
  return body ? heads.map((head) => ({ head, body })) : [];
}

/** By name. What a sentence concludes after a general formula for a name is no part of its definition. */
export function groupsOf(equations: readonly Equation[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  const closed = new Set<string>();
  for (const equation of equations) {
    const key = keyOf(equation.head);
    const earlier = groups.get(key);
    const isWhole =
      earlier?.some((one) => !isBoundary(one)) && (earlier.some(isBoundary) || !earlier.some(recurs));
    if (isWhole && equation.isConclusion) closed.add(key);
    if (!closed.has(key)) groups.set(key, earlier ? [...earlier, equation] : [equation]);
  }
  return groups;
}

/** Of several equations for the same terms, the first defines them. An explicit one is preferred to a recurrence alone. */
export function chosen(equations: readonly Equation[]): Equation[] {
  const explicit = equations.filter((one) => !recurs(one));
  const isEnough = !equations.some(isBoundary) && explicit.some(({ given }) => given.ranges.length === 0);
  const usable = isEnough ? explicit : equations;
  return usable.filter((one, i) => usable.findIndex((other) => termsOf(other) === termsOf(one)) === i);
}
