/** The sequence that an algebraic equation for its generating function defines. */
import {
  type Budget,
  factorial,
  M,
  type Multivariate,
  P,
  type Polynomial,
  Q,
  type Rational,
  type Recurrence,
  type Terms,
} from "@seqcheck/exact";
import {
  build,
  type Definition,
  define,
  Evaluator,
  type Expr,
  emptyScope,
  type GeneratingFunction,
  mapChildren,
  type Native,
  type Node,
  type Scope,
  toText,
  unknownsOf,
} from "@seqcheck/formula";
import { outside } from "../common/outside.ts";
import * as C from "./algebra/combination.ts";
import { K, N } from "./algebra/linear.ts";
import { univariate } from "./algebra/lines.ts";
import { operatorExpr, polynomialExpr } from "./certificate/expressions.ts";
import { Writer } from "./certificate/lemmas.ts";
import { namesBeside } from "./certificate/write.ts";
import { withTerms } from "./read/closure.ts";
import { equationOf } from "./read/coefficients.ts";
import type { Derivation } from "./read/derivation.ts";
import { SeriesReader } from "./read/series.ts";
import { toRelation } from "./series/equations.ts";
import { SeriesRing, X } from "./series/ring.ts";
import { LATEST_START } from "./terms/sector.ts";

const { binary, call, integer, plus, proposition, relate, variable } = build;

const LETTERS = Array<string>(K + 1).fill("n");
const NOT_ALGEBRAIC = "an equation that is not algebraic";

/** The numerator of left - right, as a polynomial in the series with polynomials in x as coefficients. */
function polynomialOf(
  derivation: Derivation,
  ring: SeriesRing,
  { name, sides }: GeneratingFunction,
  x: string,
  scope: Scope,
): readonly Multivariate[] {
  const unknown = (node: Node): Node => {
    if (node.kind === "big" || node.kind === "coefficient" || (node.kind === "call" && node.name !== name))
      outside(NOT_ALGEBRAIC);
    if (node.kind !== "call") return mapChildren(node, unknown);
    const [arg, another] = node.args;
    return arg?.kind === "variable" && arg.name === x && !another ? variable("#y") : outside(NOT_ALGEBRAIC);
  };
  const [left, right, third] = sides;
  if (!left || !right || third) outside(NOT_ALGEBRAIC);
  const reader = new SeriesReader(
    derivation,
    ring,
    scope,
    new Map([
      [x, X],
      ["#y", C.ofPolynomial(M.variable(K))],
    ]),
  );
  const { num } =
    C.asFunction(reader.value(unknown(binary("-", left, right)) as Expr)) ?? outside(NOT_ALGEBRAIC);
  return M.degreeIn(num, K) > 0
    ? ring.algebra.field.primitive(M.coefficientsIn(num, K))
    : outside(NOT_ALGEBRAIC);
}

/**
 * The coefficients of the one root that starts like `known`. By Hensel's lemma, if dP/dy has order e at a polynomial
 * y of degree e, and P(y) has order above 2e, then there is such a root, and each further coefficient solves a linear equation.
 */
function lift(
  equation: readonly Polynomial[],
  known: readonly Rational[],
  budget: Budget,
): (n: bigint) => Rational {
  const at = (polynomial: readonly Polynomial[], y: readonly Rational[], length: number) => {
    budget.spend(polynomial.length * length * y.length);
    return polynomial.reduceRight(
      (sum, c) => P.of(P.add(P.multiply(sum, P.of(y)), c).slice(0, length)),
      P.ZERO,
    );
  };
  const slope = at(
    equation.slice(1).map((c, i) => P.scale(c, BigInt(i + 1))),
    known,
    known.length,
  );
  const order = slope.findIndex((c) => c !== 0n);
  const terms = known.slice(0, order + 1);
  if (order < 0 || at(equation, terms, 2 * order + 1).length > 0)
    outside("terms that do not single out a root");
  return (n) => {
    for (let m = terms.length; m <= n; m++)
      terms.push(
        Q.negate(Q.divide(at(equation, terms, m + order + 1)[m + order] ?? 0n, slope[order] as Rational)),
      );
    return terms[Number(n)] as Rational;
  };
}

/** a(n), from the recurrence of a(n), or of a(n)/n!. */
function definitionOf(
  { coefficients, offset, initial }: Recurrence,
  isExponential: boolean,
  budget: Budget,
): Definition {
  const n = variable("n");
  const falling = (i: number): Polynomial =>
    i === 0 || !isExponential ? P.ONE : P.multiply(falling(i - 1), [BigInt(1 - i), 1n]);
  const [top, ...rest] = coefficients.map((c, i) => M.of(N, P.multiply(c, falling(i)) as bigint[]));
  const sum = operatorExpr(rest.map(M.negate).reverse(), LETTERS, (i) =>
    call("a", plus(n, BigInt(i - rest.length))),
  );
  const values = initial.map((term, i) => {
    const index = offset + BigInt(i);
    const value = isExponential ? Q.multiply(term, factorial(index, budget)) : term;
    return relate(
      call("a", integer(index)),
      "=",
      typeof value === "bigint" ? integer(value) : binary("/", integer(value.num), integer(value.den)),
    );
  });
  const rule = relate(call("a", n), "=", binary("/", sum, polynomialExpr(top as Multivariate, LETTERS)));
  return {
    ...(define(
      [...values, rule].map((claim) => proposition(claim)),
      emptyScope,
    ).lookup("a", 1) as Definition),
    first: offset,
  };
}

export function rootOf(
  derivation: Derivation,
  statement: GeneratingFunction,
  { offset, values }: Terms,
  scope: Scope,
): Native {
  const { budget } = derivation.algebra.field;
  const [x, another] = unknownsOf(statement);
  if (
    !x ||
    another ||
    !statement.equation ||
    statement.type === "dirichlet" ||
    offset < 0n ||
    offset > LATEST_START
  )
    outside(NOT_ALGEBRAIC);
  const isExponential = statement.type === "exponential";
  const ring = new SeriesRing(derivation.algebra);
  const polynomial = polynomialOf(derivation, ring, statement, x, scope);
  const known = [...Array<bigint>(Number(offset)).fill(0n), ...values.slice(0, 20)].map((value, n) =>
    isExponential ? Q.divide(value, factorial(BigInt(n), budget)) : value,
  );
  const coefficient = lift(polynomial.map(univariate), known, budget);
  if (!known.every((value, n) => Q.equal(value, coefficient(BigInt(n)))))
    outside("terms that are not those of a root");
  const body = call(statement.name ?? "A", variable(x));
  const series = ring.root("root", polynomial.map(C.ofPolynomial));
  const equation = equationOf(derivation, { expr: body, scope, variables: new Map() }, ring, series);
  const recurrence = withTerms(toRelation(equation), offset, coefficient);
  const definition = definitionOf(recurrence, isExponential, budget);
  const lemma = new Writer(LETTERS, { ...namesBeside([]), series: body.name }).differentialEquation(
    { variable: x, body },
    equation,
  );
  const note = `${toText(statement)}; differentiating this gives ${lemma.equation}, and so the recurrence for a(n)`;
  const evaluator = new Evaluator(budget);
  const apply: Native["apply"] = ([n], own) => {
    evaluator.budget = own;
    return evaluator.value(call("a", variable("n")), { lookup: () => definition }, new Map([["n", n ?? 0n]]));
  };
  return { kind: "native", name: "a", arity: 1, first: offset, apply, basis: { definition, note } };
}
