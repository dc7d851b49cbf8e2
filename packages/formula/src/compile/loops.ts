import { divisors } from "@seqcheck/exact";
import type { Big, BigOp, Expr } from "../tree/ast.ts";
import { descendants, freeVariables } from "../tree/walk.ts";
import { smallDivisors } from "./arithmetic.ts";
import type { Atom, Context } from "./code.ts";
import { truth } from "./condition.ts";
import { integer } from "./expression.ts";
import { ceiling, floor } from "./rounding.ts";

/** An empty maximum or minimum is infinite, which compiled code has no number for. */
const FOLDS: Record<BigOp, { empty?: bigint; combine: (total: Atom, term: Atom) => string }> = {
  sum: { empty: 0n, combine: (total, term) => `fit(${total} + ${term})` },
  product: { empty: 1n, combine: (total, term) => `fit(${total} * ${term})` },
  max: { combine: (total, term) => `${total} >= ${term} ? ${total} : ${term}` },
  min: { combine: (total, term) => `${total} <= ${term} ? ${total} : ${term}` },
};

/** Writes the loop for a sum, product, maximum or minimum of integers. */
export function translateBig(big: Big, context: Context): Atom {
  const { code } = context;
  const { range } = big;
  const { empty } = FOLDS[big.op];
  const total = code.let(empty === undefined ? "undefined" : code.literal(empty));
  if (range.kind === "divisors") {
    const [n, divisor] = [integer(range.of, context), code.name()];
    code.require(`${n} > 0`);
    const list = code.let(
      `${code.import(smallDivisors)}(Number(${n})) ?? ${code.import(divisors)}(BigInt(${n}), budget)`,
    );
    code.line(`budget.spend(${list}.length * ${stepsPerTerm(big)});`);
    code.block(`for (const ${divisor} of ${list})`, () =>
      addTerm(big, total, code.let(`narrow(${divisor})`), context),
    );
  } else if (range.to) {
    overInterval(big, total, range.from, range.to, context);
  } else {
    code.giveUp();
  }
  if (empty === undefined) code.require(`${total} !== undefined`);
  return total;
}

const partsOf = ({ body, filter }: Big) => (filter ? [body, filter] : [body]);

const stepsPerTerm = (big: Big): number => 1 + partsOf(big).flatMap(descendants).length;

function addTerm(big: Big, total: Atom, k: Atom, outer: Context): void {
  const context = { ...outer, variables: new Map(outer.variables).set(big.variable, k) };
  const { code } = context;
  code.block(`if (${big.filter ? truth(big.filter, context) : true})`, () => {
    code.line(`${total} = ${FOLDS[big.op].combine(total, integer(big.body, context))};`);
  });
}

/** If the terms depend on the loop's variable alone, the loop goes on from where it last ended. */
function overInterval(big: Big, total: Atom, lower: Expr, upper: Expr, context: Context): void {
  const { code } = context;
  const [from, to] = [ceiling(lower, context), floor(upper, context)];
  const k = code.let(from);
  const isRunning = partsOf(big).every((part) =>
    [...freeVariables(part)].every((name) => name === big.variable),
  );
  const last = isRunning ? { from: code.static(), next: code.static(), total: code.static() } : undefined;
  if (last) {
    code.block(`if (${last.from} === ${from} && ${last.next} - ${code.one} <= ${to})`, () => {
      code.line(`${k} = ${last.next}; ${total} = ${last.total};`);
    });
  }
  code.line(`if (${k} <= ${to}) budget.spend((Number(${to} - ${k}) + 1) * ${stepsPerTerm(big)});`);
  code.block(`for (; ${k} <= ${to}; ${k}++)`, () => addTerm(big, total, k, context));
  if (last) code.line(`${last.from} = ${from}; ${last.next} = ${k}; ${last.total} = ${total};`);
}
