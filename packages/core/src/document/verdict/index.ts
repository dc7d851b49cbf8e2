/**
 * The verdict on one step of a document. Read judge.ts first.
 *
 * A step is one relation between two sides. What is given are the ranges and settings under which it is claimed. A
 * reading is the step with one choice of what is given and of what its names mean. A doubt is a reason why a step
 * that fails may be no slip: it may be a hypothesis, or one case of a proof.
 */
export { agrees } from "./hearing.ts";
export { judge } from "./judge.ts";
export { BROKEN_PATTERN, withoutDots } from "./pattern.ts";
export { type Given, hasPrime, NOTHING_GIVEN, parseClaim, statementOf, together } from "./reading.ts";
export { type Circumstance, type Doubt, type Step, textOf } from "./step.ts";
