import { Budget, InputError, NoValue, showValue } from "@seqcheck/exact";
import { parseExpr } from "../syntax/parse.ts";
import { emptyScope } from "../tree/scope.ts";
import { Evaluator } from "./evaluator.ts";

const STEPS = 20_000_000;

/** The integer that a typed expression such as `2^1000+5` stands for. Throws an `InputError` if there is none. */
export function evaluateInteger(text: string): bigint {
  try {
    const value = new Evaluator(new Budget(STEPS)).value(parseExpr(text), emptyScope);
    if (typeof value === "bigint") return value;
    throw new InputError(`expected an integer, but this is ${showValue(value)}`, { text });
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
    throw new InputError(error.obstacle === "limit" ? `over a limit: ${error.message}` : error.message, {
      text,
    });
  }
}
