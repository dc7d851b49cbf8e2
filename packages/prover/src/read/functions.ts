/** The standard functions that stay within the classes. */

import { Q, toRational } from "@seqcheck/exact";
import {
  type Call,
  type Definition,
  define,
  type Expr,
  emptyScope,
  type Proposition,
  parseFormula,
  type StandardFunction,
  standardFunction,
} from "@seqcheck/formula";
import { outside, unreadable } from "../common/outside.ts";
import { readTerm } from "./definitions.ts";
import { readRounded } from "./logarithms.ts";
import type { Reader } from "./reader.ts";
import { asConstant, closedForm, constantForm, type Form, type Region } from "./region.ts";
import { fold } from "./sums.ts";

const MAX_FACTORS = 128n;
const MAX_DIGIT_BASE = 36n;

export function readStandard<O>(reader: Reader<O>, { name, args }: Call): Form<O> {
  const { region } = reader;
  const record = standardFunction(name, args.length) ?? unreadable(`the unknown function ${name}`);
  const arg = (i: number) => reader.value(args[i] as Expr);
  switch (record.name) {
    case "floor":
    case "ceiling":
      return readRounded(reader, args[0] as Expr, record.name);
    case "round":
      return region.floor(region.add(arg(0), constantForm(Q.invert(2n))));
    case "frac":
      return region.parts(arg(0)).fraction;
    case "mod":
      return region.modulo(arg(0), arg(1));
    case "sign":
      return constantForm(BigInt(region.sign(arg(0))));
    case "abs": {
      const x = arg(0);
      return region.isNegative(x) ? region.scale(x, -1n) : x;
    }
    case "max":
    case "min":
      return fold(
        region,
        record.name,
        args.map((_, i) => arg(i)),
      );
    case "binomial":
      return binomial(region, arg(0), region.integer(arg(1), "the lower index of a binomial"));
    case "Fibonacci":
    case "Lucas":
      return secondOrder(region, record, "u(n) = u(n-1) + u(n-2)", arg(0));
    case "Pell":
      return secondOrder(region, record, "u(n) = 2*u(n-1) + u(n-2)", arg(0));
    case "hammingweight":
      return readTerm(reader, digitSum(2n), [arg(0)]);
    case "sumdigits":
      return readTerm(reader, digitSum(args.length > 1 ? asConstant(arg(1)) : 10n), [arg(0)]);
    default:
      return unreadable(`the function ${record.name}`);
  }
}

/** A polynomial in x, where k or x - k is fixed. */
function binomial<O>(region: Region<O>, x: Form<O>, k: Form<O>): Form<O> {
  let count = asConstant(k);
  if (count === undefined || Q.sign(count) < 0) {
    if (region.isNegative(region.integer(x, "the upper index of a binomial")))
      outside("a binomial of a negative number");
    count ??= asConstant(region.subtract(x, k));
  }
  if (typeof count !== "bigint" || count > MAX_FACTORS) unreadable("a binomial that is not a polynomial");
  let product: Form<O> = constantForm(count < 0n ? 0n : 1n);
  for (let i = 0n; i < count; i++) {
    product = region.multiply(product, region.scale(region.add(x, constantForm(-i)), Q.invert(i + 1n)));
  }
  return product;
}

/** A term of a sequence that satisfies this recurrence at every integer. */
function secondOrder<O>(region: Region<O>, { apply }: StandardFunction, recurrence: string, index: Form<O>) {
  const term = (n: bigint) => toRational(apply([n], region.context.evaluator.budget));
  return region.sample(
    { key: recurrence, order: 2, term },
    closedForm(region.integer(index, "an index"), "an index"),
  );
}

const digitSums = new Map<bigint, Definition>();

function digitSum(base: Q.Rational | undefined): Definition {
  if (typeof base !== "bigint" || base < 2n || base > MAX_DIGIT_BASE) outside("digits in no fixed base");
  let definition = digitSums.get(base);
  if (!definition) {
    const { statements } = parseFormula(`s(0) = 0, s(n) = s(floor(n/${base})) + (n mod ${base})`);
    definition = define(statements as Proposition[], emptyScope).lookup("s", 1) as Definition;
    digitSums.set(base, definition);
  }
  return definition;
}
