import { standardFunction } from "../functions/registry.ts";
import type { Call, Expr } from "../tree/ast.ts";
import { binary, integer as literal } from "../tree/build.ts";
import type { Native, Scope } from "../tree/scope.ts";
import type { Atom, Context } from "./code.ts";
import { integer, rational } from "./expression.ts";
import { reduced } from "./fractions.ts";
import { LONG_SHORTCUTS } from "./long.ts";
import { ceiling, floor } from "./rounding.ts";
import { SHORTCUTS, type Shortcut } from "./shortcuts.ts";

const HALF = /* @__PURE__ */ binary("/", literal(1n), literal(2n));

/** Which standard function is called, unless the scope gives the name another meaning. */
export const standardName = ({ name, args }: Call, scope: Scope): string | undefined =>
  scope.lookup(name, args.length) ? undefined : standardFunction(name, args.length)?.name;

/** Writes the code for a call whose value is an integer. Except in rounding, its arguments must be too. */
export function translateCall(call: Call, context: Context): Atom {
  const { code, scope } = context;
  const { name, args } = call;
  const [x, y] = args as [Expr, Expr];
  const standard = standardName(call, scope);
  if (standard === "floor") return floor(x, context);
  if (standard === "ceiling") return ceiling(x, context);
  if (standard === "round") return floor(binary("+", x, HALF), context);
  if (standard === "mod") return integer(binary("mod", x, y), context);
  if (standard === "numerator") return reduced(code, rational(x, context)).num;
  if (standard === "denominator") return reduced(code, rational(x, context)).den;
  // Its base is the scope's affair, and it is seldom an integer.
  if (standard === "log") return code.giveUp();

  const callee = scope.lookup(name, args.length) ?? standardFunction(name, args.length);
  if (!callee || !("apply" in callee)) return code.giveUp();
  const values = args.map((arg) => integer(arg, context));
  const key = `${standard}/${args.length}`;
  const long = LONG_SHORTCUTS.get(key)?.();
  const plain = `${code.import(callee)}.apply([${values.map((value) => `BigInt(${value})`)}], budget)`;
  const exact = long
    ? `((${areSafe(values)} ? ${code.import(long)}(budget, ${asNumbers(values)}) : undefined) ?? ${plain})`
    : plain;
  const quick =
    "kind" in callee ? smallTerm(callee, values, context) : shortcut(SHORTCUTS.get(key), values, context);
  return code.let(`narrow(${quick ? `Number.isNaN(${quick}) ? ${exact} : ${quick}` : exact})`);
}

const isSafe = (n: Atom): string => `Number.isSafeInteger(Number(${n}))`;
const areSafe = (args: readonly Atom[]): string => args.map(isSafe).join(" && ");
const asNumbers = (args: readonly Atom[]): string => args.map((n) => `Number(${n})`).join();

function smallTerm({ small, first }: Native, [n]: readonly Atom[], { code }: Context): Atom | undefined {
  if (!small || n === undefined) return undefined;
  const exists = first === undefined ? isSafe(n) : `${n} >= ${code.literal(first)} && ${isSafe(n)}`;
  return code.let(`${exists} ? ${code.import(small)}(Number(${n}), budget) : NaN`);
}

function shortcut(f: Shortcut | undefined, args: readonly Atom[], { code }: Context): Atom | undefined {
  return f && code.let(`${areSafe(args)} ? ${code.import(f)}(${asNumbers(args)}) : NaN`);
}
