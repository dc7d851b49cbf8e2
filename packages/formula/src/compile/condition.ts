import type { Budget } from "@seqcheck/exact";
import { decide } from "../evaluate/condition.ts";
import type { Chain, Condition, Expr, Relation } from "../tree/ast.ts";
import { smallIsPrime } from "./arithmetic.ts";
import type { Atom, Code, Context } from "./code.ts";
import { integer, rational } from "./expression.ts";
import * as F from "./fractions.ts";

const OPERATORS = { "=": "===", "!=": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" };

/** Writes the code for a condition. Like the evaluator, that code stops at the first part that settles it. */
export function truth(condition: Condition, context: Context): Atom {
  const { code } = context;
  switch (condition.kind) {
    case "and":
    case "or": {
      const parts = condition.operands.map((operand) => () => truth(operand, context));
      return untilOneIs(condition.kind === "or", parts, code);
    }
    case "not":
      return code.let(`!${truth(condition.operand, context)}`);
    case "chain":
      return chain(condition, context);
    case "congruence": {
      const difference = code.let(
        `fit(${integer(condition.left, context)} - ${integer(condition.right, context)})`,
      );
      return divides(code, integer(condition.modulus, context), difference);
    }
    case "property": {
      const { num, den } = rational(condition.operand, context);
      if (condition.property === "integer") return divides(code, den, num);
      const n = F.exactly(code, { num, den });
      if (condition.property === "even") return divides(code, code.literal(2n), n);
      if (condition.property === "odd") return code.let(`!${divides(code, code.literal(2n), n)}`);
      const test = (value: bigint, budget: Budget) => decide(condition, () => value, budget);
      const quick = code.let(
        condition.property === "prime" ? `${code.import(smallIsPrime)}(Number(${n}))` : "NaN",
      );
      return code.let(`Number.isNaN(${quick}) ? ${code.import(test)}(BigInt(${n}), budget) : ${quick} === 1`);
    }
  }
}

/** The value of the first part that is `decisive`, else of the last. Each part sees the names of those before. */
function untilOneIs(decisive: boolean, parts: readonly (() => Atom)[], code: Code): Atom {
  const [result, label] = [code.let(`${decisive}`), code.name()];
  code.block(`${label}:`, () => {
    for (const part of parts) code.line(`if (${part()} === ${decisive}) break ${label};`);
    code.line(`${result} = ${!decisive};`);
  });
  return result;
}

function chain({ operands, relations }: Chain, context: Context): Atom {
  const values: F.Fraction[] = [];
  const valueAt = (i: number) => (values[i] ??= rational(operands[i] as Expr, context));
  const links = relations.map(
    (relation, i) => () => related(context.code, valueAt(i), relation, valueAt(i + 1)),
  );
  return untilOneIs(false, links, context.code);
}

function related(code: Code, x: F.Fraction, relation: Relation, y: F.Fraction): Atom {
  if (relation === "divides") return divides(code, F.exactly(code, x), F.exactly(code, y));
  const [left, right] = F.aligned(code, x, y);
  return code.let(`${left} ${OPERATORS[relation]} ${right}`);
}

const divides = (code: Code, d: Atom, n: Atom): Atom =>
  code.let(`(${d} === ${code.zero} ? ${n} : mod(${n}, ${d})) === ${code.zero}`);
