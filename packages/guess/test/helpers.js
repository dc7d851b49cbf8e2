import { formulaTerms } from "@seqcheck/core";

/** `count` terms of a formula. */
export const termsOf = (formula, offset, count, options) => ({
  offset: BigInt(offset),
  values: [...formulaTerms(formula, BigInt(offset), BigInt(offset) + BigInt(count - 1), options)],
});

export const listed = (list, offset = 0) => ({ offset: BigInt(offset), values: list.split(",").map(BigInt) });

export const firstOf = ({ offset, values }, count) => ({ offset, values: values.slice(0, count) });
