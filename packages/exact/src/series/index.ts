/** Truncated Laurent series. The valuation of one is the exponent of its first nonzero term. Read series.ts first. */
export { compose, derivative, integral, reversion, sineAndCosine } from "./functions.ts";
export * as S from "./series.ts";
export { alike, Series, toCoefficient } from "./series.ts";
