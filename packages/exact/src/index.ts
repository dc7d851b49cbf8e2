/**
 * Exact mathematics, with no knowledge of formulas.
 * The operations of a type go by a letter: `Q.add` for rationals, `S.multiply` for power series. A bare `add`
 * takes any `Value`.
 */
export * from "./combinatorics/index.ts";
export * from "./failure/index.ts";
export * from "./linear/index.ts";
export * from "./numbers/index.ts";
export * from "./polynomials/index.ts";
export * from "./recurrences/index.ts";
export * from "./series/index.ts";
export * from "./values/index.ts";
