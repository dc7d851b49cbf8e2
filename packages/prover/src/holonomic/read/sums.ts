/** Sums and products: written out if they are short, and otherwise sequences of their own. */
import { Q } from "@seqcheck/exact";
import { type Big, freeVariables } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import { ownerOf } from "../../common/premises.ts";
import { factorsOf, productOf } from "../algebra/factors.ts";
import * as L from "../algebra/linear.ts";
import { K, type Linear, N } from "../algebra/linear.ts";
import { sourceAt, term } from "../terms/shift.ts";
import { divide, floor, ResidueNeeded, refined } from "../terms/split.ts";
import type { Form, Sequence, Source } from "../terms/types.ts";
import { longProduct } from "./products.ts";
import { type Bounds, boundsOf, ParametricLength, termsBetween } from "./range.ts";
import type { Reader } from "./reader.ts";
import { deriveSum } from "./telescoping.ts";

/** The bounds, unless they depend on a residue class of n or k. */
function plainBounds(reader: Reader, big: Big): Bounds {
  try {
    return boundsOf(reader, big);
  } catch (thrown) {
    if (thrown instanceof ResidueNeeded && thrown.variable >= N) return {};
    throw thrown;
  }
}

/** A sum as a sequence in one variable, and the index at which it is taken; nothing if it varies in two directions. */
function asSequence(reader: Reader, big: Big): { source: Source<Big>; index: Linear } | undefined {
  const forms = [...reader.variables].filter(([name]) => freeVariables(big).has(name));
  const pace = (form: Linear) => Q.add(Q.power(L.slope(form, N), 2n), Q.power(L.slope(form, K), 2n));
  const [slowest] = forms
    .map(([, form]) => form)
    .filter(L.hasIndex)
    .sort((x, y) => Q.compare(pace(x), pace(y)));
  if (!slowest) throw new ParametricLength();
  const moving = floor(L.withoutParameters(slowest));
  const index = reader.sector.isNonnegative(L.withoutConstant(moving)) ? moving : L.negate(moving);
  const along = L.slope(index, K) === 0n ? N : K;
  const variables = new Map<string, Linear>();
  for (const [name, form] of forms) {
    const multiple = Q.divide(L.slope(form, along), L.slope(index, along));
    const rest = L.subtract(form, L.scale(index, multiple));
    if (L.hasIndex(rest)) return undefined;
    variables.set(name, rest.with(N, multiple));
  }
  return { source: { expr: big, scope: reader.scope, variables }, index };
}

/** If the summand depends on the residue of the index, each class is a sequence of its own. */
function sumAt(reader: Reader, source: Source<Big>, index: Linear, period = 1n): Form {
  const { derivation, sector } = reader;
  const { quotient, residue } = divide(index, period);
  const own = sourceAt(source, { [N]: L.progression(N, period, residue) });
  let sequence: Sequence;
  try {
    sequence = derivation.sequence(ownerOf(source.scope), own, () => deriveSum(derivation, own));
  } catch (thrown) {
    if (!(thrown instanceof ResidueNeeded) || thrown.variable !== N) throw thrown;
    return sumAt(reader, source, index, refined(period, thrown));
  }
  return term(sector, sequence, quotient);
}

function longSum(reader: Reader, big: Big): Form {
  const plain = asSequence(reader, big);
  if (plain) return sumAt(reader, plain.source, plain.index);
  const factors = factorsOf(big.body);
  const inner = factors.filter(({ expr }) => freeVariables(expr).has(big.variable));
  const rest =
    asSequence(reader, { ...big, body: productOf(inner) }) ??
    outside("an inner sum that depends on two variables");
  const outer = reader.value(productOf(factors.filter((factor) => !inner.includes(factor))));
  return reader.algebra.multiply(outer, sumAt(reader, rest.source, rest.index));
}

export function readBig(reader: Reader, big: Big): Form {
  if (big.op !== "sum" && big.op !== "product") outside("a maximum or minimum over a range");
  const { algebra, sector } = reader;
  const combine = (terms: Form[]) => (big.op === "sum" ? algebra.sum(terms) : algebra.product(terms));
  const { low, high } = plainBounds(reader, big);
  if (low && high) {
    const end = L.plus(high, 1n);
    const count = L.subtract(end, low);
    if (big.op === "sum" && L.hasParameters(count)) throw new ParametricLength(count);
    if (!sector.isNonnegative(count)) return combine([]);
    if (L.asConstant(count) !== undefined) return combine(termsBetween(reader, big, low, end));
  }
  return big.op === "sum" ? longSum(reader, big) : longProduct(reader, big);
}
