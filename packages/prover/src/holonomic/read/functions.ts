/** The standard functions that keep a sequence P-recursive. */
import { Q } from "@seqcheck/exact";
import { build, type Call, type Expr, standardFunction } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { type Linear, N } from "../algebra/linear.ts";
import { gamma, meetsIntegers, reciprocalGamma, rising } from "../terms/hypergeometric.ts";
import type { Form } from "../terms/types.ts";
import { floorOf, fractionOf, modulo, relates } from "./conditions.ts";
import { readTerm } from "./definitions.ts";
import { hypergeometricSum, libraryDefinition } from "./library.ts";
import type { Reader } from "./reader.ts";

const { integer, negate } = build;

/** A product of so few factors is written out, which works whatever they are. */
const FEW_FACTORS = 12n;

function requirePositive({ sector }: Reader, x: Linear): void {
  if (sector.sign(x) <= 0) outside("the factorial of a negative number");
}

function gammaOf(reader: Reader, x: Linear): Form {
  if (L.hasParameters(x)) requirePositive(reader, x);
  return gamma(reader.sector, x);
}

/** x(x + step)(x + 2*step)... with `count` factors, if that is fixed and small. */
function writtenOut(reader: Reader, x: Expr, step: bigint, count: Linear): Form | undefined {
  const fixed = L.asConstant(count) as bigint | undefined;
  if (fixed === undefined || fixed < 0n || fixed > FEW_FACTORS) return undefined;
  const { algebra } = reader;
  const first = reader.value(x);
  return algebra.product(
    Array.from({ length: Number(fixed) }, (_, i) => algebra.add(first, C.ofRational(step * BigInt(i)))),
  );
}

function pochhammer(reader: Reader, base: Expr, count: Linear): Form {
  const short = writtenOut(reader, base, 1n, count);
  if (short) return short;
  const x = reader.linear(base, "the base of a Pochhammer symbol");
  if (L.hasParameters(count)) for (const form of [x, L.add(x, count)]) requirePositive(reader, form);
  else if (L.hasParameters(x)) reader.sector.require(count, "a Pochhammer symbol of negative length");
  return rising(reader.sector, x, count);
}

function binomial(reader: Reader, upper: Expr, k: Linear): Form {
  const { algebra, sector } = reader;
  const divisor = () => reciprocalGamma(sector, L.plus(k, 1n));
  const short = writtenOut(reader, upper, -1n, k);
  if (short) return algebra.multiply(short, divisor());
  const x = reader.linear(upper, "the upper index of a binomial");
  const rest = L.plus(L.subtract(x, k), 1n);
  if (L.hasParameters(k))
    return algebra.product([gammaOf(reader, L.plus(x, 1n)), divisor(), reciprocalGamma(sector, rest)]);
  if (sector.isNonnegative(k)) return algebra.multiply(rising(sector, rest, k), divisor());
  const hasValue =
    (!L.hasParameters(x) && !meetsIntegers(x)) || sector.isNonnegative(x) || sector.sign(rest) <= 0;
  return hasValue ? C.ZERO : outside("a binomial on which conventions differ");
}

/** A hypergeometric sum that ends, written as a sum. */
function hypergeometric(reader: Reader, expr: Call): Form {
  const [p, , ...parameters] = expr.args as [Expr, ...Expr[]];
  const count = L.asConstant(reader.integer(p, "a count")) as bigint;
  const stops = parameters
    .slice(0, Number(count))
    .map((a) => ({ a, form: reader.linear(a, "a parameter of hypergeom") }));
  // The sum ends with the first of these to reach 0, so any of them bounds it.
  const stop = stops.find(
    ({ form }) =>
      form.every((c) => typeof c === "bigint") && !L.hasParameters(form) && Q.sign(L.slope(form, N)) < 0,
  );
  if (stop) reader.sector.require(L.negate(stop.form), "a hypergeom that does not end");
  else if (!stops.some(({ form }) => meetsIntegers(form) && reader.sector.sign(form) <= 0))
    outside("a hypergeom that does not end");
  return reader.value(hypergeometricSum(expr, count, stop && negate(stop.a)));
}

export function readStandard(reader: Reader, expr: Call): Form {
  const { algebra, sector } = reader;
  const { args } = expr;
  const { name } = standardFunction(expr.name, args.length) ?? outside(`the unknown function ${expr.name}`);
  const [x, y] = args as [Expr, Expr];
  switch (name) {
    case "floor":
      return floorOf(reader, x);
    case "ceiling":
      return algebra.negate(floorOf(reader, negate(x)));
    case "frac":
      return C.ofRational(fractionOf(reader, x));
    case "mod":
      return modulo(reader, x, y);
    case "sign":
      return C.ofRational(BigInt(sector.sign(reader.linear(x, "a sign"))));
    case "abs":
      return reader.value(relates(reader, x, ">=", integer(0n)) ? x : negate(x));
    case "max":
    case "min":
      return reader.value(
        args.reduce((best, next) =>
          relates(reader, best, name === "max" ? ">=" : "<=", next) ? best : next,
        ),
      );
    case "factorial":
    case "Gamma":
      return gammaOf(reader, L.plus(reader.linear(x, "a factorial"), name === "Gamma" ? 0n : 1n));
    case "binomial":
      return binomial(reader, x, reader.integer(y, "the lower index of a binomial"));
    case "Pochhammer":
      return pochhammer(reader, x, reader.integer(y, "the length of a Pochhammer symbol"));
    case "pFq":
      return hypergeometric(reader, expr);
    default:
      return readTerm(reader, expr, libraryDefinition(name, args.length) ?? outside(`the function ${name}`));
  }
}
