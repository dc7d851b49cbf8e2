/** A `Value` is whatever an expression can equal: a number, an infinity or a power series. Read value.ts first. */
export * as arithmetic from "./arithmetic.ts";
export * from "./arithmetic.ts";
export { differentiate, FractionalPower, integrate, ofAnySeries } from "./calculus.ts";
export { asSeries, seriesLike, seriesVariable } from "./general-series.ts";
export * from "./powers.ts";
export * from "./trigonometry.ts";
export * from "./value.ts";
