/** The coefficients of a D-finite series are P-recursive. */
import { build, type Coefficient, type Expr, freeVariables, substitute } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import { ownerOf } from "../../common/premises.ts";
import * as L from "../algebra/linear.ts";
import { N } from "../algebra/linear.ts";
import { checkDifferentialEquation } from "../check/check.ts";
import { orbitOf } from "../check/proposals.ts";
import { toRelation } from "../series/equations.ts";
import { type Series, SeriesRing, X } from "../series/ring.ts";
import { term } from "../terms/shift.ts";
import type { DifferentialEquation, Form, Recurrences, Source } from "../terms/types.ts";
import type { Derivation } from "./derivation.ts";
import type { Reader } from "./reader.ts";
import { SeriesReader } from "./series.ts";

const { integer, variable } = build;

/** A checked differential equation for a series. */
export function equationOf(
  { algebra, proposer }: Derivation,
  source: Source,
  ring: SeriesRing,
  series: Series,
): DifferentialEquation {
  const derivatives = orbitOf(series, (f) => ring.derivative(f));
  return checkDifferentialEquation(
    algebra,
    derivatives,
    proposer.differentialEquation(source, derivatives, algebra),
  );
}

function deriveCoefficients(derivation: Derivation, source: Source<Coefficient>): Recurrences {
  const { expr, scope } = source;
  const ring = new SeriesRing(derivation.algebra);
  const series = new SeriesReader(derivation, ring, scope, new Map([[expr.variable, X]])).value(expr.body);
  // The normal form is right if the series exists, which it does if one coefficient does.
  derivation.context.exactly({ ...expr, index: integer(0n) }, scope);
  const equation = equationOf(derivation, source, ring, series);
  return { period: 1n, relations: [toRelation(equation)], reason: { kind: "series", equation } };
}

export function readCoefficient(reader: Reader, node: Coefficient): Form {
  const { derivation, scope, variables } = reader;
  const numbers = new Map<string, Expr>();
  for (const name of freeVariables(node.body)) {
    const form = name === node.variable ? undefined : variables.get(name);
    const value = form && L.asConstant(form);
    if (form)
      numbers.set(
        name,
        typeof value === "bigint" ? integer(value) : outside("a generating function with a parameter"),
      );
  }
  const index = reader.integer(node.index, "an exponent");
  if (L.hasParameters(index)) outside("a coefficient whose exponent is a parameter");
  const expr = { ...node, index: variable("n"), body: substitute(node.body, numbers) };
  const source = { expr, scope, variables: new Map([["n", L.variable(N)]]) };
  return term(
    reader.sector,
    derivation.sequence(ownerOf(scope), source, () => deriveCoefficients(derivation, source)),
    index,
  );
}
