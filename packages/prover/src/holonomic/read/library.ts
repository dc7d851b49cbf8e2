/** Standard functions that enter a proof through a definition. A test holds each to the evaluator. */
import {
  type Big,
  build,
  type Call,
  type Definition,
  define,
  type Expr,
  emptyScope,
  freeVariables,
  type Proposition,
  parseFormula,
} from "@seqcheck/formula";
import { productOf } from "../algebra/factors.ts";

const { binary, call, integer, variable } = build;

/** By name and number of arguments. Each defines `u`, at least wherever the function is read. */
export const LIBRARY: Readonly<Record<string, string>> = {
  "Catalan/1": "u(n) = (2*n)!/(Pochhammer(1, n)*(n + 1)!)",
  "doublefactorial/1": "u(2*n) = 2^n*n!, u(2*n - 1) = (2*n)!/(2^n*n!)",
  "FallingFactorial/2": "u(x, n) = Pochhammer(x - n + 1, n)",
  "Fibonacci/1": "u(0) = 0, u(1) = 1, u(n) = u(n - 1) + u(n - 2)",
  "Lucas/1": "u(0) = 2, u(1) = 1, u(n) = u(n - 1) + u(n - 2)",
  "Pell/1": "u(0) = 0, u(1) = 1, u(n) = 2*u(n - 1) + u(n - 2)",
  "harmonic/1": "u(0) = 0, u(n) = u(n - 1) + 1/n",
  "harmonic/2": "u(0, r) = 0, u(n, r) = u(n - 1, r) + 1/n^r",
  "ChebyshevT/2": "u(0, x) = 1, u(1, x) = x, u(n, x) = 2*x*u(n - 1, x) - u(n - 2, x)",
  "ChebyshevU/2": "u(0, x) = 1, u(1, x) = 2*x, u(n, x) = 2*x*u(n - 1, x) - u(n - 2, x)",
  "HermiteH/2": "u(0, x) = 1, u(1, x) = 2*x, u(n, x) = 2*x*u(n - 1, x) - 2*(n - 1)*u(n - 2, x)",
  "LegendreP/2": "u(0, x) = 1, u(1, x) = x, u(n, x) = ((2*n - 1)*x*u(n - 1, x) - (n - 1)*u(n - 2, x))/n",
};

const definitions = new Map<string, Definition>();

export function libraryDefinition(name: string, arity: number): Definition | undefined {
  const key = `${name}/${arity}`;
  const text = LIBRARY[key];
  if (text && !definitions.has(key)) {
    const scope = define(parseFormula(text).statements as Proposition[], emptyScope);
    definitions.set(key, scope.lookup("u", arity) as Definition);
  }
  return definitions.get(key);
}

/** A call of pFq, with so many upper parameters, as a sum from 0. */
export function hypergeometricSum(expr: Call, count: bigint, last?: Expr): Big {
  const [, z, ...parameters] = expr.args as [Expr, Expr, ...Expr[]];
  let name = "k";
  for (let i = 1; freeVariables(expr).has(name); i++) name = `k${i}`;
  const k = variable(name);
  const body = productOf([
    { expr: binary("^", z, k), isBelow: false },
    ...parameters.map((a, i) => ({ expr: call("Pochhammer", a, k), isBelow: i >= count })),
    { expr: call("factorial", k), isBelow: true },
  ]);
  return {
    kind: "big",
    op: "sum",
    variable: name,
    range: { kind: "interval", from: integer(0n), ...(last && { to: last }) },
    body,
  };
}
