/** The functions of a series that are known by their derivatives, or by other functions. A test holds each to the evaluator. */
import { type Expr, parseExpr } from "@seqcheck/formula";

/** Formulas in the argument f, and for the Bessel functions the order m. */
export interface Elementary {
  /** It becomes an atom, with this derivative with respect to f. */
  readonly derivative?: string;
  /** It is read as this. */
  readonly value?: string;
}

const bessel = (sign: string): Elementary => ({ value: `(f/2)^m*Sum_{k>=0} (${sign}f^2/4)^k/(k!*(k + m)!)` });

export const ELEMENTARY: Readonly<Record<string, Elementary>> = {
  sqrt: { value: "f^(1/2)" },
  exp: { derivative: "exp(f)" },
  log: { derivative: "1/f" },
  ln: { derivative: "1/f" },
  sin: { derivative: "cos(f)" },
  cos: { derivative: "-sin(f)" },
  sinh: { value: "(exp(f) - 1/exp(f))/2" },
  cosh: { value: "(exp(f) + 1/exp(f))/2" },
  arctan: { derivative: "1/(1 + f^2)" },
  arctanh: { derivative: "1/(1 - f^2)" },
  arcsin: { derivative: "1/sqrt(1 - f^2)" },
  arcsinh: { derivative: "1/sqrt(1 + f^2)" },
  BesselI: bessel(""),
  BesselJ: bessel("-"),
};

const trees = new Map<string, Expr>();

export function treeOf(text: string): Expr {
  const tree = trees.get(text) ?? parseExpr(text);
  trees.set(text, tree);
  return tree;
}
