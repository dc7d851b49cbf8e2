/**
 * A repair is a small edit of a refuted formula, in its author's spelling, after which it passes.
 * Each rule proposes edits for one kind of slip. An edited text is a candidate. The screen evaluates a candidate at
 * a few points, the witnesses; the caller's check tests one that survives; and it is offered only if so much
 * agreement cannot be luck. Read search.ts first.
 */
export type { Lowered, Repair, RepairOptions, Tested } from "./options.ts";
export { REPAIR_RULES } from "./rules/index.ts";
export { findRepair } from "./search.ts";
