/**
 * A `Value` is whatever an expression can equal: a real or complex number, an infinity, a power series or a matrix.
 * A `Scalar` is a number that is exact or a `Real`. Read value.ts first, then arithmetic.ts.
 */
export * as arithmetic from "./arithmetic.ts";
export * from "./arithmetic.ts";
export { differentiate, FractionalPower, integrate, ofAnySeries } from "./calculus.ts";
export { absoluteValue, argument, conjugate, partsOf as realAndImaginary } from "./complex.ts";
export { PartialSums } from "./extrapolation.ts";
export { eulerGamma, gamma } from "./gamma.ts";
export { asSeries, seriesLike, seriesVariable } from "./general-series.ts";
export * from "./hypergeometric-sum.ts";
export * as Matrices from "./matrix.ts";
export * from "./powers.ts";
export * from "./trigonometry.ts";
export * from "./value.ts";
