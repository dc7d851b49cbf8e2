/** Whether the equations of a sentence give a name a meaning, or claim something of the one that it has. */
import { build, type Expr, patternOf, unknownsOf } from "@seqcheck/formula";
import { isEndless } from "../../check/index.ts";
import { agrees } from "../verdict/index.ts";
import { type Equation, type Group, isBoundary, isInitial, isOfSeries, recurs } from "./equations.ts";
import type { Glossary, Meaning } from "./glossary.ts";

export type Role =
  /** They define the name, if need be with equations yet to come. */
  | "new"
  /** They add to its definition. */
  | "more"
  | "claim"
  /** They are claims, and show that its meaning is in force here. */
  | "again"
  /** They are claims, but may yet be part of a definition that departs from custom. */
  | "customary"
  /** They fail as claims about a meaning that is in doubt, so from here on either may be meant. */
  | "rival";

/** Further cases of a definition come within so many lines of it. */
const NEARBY_LINES = 12;
/** An author's own version of a customary sequence differs from it at one of these indices. */
const LAST_INITIAL_INDEX = 2n;

function agreement({ head, body, given }: Equation, glossary: Glossary): boolean | undefined {
  const claim = build.proposition(build.relate(head, "=", body));
  if (glossary.unknownIn(claim)) return undefined;
  const { scope, otherScopes, notation } = glossary.namesIn([claim, ...given.settings]);
  const rivals = glossary.meaningOf(head)?.custom ? otherScopes : [];
  const verdict = agrees(claim, { ...given, notation }, scope);
  return verdict === false ? rivals.some((other) => agrees(claim, { ...given, notation }, other)) : verdict;
}

/** It has a variable where each equation so far has a number. */
const isWider = ({ head }: Equation, { equations }: Meaning) =>
  equations?.every((old) =>
    old.head.args.some((arg, i) => unknownsOf(arg).length < unknownsOf(head.args[i] as Expr).length),
  );

const isUnconditional = ({ head, given }: Equation) =>
  head.args.every(({ kind }) => kind === "variable") &&
  given.ranges.every((range) => unknownsOf(range).length === 1);

const isFirstTerm = (equation: Equation) =>
  isInitial(equation) && (patternOf(equation.head.args[0] as Expr)?.shift ?? 0n) <= LAST_INITIAL_INDEX;

/** `F(x) = \sum_{n \ge 0} F_n x^n` is about no Fibonacci number F(x). */
const isSeries = ({ head, body }: Equation) => isOfSeries(head) && isEndless(body);

export const isWhole = (group: Group): boolean => group.some(isBoundary) && group.some(recurs);

export function roleOf(group: Group, glossary: Glossary): Role {
  const [{ head, line }] = group;
  const meaning = glossary.meaningOf(head);
  if (!meaning || (meaning.custom && (isWhole(group) || group.some(isSeries)))) return "new";
  if (meaning.source === "comment") return "claim";
  if (group.some((equation) => isWider(equation, meaning))) return "more";
  const doubt = glossary.doubtAbout(head);
  const isStated = isWhole(group) || group.some((equation) => equation.isStated);
  const verdicts = group.map((equation) => agreement(equation, glossary));
  const [isFalse, isUntested] = [verdicts.includes(false), verdicts.includes(undefined)];
  if (meaning.custom) {
    if (!isFalse) return doubt && isUntested && !group.some(recurs) ? "new" : "customary";
    if (isStated || doubt?.isGrave || group.some((one, i) => verdicts[i] === false && isFirstTerm(one)))
      return "new";
    return doubt ? "rival" : "customary";
  }
  const isClose = meaning.home?.isOpen && Math.abs(line - (meaning.line ?? 0)) < NEARBY_LINES;
  if (isStated && isFalse && isClose && group.every(isInitial)) return "more";
  if (isStated && (isFalse || (isWhole(group) && isUntested))) return "new";
  if (isFalse) return doubt && group.every(isUnconditional) ? "rival" : "claim";
  if (isUntested) return isClose ? "more" : "claim";
  return isStated ? "again" : "claim";
}
