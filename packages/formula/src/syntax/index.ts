export {
  type OtherReading,
  otherExprReadings,
  otherReadings,
  type ParseOptions,
  parseCondition,
  parseExpr,
  parseFormula,
} from "./parse.ts";
export { GREEK, isReservedWord } from "./words.ts";
