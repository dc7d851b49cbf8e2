/** A rule proposes the edits for one kind of slip. To add one, write a `Rule` and list it here. Read symbols.ts first. */
import type { Rule } from "../rule.ts";
import { unbalanced } from "./balance.ts";
import { misplacedBracket, missingBrackets } from "./brackets.ts";
import { initialValues, range, strictness } from "./edges.ts";
import { anyNumber, coefficient, nearNumber } from "./numbers.ts";
import { farIndex, oneIndex, sequenceOffset, variableOffset } from "./offsets.ts";
import { missingVariable, omission, surplus } from "./omissions.ts";
import { label, seriesOffset } from "./series.ts";
import { wholeSide } from "./side.ts";
import { aNumber, letter, name, operator, sign } from "./symbols.ts";

/** For a text that cannot be read. */
export const SYNTAX_RULES: readonly Rule[] = [unbalanced];

/** For any statement. Nearly any change to a side of an inequality passes, so it gets only these. */
export const EDGE_RULES: readonly Rule[] = [range, initialValues, strictness];

export const EQUATION_RULES: readonly Rule[] = [
  seriesOffset,
  label,
  variableOffset,
  sequenceOffset,
  sign,
  nearNumber,
  oneIndex,
  name,
  letter,
  wholeSide,
  missingBrackets,
  operator,
  surplus,
  omission,
  misplacedBracket,
  farIndex,
  aNumber,
  anyNumber,
  missingVariable,
  coefficient,
];

export const REPAIR_RULES: readonly Rule[] = /* @__PURE__ */ SYNTAX_RULES.concat(EDGE_RULES, EQUATION_RULES);
