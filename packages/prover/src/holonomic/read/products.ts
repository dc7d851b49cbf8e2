/** Products of varying length, which are hypergeometric if their factors are rational. */
import { max } from "@seqcheck/exact";
import { affineIn, type Big, build, type Expr, freeVariables, substitute } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import { ownerOf } from "../../common/premises.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { N } from "../algebra/linear.ts";
import { Sector } from "../terms/sector.ts";
import { sourceAt, term, tightened } from "../terms/shift.ts";
import { ResidueNeeded } from "../terms/split.ts";
import type { Form, Recurrences, Source } from "../terms/types.ts";
import type { Derivation } from "./derivation.ts";
import { boundsOf, termAt } from "./range.ts";
import { Reader } from "./reader.ts";

const { binary, call, integer, variable } = build;

/** No formula can spell these names. */
const [FIRST, COUNT, LAST] = ["#first", "#count", "#last"];

/** The product of f(k) as powers and Pochhammer symbols, if f is written as a product of linear factors. */
function closedForm(f: Expr, k: string): Expr | undefined {
  const count = variable(COUNT);
  if (!freeVariables(f).has(k)) return binary("^", f, count);
  const slope = affineIn(f, k);
  if (slope) {
    const start = binary("/", substitute(f, new Map([[k, variable(FIRST)]])), integer(slope));
    return binary("*", binary("^", integer(slope), count), call("Pochhammer", start, count));
  }
  if (f.kind !== "binary" || !["*", "/", "^"].includes(f.op)) return undefined;
  const left = closedForm(f.left, k);
  const right = f.op !== "^" ? closedForm(f.right, k) : f.right.kind === "integer" ? f.right : undefined;
  return left && right && binary(f.op, left, right);
}

/** u(n) = f(n) u(n - 1), for the product up to n. */
function deriveProduct(derivation: Derivation, source: Source<Big>, first: bigint): Recurrences {
  const sector = new Sector(derivation, 0n, max(0n, first));
  const factor = termAt(
    new Reader(derivation, sector, source.scope, source.variables),
    source.expr,
    L.variable(N),
  );
  const f = C.asFunction(factor) ?? outside("a product whose factors are not rational");
  // If this one has a value, so have all later ones.
  derivation.read(sourceAt(source, { [N]: L.constant(sector.from - 1n) }), new Sector(derivation));
  const coefficients = [derivation.algebra.field.negate(f).num, f.den];
  const relation = tightened({ start: -1n, coefficients, forcing: C.ZERO, from: sector.from });
  return { period: 1n, relations: [relation], first: sector.from - 1n, reason: { kind: "product" } };
}

export function longProduct(reader: Reader, big: Big): Form {
  const { derivation, sector, scope } = reader;
  const { low, high } = boundsOf(reader, big);
  if (!low || !high) outside("an infinite product");
  const count = L.plus(L.subtract(high, low), 1n);
  sector.require(count, "a product of negative length");
  const closed = !big.filter && closedForm(big.body, big.variable);
  if (closed) return reader.with(FIRST, low).with(COUNT, count).value(closed);
  const first = L.asConstant(low);
  const expr: Big = { ...big, range: { kind: "interval", from: variable(FIRST), to: variable(LAST) } };
  const variables = new Map([...reader.variables].filter(([name]) => freeVariables(expr).has(name)));
  if (typeof first !== "bigint" || L.hasParameters(high) || [...variables.values()].some(L.hasIndex))
    outside("a product of factors that are not linear");
  const source = { expr, scope, variables: variables.set(FIRST, low).set(LAST, L.variable(N)) };
  const derive = () => {
    try {
      return deriveProduct(derivation, source, first);
    } catch (thrown) {
      throw thrown instanceof ResidueNeeded && thrown.variable === N
        ? outside("a product whose factors are not rational")
        : thrown;
    }
  };
  return term(sector, derivation.sequence(ownerOf(scope), source, derive), high);
}
