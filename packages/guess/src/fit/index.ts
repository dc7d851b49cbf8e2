/**
 * What the kinds of guess share: finding a linear relation among columns of numbers, weighing it, and writing it.
 *
 * A fit is a formula that a kind proposes. Its parameters are the numbers that it took from the terms; the terms
 * beyond as many as that are spare, and the information in the spare terms is its evidence. Read fit.ts first.
 */
export * from "./evidence.ts";
export * from "./fit.ts";
export * from "./function.ts";
export * from "./relation.ts";
export * from "./terms.ts";
export * from "./text.ts";
export * from "./transforms.ts";
