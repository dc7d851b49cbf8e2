/** From the equations for some names to what the evaluator needs. */
import { attempt, Budget, NoValue, type Value } from "@seqcheck/exact";
import {
  type Binding,
  build,
  type Call,
  calls,
  define,
  Evaluator,
  type Expr,
  emptyScope,
  extendScope,
  type Proposition,
  type Scope,
  SERIES_LETTERS,
  unknownsOf,
} from "@seqcheck/formula";
import { isEndless } from "../../check/index.ts";
import { statementOf } from "../verdict/index.ts";
import { type Equation, type Group, isBoundary, isInitial, isOfSeries, recurs } from "./equations.ts";
import { type Glossary, keyOf, type Meaning } from "./glossary.ts";

const { allOf, call, conjuncts, equationSides, integer, proposition, relate } = build;

const PROBE_STEPS = 50_000;
/** Well past any initial values. */
const PROBED_INDICES = [7n, 8n];

/** Nothing where the expression has no value that can be had cheaply. */
export function valueAt(
  expr: Expr,
  scope: Scope,
  variables?: ReadonlyMap<string, bigint>,
): Value | undefined {
  try {
    return new Evaluator(new Budget(PROBE_STEPS)).value(expr, scope, variables);
  } catch (error) {
    if (error instanceof NoValue) return undefined;
    throw error;
  }
}

/** A recurrence that lacks initial values defines nothing, though its sums may be empty. */
const hasValues = (binding: Binding) =>
  PROBED_INDICES.some((index) => {
    const args = [(binding.first ?? 0n) + index, 2n, 1n, 1n, 1n].slice(0, binding.arity).map(integer);
    return (valueAt(call(binding.name, ...args), extendScope(emptyScope, [binding])) ?? 0n) !== 0n;
  });

/** Values at the boundary, or a range in which a name is 0, say too little of it. */
const isGeneral = (equation: Equation) =>
  !isInitial(equation) &&
  (equation.isStated || (!isBoundary(equation) && unknownsOf(equation.body).length > 0));

/** With its settings and notation written out, under the ranges of its own variables. */
function clauseOf({ head, body, given }: Equation, notation: readonly Proposition[]): Proposition {
  const own = unknownsOf(head);
  const settings = given.settings.filter((setting) => !own.includes(unknownsOf(setting)[0] ?? ""));
  // A boundary such as `T(n, 1) = n` is not meant to reach the negative rows; the x of `T_0(x) = 1` is no row.
  const rows = own.filter((name) => !(head.indices && SERIES_LETTERS.has(name)));
  const starts = isBoundary({ head, body })
    ? rows.map((name) => relate(build.variable(name), ">=", integer(0n)))
    : [];
  const ranges = [...given.ranges, ...starts];
  const { claim, domain } = statementOf(proposition(relate(head, "=", body)), { ranges, settings, notation });
  return proposition(
    claim,
    allOf(conjuncts(domain).filter((range) => unknownsOf(range).every((name) => own.includes(name)))),
  );
}

/** Where the ranges of a recurrence and of a base case overlap, the base case is meant. */
const baseFirst = (group: Group) => group.toSorted((a, b) => Number(recurs(a)) - Number(recurs(b)));

export type Defined = Pick<Meaning, "binding" | "notation"> & { readonly isRecursive: boolean };

/** One for each group, which may refer to each other; nothing unless all of them are definitions. */
export function bind(groups: readonly Group[], glossary: Glossary): Defined[] | undefined {
  const all = groups.flat();
  const isOwn = (term: Call) => all.some(({ head }) => keyOf(head) === keyOf(term));
  if (
    all.some(({ body }) => glossary.unknownIn(body, isOwn)) ||
    !groups.every((group) => group.some(isGeneral))
  )
    return undefined;
  const { scope: outer, notation } = glossary.namesIn(
    all.flatMap(({ body, given }) => [body, ...given.settings]),
  );
  const others = notation.filter(({ claim }) => !isOwn(equationSides(claim)?.[0] as Call));
  const clauses = attempt(() =>
    groups.map((group) => baseFirst(group).map((equation) => clauseOf(equation, others))),
  );
  const scope = clauses && attempt(() => define(clauses.flat(), outer));
  const defined = groups.flatMap((group, i): Defined[] => {
    const [{ head, isStated }] = group;
    const binding = scope?.lookup(head.name, head.args.length);
    const isRecursive = group.some(({ body }) => calls(body).some(isOwn));
    const [only, second] = clauses?.[i] ?? [];
    const isSingle = only && !second && !isRecursive && head.args.every(({ kind }) => kind === "variable");
    // A generating function is written out, so that a formula that uses it is seen to be about series.
    const sharesLetter = isOfSeries(head) && glossary.meaningOf({ ...head, subscript: true }) !== undefined;
    if (isSingle && binding && (isEndless(only) || sharesLetter))
      return [{ notation: proposition(only.claim), isRecursive }];
    if (binding) return !isRecursive || hasValues(binding) ? [{ binding, isRecursive }] : [];
    // `a_n = cn` has a letter of its own. Unless the words call it a definition, it may be a guess with an unknown.
    return isSingle && isStated ? [{ notation: proposition(only.claim), isRecursive }] : [];
  });
  return defined.length === groups.length ? defined : undefined;
}
