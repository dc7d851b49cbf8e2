/** From terms to formulas that fit them. */
export {};
