/** The sequence that a line defines, if it is true. The terms before its formulas apply are taken from the entry. */
import { attempt, Budget, type Terms } from "@seqcheck/exact";
import {
  type Binding,
  build,
  type Call,
  calls,
  define,
  type Expr,
  type Proposition,
  patternOf,
  type Scope,
} from "@seqcheck/formula";
import { seriesRoot } from "@seqcheck/prover";
import { solved } from "../../check/solve.ts";
import type { Claim } from "./claims.ts";

const { call, conjuncts, equationSides, integer, proposition, relate } = build;

export interface Premise {
  readonly sequence: Binding;
  /** It plainly gives every term, and the line says nothing more. */
  readonly isPlain: boolean;
}

/** A statement as an equation for one term, and the index of the first term that it gives. */
interface Rule {
  readonly equation: Proposition;
  readonly firstIndex: bigint;
  readonly isPlain: boolean;
}

const isLowerBound = (part: ReturnType<typeof conjuncts>[number]) =>
  part.kind === "chain" &&
  /^>=?$/.test(part.relations.join()) &&
  part.operands[0]?.kind === "variable" &&
  part.operands[1]?.kind === "integer";

function ruleOf({ proposition: statement, start }: Claim): Rule[] {
  const equation = solved(statement, "a");
  const sides: Expr[] = equationSides(equation.claim) ?? [];
  const head = sides.find((side): side is Call => side.kind === "call" && side.name === "a");
  const body = sides.find((side) => side !== head);
  const pattern = head?.args[0] && head.args.length === 1 ? patternOf(head.args[0]) : undefined;
  if (!head || !body || !pattern || pattern.scale <= 0n || start === undefined) return [];
  const isEarlier = ({ name, args: [index] }: Call) => {
    const other = index && patternOf(index);
    return name !== "a" || (other?.scale === 1n && other.shift < pattern.shift);
  };
  const isPlain =
    equation === statement &&
    sides.length === 2 &&
    pattern.scale === 1n &&
    calls(body).every(isEarlier) &&
    conjuncts(statement.domain).every(isLowerBound);
  return [
    {
      equation: proposition(relate(head, "=", body), statement.domain),
      firstIndex: pattern.scale * start + pattern.shift,
      isPlain,
    },
  ];
}

const ROOT_STEPS = 50_000;

/** `G.f. A(x) satisfies A(x) = 1 + x*A(x)^2` defines the one root that starts with the terms. */
function rootOf([claim, other]: readonly Claim[], terms: Terms, scope: Scope): Premise | undefined {
  const statement = other ? undefined : claim?.test.statement;
  const sequence =
    statement?.kind === "generating-function" && seriesRoot(statement, terms, scope, new Budget(ROOT_STEPS));
  return sequence ? { sequence, isPlain: true } : undefined;
}

/** `scope` gives the other names that the claims use. */
export function premiseOf(
  claims: readonly Claim[],
  { offset, values }: Terms,
  scope: Scope,
): Premise | undefined {
  const isEquation = ({ test: { statement } }: Claim) =>
    statement.kind === "generating-function" && statement.equation;
  const rules = claims.filter((claim) => !isEquation(claim)).flatMap(ruleOf);
  if (rules.length === 0) return rootOf(claims, { offset, values }, scope);
  const initial = values
    .slice(0, Math.max(0, ...rules.map(({ firstIndex }) => Number(firstIndex - offset))))
    .map((value, i) => proposition(relate(call("a", integer(offset + BigInt(i))), "=", integer(value))));
  const sequence = attempt(() =>
    define([...initial, ...rules.map(({ equation }) => equation)], scope).lookup("a", 1),
  );
  const general = claims.filter(({ start }) => start !== undefined);
  return sequence && { sequence, isPlain: general.length === 1 && rules.every(({ isPlain }) => isPlain) };
}
