import type { Expr } from "../../tree/ast.ts";
import { binary, integer } from "../../tree/build.ts";
import { agree } from "./samples.ts";

/** Rewrites terms so that their common shape shows. */

const ONE = integer(1n);

/** `term` without a factor `(-1)^n`. */
export function unsigned(term: Expr): Expr {
  if (term.kind !== "binary") return term;
  if (term.op === "^") return agree(term.left, integer(-1n)) ? ONE : term;
  if (term.op !== "*" && term.op !== "/") return term;
  const left = unsigned(term.left);
  return left === ONE && term.op === "*" ? term.right : { ...term, left };
}

const factorsOf = (term: Expr): Expr[] =>
  term.kind === "binary" && term.op === "*" ? [...factorsOf(term.left), ...factorsOf(term.right)] : [term];

/** The letter and the exponent of `x^k` or `x`. */
function powerOf(factor: Expr): [base: Expr & { kind: "variable" }, exponent: Expr] | undefined {
  if (factor.kind === "variable") return [factor, integer(1n)];
  return factor.kind === "binary" && factor.op === "^" && factor.left.kind === "variable"
    ? [factor.left, factor.right]
    : undefined;
}

/** `a^(n-1)*b` and `b^n` as `a^(n-1)*b^1` and `a^0*b^n`: each with every letter that either raises to a power. */
export function withSameBases(x: Expr, y: Expr): [Expr, Expr] | undefined {
  const raised = [x, y]
    .flatMap(factorsOf)
    .flatMap((factor) => (factor.kind === "binary" && powerOf(factor)?.[0]) || []);
  const bases = [...new Map(raised.map((base) => [base.name, base])).values()];
  const isPowerOf = (name: string) => (factor: Expr) => powerOf(factor)?.[0].name === name;
  const coefficientOf = (term: Expr) =>
    factorsOf(term).filter(
      (factor) => !bases.some(({ name }) => isPowerOf(name)(factor)) && !agree(factor, ONE),
    );
  const hasCoefficient = [x, y].some((term) => coefficientOf(term).length > 0);
  const rewritten = (term: Expr) => {
    const powers = bases.map((base) => {
      const factor = factorsOf(term).find(isPowerOf(base.name));
      return binary("^", { ...base }, (factor && powerOf(factor)?.[1]) ?? integer(0n));
    });
    const own = coefficientOf(term);
    const coefficient = hasCoefficient && own.length === 0 ? [integer(1n)] : own;
    return [...coefficient, ...powers].reduce((product, factor) => binary("*", product, factor));
  };
  return bases.length > 0 ? [rewritten(x), rewritten(y)] : undefined;
}
