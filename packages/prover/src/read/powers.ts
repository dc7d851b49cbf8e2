import { abs, divide, type Exact, isExact, power, Q, toRational, type Value } from "@seqcheck/exact";
import type { Expr } from "@seqcheck/formula";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import type { Reader } from "./reader.ts";
import { asConstant, closedForm, constantForm, type Form, known, type Region } from "./region.ts";

const MAX_EXPONENT = 128n;

const exact = (x: Value): Exact => (isExact(x) ? x : outside("a constant that is not a sum of square roots"));

/** base^exponent as a sequence of order 1, for a base other than 0 and an integer exponent. */
function geometric<O>(region: Region<O>, base: Exact, exponent: C.Closed): Form<O> {
  const term = (index: bigint) => toRational(power(base, index, region.context.evaluator.budget), "a proof");
  return region.sample({ key: `powers of ${base}`, order: 1, term }, exponent);
}

export function exactForm<O>(region: Region<O>, x: Value): Form<O> {
  return Q.isRational(x) ? constantForm(x) : geometric(region, exact(x), C.constant(1n));
}

export function readPower<O>(reader: Reader<O>, base: Expr, exponent: Form<O>): Form<O> {
  const { region } = reader;
  const constant = reader.constant(base);
  if (constant !== undefined) return exponential(region, exact(constant), known(exponent));
  const count = asConstant(exponent);
  if (typeof count === "bigint" && abs(count) <= MAX_EXPONENT) {
    const factor = count < 0n ? readReciprocal(reader, base) : reader.value(base);
    let product: Form<O> = constantForm(1n);
    for (let i = abs(count); i > 0n; i--) product = region.multiply(product, factor);
    return product;
  }
  const value = asConstant(reader.value(base)) ?? outside("a power whose base and exponent both vary");
  return exponential(region, value, known(exponent));
}

function exponential<O>(region: Region<O>, base: Exact, exponent: Form<O>): Form<O> {
  if (base === 1n) return constantForm(1n);
  if (base === 0n) {
    const sign = region.sign(exponent);
    return sign < 0 ? outside("division by zero") : constantForm(sign === 0 ? 1n : 0n);
  }
  if (!Q.isRational(base)) {
    return geometric(region, base, closedForm(region.integer(exponent, "an exponent"), "an exponent"));
  }
  if (Q.sign(base) < 0) {
    const whole = region.integer(exponent, "an exponent of a negative number");
    return region.multiply(region.alternation(whole), exponential(region, Q.negate(base), whole));
  }
  const direct = C.exponential(base, closedForm(exponent, "an exponent"));
  if (direct) return { closed: direct };
  const { whole, fraction } = region.parts(exponent);
  const rest = asConstant(fraction) ?? outside("an exponent with a long period");
  return region.multiply(
    exactForm(region, power(base, rest, region.context.evaluator.budget)),
    geometric(region, base, closedForm(whole, "an exponent")),
  );
}

/** 1/x, for a product of constants and their powers. */
export function readReciprocal<O>(reader: Reader<O>, x: Expr): Form<O> {
  const { region } = reader;
  const constant = reader.constant(x);
  if (constant !== undefined) return exactForm(region, divide(1n, constant, region.context.evaluator.budget));
  if (x.kind === "binary" && x.op === "*") {
    return region.multiply(readReciprocal(reader, x.left), readReciprocal(reader, x.right));
  }
  if (x.kind === "binary" && x.op === "^" && (reader.constant(x.left) ?? 0n) !== 0n) {
    return readPower(reader, x.left, region.scale(reader.value(x.right), -1n));
  }
  return region.divide(constantForm(1n), reader.value(x));
}
