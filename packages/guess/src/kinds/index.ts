/**
 * A file for each kind of guess. To add one, write a `Kind` and list it here. Read linear.ts first: several other
 * kinds transform the terms and ask it for the result, through auxiliary.ts. The files that this one does not import
 * hold the algebra of the kinds that import them.
 */
import type { Kind } from "../fit/index.ts";
import { algebraic } from "./algebraic.ts";
import { arithmetic } from "./arithmetic.ts";
import { beatty } from "./beatty.ts";
import { divideAndConquer } from "./divide-and-conquer.ts";
import { divisorSum } from "./divisor-sum.ts";
import { eulerProduct } from "./euler-product.ts";
import { exponential } from "./exponential.ts";
import { holonomic } from "./holonomic.ts";
import { hypergeometric } from "./hypergeometric.ts";
import { linear, polynomial, quasiPolynomial } from "./linear.ts";
import { multiplicative } from "./multiplicative.ts";
import { nested } from "./nested.ts";
import { nonlinear } from "./nonlinear.ts";
import { set } from "./set.ts";

/** In the order in which they are tried. */
export const GUESS_KINDS: readonly Kind[] = [
  polynomial,
  quasiPolynomial,
  linear,
  hypergeometric,
  holonomic,
  algebraic,
  exponential,
  nonlinear,
  eulerProduct,
  arithmetic,
  multiplicative,
  divisorSum,
  beatty,
  divideAndConquer,
  nested,
  set,
];
