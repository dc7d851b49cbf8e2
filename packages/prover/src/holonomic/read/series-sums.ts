/** Sums of series. One that is infinite must be the generating function of a P-recursive sequence. */
import {
  affineIn,
  type Big,
  type Binary,
  build,
  type Call,
  type Expr,
  freeVariables,
  type Native,
} from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import { factorsOf, productOf } from "../algebra/factors.ts";
import * as L from "../algebra/linear.ts";
import { N } from "../algebra/linear.ts";
import { generatingFunction } from "../series/equations.ts";
import { isAlgebraic, type Series } from "../series/ring.ts";
import { recurrenceOf } from "./closure.ts";
import { MAX_TERMS } from "./range.ts";
import type { SeriesReader } from "./series.ts";

const { binary, call, integer, variable } = build;

const NOT_PLAIN = "an infinite sum that is not a plain power series";

export function readGenerated(reader: SeriesReader, { generates }: Native, { args }: Call): Series {
  const { sequence, scope, exponential } = generates ?? outside("a sequence with no formula");
  const n = variable("n");
  const coefficient = exponential ? binary("/", call(sequence, n), call("factorial", n)) : call(sequence, n);
  const first = scope.lookup(sequence, 1)?.first ?? 0n;
  return powerSeries(reader.in(scope, []), coefficient, "n", first, reader.value(args[0] as Expr));
}

/** The sum of coefficient*g^k from k = first on. */
function powerSeries(reader: SeriesReader, coefficient: Expr, k: string, first: bigint, g: Series): Series {
  if (!isAlgebraic(g) || C.asConstant(g) !== undefined)
    outside("a power series in something that is not algebraic");
  const constants = reader.constantsIn(coefficient, k) ?? outside(NOT_PLAIN);
  const variables = new Map([...constants].map(([name, value]) => [name, L.constant(value)])).set(
    k,
    L.variable(N),
  );
  return generatingFunction(
    reader.ring,
    recurrenceOf(reader.derivation, { expr: coefficient, scope: reader.scope, variables }, first),
    g,
  );
}

export function readSeriesSum(reader: SeriesReader, big: Big): Series {
  const { ring } = reader;
  const { algebra } = ring;
  const { op, variable: k, range, filter, body } = big;
  if (range.kind !== "interval" || (op !== "sum" && op !== "product"))
    outside("a maximum or a divisor sum of series");
  const first = reader.integer(range.from, "a bound");
  if (range.to && !(range.to.kind === "variable" && range.to.name === "infinity")) {
    const count = reader.integer(range.to, "a bound") - first + 1n;
    if (count > MAX_TERMS || filter) outside("a long or conditional sum or product of series");
    const terms = Array.from({ length: Math.max(0, Number(count)) }, (_, i) =>
      reader.with(k, first + BigInt(i)).value(body),
    );
    return op === "sum" ? algebra.sum(terms) : algebra.product(terms);
  }
  if (op === "product") outside("an infinite product");
  // Each factor belongs to the coefficient, is free of k, or is base^(a*k + b).
  const factors = factorsOf(body);
  const numbers = factors.filter(({ expr }) => reader.constantsIn(expr, k));
  const others = factors.filter((factor) => !numbers.includes(factor));
  const g = others.map(({ expr, isBelow }) => {
    if (!freeVariables(expr).has(k)) return C.ONE;
    const isPower = expr.kind === "binary" && expr.op === "^" && !freeVariables(expr.left).has(k);
    const slope = (isPower && affineIn(expr.right, k)) || outside(NOT_PLAIN);
    return ring.power(reader.value((expr as Binary).left), isBelow ? -slope : slope);
  });
  const plain = productOf(numbers);
  const coefficient: Expr = filter
    ? { kind: "cases", branches: [{ value: plain, when: filter }, { value: integer(0n) }] }
    : plain;
  const sum = powerSeries(reader, coefficient, k, first, algebra.product(g));
  return algebra.multiply(reader.with(k, 0n).value(productOf(others)), sum);
}
