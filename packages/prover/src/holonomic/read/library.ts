/** Standard functions that enter a proof through a definition. A test holds each to the evaluator. */
import { type Definition, define, emptyScope, type Proposition, parseFormula } from "@seqcheck/formula";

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
