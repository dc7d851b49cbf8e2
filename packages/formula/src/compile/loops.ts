import { divisors } from "@seqcheck/exact";
import type { Big, BigOp, Expr } from "../tree/ast.ts";
import { descendants, freeVariables } from "../tree/walk.ts";
import { smallDivisors } from "./arithmetic.ts";
import type { Atom, Context } from "./code.ts";
import { truth } from "./condition.ts";
import { integer, rational } from "./expression.ts";
import * as F from "./fractions.ts";
import { ceiling, floor } from "./rounding.ts";

/** An empty maximum or minimum is infinite, which compiled code has no number for. */
const EMPTY: Partial<Record<BigOp, bigint>> = { sum: 0n, product: 1n };

/** The variables of a loop's result. The denominator stays 1 unless a term can be a fraction. */
interface Total extends F.Fraction {
  hasFractions: boolean;
}

/** Writes the loop for a sum or a product, or for a maximum or a minimum of integers. */
export function translateBig(big: Big, context: Context): F.Fraction {
  const { code } = context;
  const { range } = big;
  const empty = EMPTY[big.op];
  const num = code.let(empty === undefined ? "undefined" : code.literal(empty));
  const total = { num, den: code.let(code.one), hasFractions: false };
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
  if (empty === undefined) code.require(`${num} !== undefined`);
  return total.hasFractions ? { num, den: total.den, isReduced: big.op === "sum" } : F.whole(code, num);
}

const partsOf = ({ body, filter }: Big) => (filter ? [body, filter] : [body]);

const stepsPerTerm = (big: Big): number => 1 + partsOf(big).flatMap(descendants).length;

function addTerm({ op, variable, filter, body }: Big, total: Total, k: Atom, outer: Context): void {
  const context = { ...outer, variables: new Map(outer.variables).set(variable, k) };
  const { code } = context;
  const { num, den } = total;
  code.block(`if (${filter ? truth(filter, context) : true})`, () => {
    const term = rational(body, context);
    if (op === "max" || op === "min") {
      const value = F.exactly(code, term);
      code.line(`${num} = ${num} ${op === "max" ? ">=" : "<="} ${value} ? ${num} : ${value};`);
    } else if (term.den === code.one) {
      code.line(`${num} = fit(${num} ${op === "sum" ? "+" : "*"} ${term.num});`);
    } else {
      total.hasFractions = true;
      if (op === "sum") F.accumulate(code, total, term);
      else code.line(`${num} = fit(${num} * ${term.num}); ${den} = fit(${den} * ${term.den});`);
    }
  });
}

/** If the terms depend on the loop's variable alone, the loop goes on from where it last ended. */
function overInterval(big: Big, total: Total, lower: Expr, upper: Expr, context: Context): void {
  const { code } = context;
  const [from, to] = [ceiling(lower, context), floor(upper, context)];
  const k = code.let(from);
  const isRunning = partsOf(big).every((part) =>
    [...freeVariables(part)].every((name) => name === big.variable),
  );
  const last = isRunning
    ? { from: code.static(), next: code.static(), num: code.static(), den: code.static() }
    : undefined;
  if (last) {
    code.block(`if (${last.from} === ${from} && ${last.next} - ${code.one} <= ${to})`, () => {
      code.line(`${k} = ${last.next}; ${total.num} = ${last.num}; ${total.den} = ${last.den};`);
    });
  }
  code.line(`if (${k} <= ${to}) budget.spend((Number(${to} - ${k}) + 1) * ${stepsPerTerm(big)});`);
  code.block(`for (; ${k} <= ${to}; ${k}++)`, () => addTerm(big, total, k, context));
  if (last)
    code.line(
      `${last.from} = ${from}; ${last.next} = ${k}; ${last.num} = ${total.num}; ${last.den} = ${total.den};`,
    );
}
