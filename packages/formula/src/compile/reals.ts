/** Code for bounds on an irrational expression, which settle nearly every floor of one. */
import { attemptValue, Budget } from "@seqcheck/exact";
import { Evaluator, isConstant } from "../evaluate/evaluator.ts";
import type { Binary, Call, Expr } from "../tree/ast.ts";
import { binary, call, integer } from "../tree/build.ts";
import type { Scope } from "../tree/scope.ts";
import { calls, freeVariables } from "../tree/walk.ts";
import { standardName } from "./call.ts";
import type { Atom, Context } from "./code.ts";
import * as D from "./doubles.ts";
import { rational } from "./expression.ts";

/** The standard functions whose values are seldom rational. */
const TRANSCENDENTAL = /^(sqrt|exp|ln|log(b|2|10)?|zeta|(arc)?(sin|cos|tan|cot|sec|csc)h?)$/;
const OPERATIONS = { "+": D.add, "-": D.subtract, "*": D.multiply, "/": D.divide, "^": D.power };
const FUNCTIONS = new Map([
  ["sqrt", D.sqrt],
  ["exp", D.exp],
  ["ln", D.log],
]);

/** Is it, on the face of it, irrational? */
export function isReal(expr: Expr, context: Context): boolean {
  switch (expr.kind) {
    case "variable":
      return !context.variables.has(expr.name) && isConstant(expr.name);
    case "negate":
      return isReal(expr.operand, context);
    case "call":
      return TRANSCENDENTAL.test(standardName(expr, context.scope) ?? "");
    case "binary": {
      const { op, left, right } = expr;
      const isRoot =
        op === "^" && (right.kind === "decimal" || (right.kind === "binary" && right.op === "/"));
      return op !== "mod" && (isRoot || isReal(left, context) || isReal(right, context));
    }
    default:
      return false;
  }
}

const BASES = { log2: 2n, log10: 10n };

/** The base of a logarithm, unless that is e or this is no logarithm. */
export function logarithmBase(expr: Call, scope: Scope): Expr | undefined {
  const name = standardName(expr, scope);
  if (name === "logb") return expr.args[0];
  const base = name === "log2" || name === "log10" ? BASES[name] : name === "log" ? scope.logBase : undefined;
  return base === undefined ? undefined : integer(base);
}

const CONSTANT_STEPS = 100_000;
const CONSTANT_SCALE = 2n ** 80n;

/** The evaluator bounds a constant, once. */
function constantBounds(expr: Expr, { scope }: Context): D.Bounds {
  const budget = new Budget(CONSTANT_STEPS);
  const scaled = call("floor", binary("*", expr, integer(CONSTANT_SCALE)));
  const low = attemptValue(() => new Evaluator(budget).value(scaled, scope));
  if (typeof low !== "bigint" || budget.assumptions.length > 0) return D.UNKNOWN;
  return [D.ofFraction(low, CONSTANT_SCALE)[0], D.ofFraction(low + 1n, CONSTANT_SCALE)[1]];
}

const isClosed = (expr: Expr, { variables, scope }: Context): boolean =>
  ![...freeVariables(expr)].some((name) => variables.has(name)) &&
  calls(expr).every((term) => standardName(term, scope));

const applied = (f: unknown, args: readonly Atom[], { code }: Context): Atom =>
  code.let(`${code.import(f)}(${args})`);

export function bounds(expr: Expr, context: Context): Atom {
  if (!isReal(expr, context)) {
    const { num, den } = rational(expr, context);
    return applied(D.ofFraction, [num, den], context);
  }
  if (isClosed(expr, context)) return context.code.import(constantBounds(expr, context));
  if (expr.kind === "negate") return applied(D.negate, [bounds(expr.operand, context)], context);
  if (expr.kind === "call") return callBounds(expr, context);
  const { op, left, right } = expr as Binary & { op: keyof typeof OPERATIONS };
  return applied(OPERATIONS[op], [bounds(left, context), bounds(right, context)], context);
}

function callBounds(expr: Call, context: Context): Atom {
  const { code, scope } = context;
  const name = standardName(expr, scope) ?? "";
  const x = expr.args.at(-1) as Expr;
  const base = logarithmBase(expr, scope);
  const f = FUNCTIONS.get(name === "log" || base ? "ln" : name);
  if (!f) return code.import(D.UNKNOWN);
  const value = applied(f, [bounds(x, context)], context);
  return base ? applied(D.divide, [value, applied(D.log, [bounds(base, context)], context)], context) : value;
}
