/**
 * Truncated Laurent series. The *valuation* of one is the exponent of its first nonzero term, its *precision* the
 * first exponent that is not known, and its *width* the number of terms that it may keep. The *slope* of f is the list
 * of the coefficients of x f'(x). Read series.ts first; coefficients.ts has the plain arithmetic, and kronecker.ts and
 * convolution.ts the fast.
 */
export { compose, reversion } from "./composition.ts";
export { eulerProduct } from "./euler.ts";
export { derivative, integral, sineAndCosine } from "./functions.ts";
export * as S from "./series.ts";
export { alike, Series, toCoefficient } from "./series.ts";
export * as Str from "./strided.ts";
