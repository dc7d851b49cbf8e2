/** A real variable is tested at fractions: at the integers alone, `floor(x) = x` would pass. */
import { ratio } from "@seqcheck/exact";
import {
  affineIn,
  build,
  type Condition,
  calls,
  type Expr,
  freeVariables,
  type Proposition,
  patternOf,
  type Scope,
  substitute,
  unknownsOf,
} from "@seqcheck/formula";
import { comparisons } from "./inequalities.ts";
import type { Task } from "./region.ts";

const { allOf, binary, conjuncts, integer, proposition, variable } = build;

/** Halves, thirds and quarters are among the points. */
const DENOMINATOR = 12n;
const REAL_LETTERS = ["x", "y", "z", "t"];
const ROUNDINGS = ["floor", "ceiling", "ceil", "round", "frac"];

const declaresReal = (part: Condition, name: string) =>
  part.kind === "property" && part.property === "real" && freeVariables(part).has(name);

/** As in `floor(2*x)`, which nobody writes of an integer. */
const isRounded = (name: string, claim: Condition) =>
  calls(claim).some(
    ({ name: f, args: [arg] }) => ROUNDINGS.includes(f) && arg && patternOf(arg)?.variable === name,
  );

/** As in `|x| < 1` or `0 <= x <= 1`, where hardly an integer fits. */
const isBelowOne = (name: string, domain: Condition | undefined) =>
  comparisons(domain).some(({ left, relation, right }) => {
    const [low, high] = relation.startsWith("<") ? [left, right] : [right, left];
    const inner = low.kind === "call" && low.name === "abs" ? (low.args[0] as Expr) : low;
    return (
      relation !== "=" &&
      affineIn(inner, name) === 1n &&
      freeVariables(inner).size === 1 &&
      high.kind === "integer" &&
      high.value === 1n
    );
  });

/** The variables that are said to be real, or that have a real variable's letter and are used as one. */
export function realVariables({ claim, domain }: Proposition): string[] {
  const parts = conjuncts(domain);
  const isWhole = (name: string) =>
    parts.some((part) => part.kind !== "chain" && freeVariables(part).has(name));
  return unknownsOf(claim).filter(
    (name) =>
      parts.some((part) => declaresReal(part, name)) ||
      (REAL_LETTERS.includes(name) && !isWhole(name) && (isRounded(name, claim) || isBelowOne(name, domain))),
  );
}

/** The same claim with each of these variables counted in twelfths, of either sign. */
export function atFractions(original: Proposition, names: readonly string[], scope: Scope): Task {
  const twelfths = new Map(names.map((name) => [name, binary("/", variable(name), integer(DENOMINATOR))]));
  const { claim, domain } = substitute(original, twelfths);
  const counters = names.map((name) => build.has("integer", variable(name)));
  return {
    proposition: proposition(claim, allOf([...counters, domain])),
    scope,
    reals: { original, show: (name, value) => `${names.includes(name) ? ratio(value, DENOMINATOR) : value}` },
    remark: `${names.join(" and ")} ${names.length > 1 ? "are" : "is"} real, and tested at multiples of 1/${DENOMINATOR}`,
  };
}
