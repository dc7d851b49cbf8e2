/**
 * Long runs of one formula, as generated JavaScript. Code is written for two *widths*, machine integers and `bigint`.
 * It either gives the exact value or *gives up*, which leaves the index to the wider code and then to the evaluator.
 * Read function.ts first, then expression.ts.
 */
export { isFixedSeries } from "./coefficients.ts";
export { compiledScope } from "./definition.ts";
export { compileScan } from "./scan.ts";
export { smallWeight } from "./weight.ts";
