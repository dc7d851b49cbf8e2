import type { Big, BigOp, Condition, Expr } from "../../tree/ast.ts";
import { binary, integer, variable } from "../../tree/build.ts";
import { calls, freeVariables, substitute } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { loopsOfLimits } from "../loops/conventions.ts";
import type { Loop } from "../loops/loops.ts";
import { CLOSERS } from "../tokens/words.ts";
import { parseExpression } from "./expression.ts";
import { parseIterator, parseLimits, parseScripts } from "./limits.ts";
import { parseProduct } from "./product.ts";
import { unranged } from "./unranged.ts";

/** Sums, products, maxima and minima, in the spellings of TeX, of the OEIS and of computer algebra systems. */

/** One sum in the making. */
class Operator {
  private readonly position: number;

  constructor(
    private readonly cursor: Cursor,
    private readonly op: BigOp,
  ) {
    this.position = cursor.position;
  }

  parse(): Expr {
    const { cursor } = this;
    const loops = cursor.attempt(() => this.loops(parseScripts(cursor)));
    if (loops) {
      if (cursor.peek(-1).text === "}") cursor.accept(",");
      return this.withOpenBody(loops);
    }
    const closed = cursor.attempt(() => this.closed());
    if (closed) return closed;
    if (this.op === "max" || this.op === "min") return this.overSet();
    if (cursor.latex) cursor.fail("expected a range");
    return this.withRangeAfter();
  }

  /** `{1 <= k <= n : k odd}`, of which a sum counts the members, and `min` finds the least. */
  overSet(): Expr {
    const { cursor } = this;
    if (!cursor.at("{", "\\{")) cursor.expected("a set in braces");
    const closer = CLOSERS.get(cursor.next().text) as string;
    const conditions = cursor.enclosed(() => [
      ...parseLimits(cursor, ","),
      ...(cursor.accept(":") ? parseLimits(cursor, ",") : []),
    ]);
    cursor.expect(closer);
    const loops = this.loops(conditions);
    if (this.op !== "sum" && loops.length > 1) cursor.fail("expected a set of numbers");
    return this.nest(loops, this.op === "sum" ? integer(1n) : variable((loops[0] as Loop).variable));
  }

  /** `sum(k=0..n, f)` and `sum(f, k=0..n)`, in any brackets. */
  private closed(): Expr {
    const { cursor } = this;
    cursor.accept("_");
    const closer = CLOSERS.get(cursor.peek().text) ?? cursor.expected("a bracket");
    cursor.next();
    const big = cursor.enclosed(
      () => cursor.attempt(() => this.rangeFirst(closer)) ?? this.bodyFirst(closer),
    );
    cursor.bracketed.add(big);
    return big;
  }

  private rangeFirst(closer: string): Expr {
    const { cursor } = this;
    const loops = this.loops(parseLimits(cursor, ","));
    if (!cursor.accept(",", ";", ":")) cursor.expected('","');
    let body = parseExpression(cursor);
    // `sum(k>=0, t/(1-t), t=x^2^k)`
    while (cursor.accept(",")) {
      const name = cursor.atName ? cursor.next().text : cursor.expected("a name");
      cursor.expect("=");
      body = substitute(body, new Map([[name, parseExpression(cursor)]]));
    }
    cursor.expect(closer);
    return this.nest(loops, body);
  }

  private bodyFirst(closer: string): Expr {
    const { cursor, op } = this;
    const body = parseExpression(cursor);
    if (!cursor.accept(",", ":", ";", "for", "|")) cursor.expected('"," and a range');
    const iterators = () => {
      const conditions = parseIterator(cursor);
      while (cursor.accept(",")) conditions.push(...parseIterator(cursor));
      return cursor.at(closer) ? conditions : undefined;
    };
    const isExtreme = op === "max" || op === "min";
    const conditions = (!isExtreme && cursor.attempt(iterators)) || parseLimits(cursor, ",");
    cursor.expect(closer);
    return this.nest(this.loops(conditions), body);
  }

  /** `Sum f, k=0..n` and `Sum(f) {k=0..n}`; with no range at all, it may run over a factorisation. */
  private withRangeAfter(): Expr {
    const { cursor, op } = this;
    cursor.accept("_");
    const body = parseProduct(cursor);
    const conditions = cursor.attempt(() => {
      if (cursor.at("{")) return parseScripts(cursor);
      if (!cursor.accept(",", "for")) return undefined;
      const [index, sign] = [cursor.peek().text, cursor.peek(1).text];
      const isRange = sign === "=" && index !== "n" && freeVariables(body).has(index);
      return isRange ? parseLimits(cursor, ",") : undefined;
    });
    return conditions ? this.nest(this.loops(conditions), body) : unranged(cursor, op, body, this.position);
  }

  private loops(limits: readonly Condition[]): Loop[] {
    return loopsOfLimits(this.cursor, limits, this.op, this.position);
  }

  /** A loop over the one value of an exponent, as `p^e || n` has, is written out. */
  private nest(loops: readonly Loop[], body: Expr): Expr {
    return loops.reduceRight((inner: Expr, loop): Expr => {
      const { range } = loop;
      const isExponent =
        range.kind === "interval" && range.from === range.to && calls(range.from)[0]?.name === "valuation";
      if (isExponent && !loop.filter) return substitute(inner, new Map([[loop.variable, range.from]]));
      return { kind: "big", op: this.op, ...loop, body: inner } satisfies Big;
    }, body);
  }

  /** The body is one product. Its last factors, if they lack the index, may have been meant to stand outside. */
  private withOpenBody(loops: readonly Loop[]): Expr {
    const { cursor, op } = this;
    const narrow = (body: Expr): Expr => {
      const mayEnd =
        body.kind === "binary" &&
        !cursor.bracketed.has(body) &&
        (body.op === "mod" || (op !== "sum" && (body.op === "*" || body.op === "/"))) &&
        !loops.some((loop) => freeVariables(body.right).has(loop.variable));
      if (!mayEnd) return this.nest(loops, body);
      const isNext = body.right.kind === "big" && !cursor.bracketed.has(body.right);
      const ends = isNext ? !cursor.prefers("nestedBody") : cursor.prefers("narrowBody");
      return ends ? binary(body.op, narrow(body.left), body.right) : this.nest(loops, body);
    };
    return narrow(parseProduct(cursor));
  }
}

export const parseBig = (cursor: Cursor, op: BigOp): Expr => new Operator(cursor, op).parse();

/** PARI's `sumdiv(n, d, f)`. */
export function parseDivisorSum(cursor: Cursor): Expr {
  const of = parseExpression(cursor);
  cursor.expect(",");
  const index = cursor.atName ? cursor.next().text : cursor.expected("the name of an index");
  cursor.expect(",");
  return {
    kind: "big",
    op: "sum",
    variable: index,
    range: { kind: "divisors", of },
    body: parseExpression(cursor),
  };
}

/** `#{k : 1 <= k <= n, k is odd}` and `#{1 <= k <= n : k is odd}`: a sum of ones. Starts after the `#`. */
export const parseCount = (cursor: Cursor): Expr => new Operator(cursor, "sum").overSet();
